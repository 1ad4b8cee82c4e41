/*
 * Let A have a row of unit length for each word, and a column for each sentence.  The
 * words' latent vectors are the rows of U S, in the truncated decomposition A = U S V'.
 * U and S follow from A A', which is the matrix of plain cosines, so A itself is never
 * formed.
 */
#include "text/analysis/lsa.h"

#include <math.h>

#include "base/limits.h"
#include "base/sort.h"
#include "text/analysis/eigen.h"

#define WORDS_PER_DIMENSION 3
#define MAX_DIMENSIONS 100

/* Smaller values, and smaller differences, are rounding errors. */
#define NEGLIGIBLE 1e-9

static double *
cosine_matrix(EdgeList cosines, int32_t count)
{
	double *matrix = NEW_ARRAY(double, count *count);

	for (int32_t v = 0; v < count; v++)
		matrix[v * count + v] = 1;
	for (int32_t i = 0; i < cosines.count; i++)
	{
		Edge edge = cosines.items[i];

		matrix[edge.u * count + edge.v] = matrix[edge.v * count + edge.u] = edge.profit;
	}
	return matrix;
}

/* Equal values are kept or dropped together, as their vectors are arbitrary. */
static int32_t
count_dimensions(const double *values, const int32_t *order, int32_t count)
{
	int32_t kept =
		MIN(MAX_DIMENSIONS, (count + WORDS_PER_DIMENSION - 1) / WORDS_PER_DIMENSION);

	while (kept < count && values[order[kept]] > NEGLIGIBLE &&
		   values[order[kept]] > values[order[kept - 1]] - NEGLIGIBLE)
		kept++;
	return kept;
}

EdgeList
relate_latently(const Terms *terms, const RankedTerms *words)
{
	int32_t count = words->count;
	EdgeList profits = {0};

	if (count > MAX_LSA_WORDS)
		host_fail(ERROR_LIMIT,
				  format_string("similarity \"lsa\" cannot relate more than %d words",
								MAX_LSA_WORDS),
				  NULL, "Lower \"max_words\", or choose \"cosine\".");

	double *vectors =
		cosine_matrix(relate_terms(terms, words, SIMILARITY_COSINE), count);
	const double *values = decompose_symmetric(vectors, count);
	const int32_t *order = order_by_falling(values, count);
	double *products = NEW_ARRAY(double, count *count);

	for (int32_t d = count_dimensions(values, order, count) - 1; d >= 0; d--)
	{
		const double *vector = vectors + order[d] * count;

		for (int32_t u = 0; u < count; u++)
			for (int32_t v = 0; v <= u; v++)
				products[u * count + v] +=
					MAX(values[order[d]], 0) * vector[u] * vector[v];
		host_check_interrupts();
	}
	for (int32_t u = 0; u < count; u++)
	{
		for (int32_t v = 0; v < u; v++)
		{
			double product = products[u * count + v];

			if (product > NEGLIGIBLE)
				APPEND(profits,
					   (Edge){u, v,
							  MIN(1, product / sqrt(products[u * count + u] *
													products[v * count + v]))});
		}
	}
	return profits;
}
