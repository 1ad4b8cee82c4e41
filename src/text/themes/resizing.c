/*
 * The sum of the cosines of some rows with their mean is the length of their sum.  So
 * that is what a merge loses, and a split gains.
 */
#include "text/themes/resizing.h"

#include <math.h>

#include "base/elementary.h"
#include "base/random.h"
#include "text/themes/evidence.h"
#include "text/themes/tuning.h"

#define POWER_STEPS 12
#define TWO_MEANS_STEPS 4

typedef struct Split
{
	IndexList halves[2];
	double gain; /* -INFINITY if there is to be none */
} Split;

/* The dot products of the themes' sums, each with each. */
static double *
multiply_sums(const Partition *partition)
{
	int32_t count = partition->count;
	float *sums = sum_members(partition);
	double *products = NEW_ARRAY(double, count *count);

	for (int32_t feature = 0; feature < partition->vectors->features.count; feature++)
	{
		const float *own = sums + feature * count;

		for (int32_t a = 0; a < count; a++)
			for (int32_t b = a; b < count && own[a] > 0; b++)
				products[a * count + b] += own[a] * own[b];
		host_check_interrupts();
	}
	host_free(sums);
	return products;
}

void
merge_themes(Partition *partition, int32_t count)
{
	while (partition->count > MAX(count, partition->named_count + 1))
	{
		int32_t size = partition->count;
		double *products = multiply_sums(partition);
		double least = INFINITY;
		int32_t best = 0;

		for (int32_t a = partition->named_count; a < size; a++)
		{
			for (int32_t b = a + 1; b < size; b++)
			{
				double aa = products[a * size + a];
				double bb = products[b * size + b];
				double loss =
					sqrt(aa) + sqrt(bb) - sqrt(aa + bb + 2 * products[a * size + b]);

				best = loss < least ? a * size + b : best;
				least = MIN(least, loss);
			}
		}
		host_free(products);
		dissolve_theme(partition, best % size, best / size);
	}
}

/* Replaces the sum by that of the rows, each times its factor or 1.  Returns its
 * length. */
static double
sum_rows(const Vectors *vectors, const IndexList *rows, const double *factors,
		 double *sum)
{
	double squares = 0;

	memset(sum, 0, (size_t) vectors->features.count * sizeof(double));
	for (int32_t i = 0; i < rows->count; i++)
		FOR_EACH_COMPONENT (component, &vectors->rows.items[rows->items[i]])
			sum[component->feature] += (factors ? factors[i] : 1) * component->value;
	for (int32_t feature = 0; feature < vectors->features.count; feature++)
		squares += squared(sum[feature]);
	host_check_interrupts();
	return sqrt(squares);
}

static double
project(const Vectors *vectors, int32_t row, const double *direction)
{
	double product = 0;

	FOR_EACH_COMPONENT (component, &vectors->rows.items[row])
		product += component->value * direction[component->feature];
	return product;
}

/* Where each row lies along their principal direction, by the power method (Boley,
 * 1998). */
static double *
find_sides(const Vectors *vectors, const IndexList *rows, double *scratch)
{
	double *sides = NEW_ARRAY(double, rows->count);
	Random random = {0};

	for (int32_t step = 0; step <= POWER_STEPS; step++)
	{
		double length = step > 0 ? sum_rows(vectors, rows, sides, scratch) : 0;
		double mean = 0;

		for (int32_t i = 0; i < rows->count; i++)
		{
			sides[i] = length > 0 ? project(vectors, rows->items[i], scratch) / length
								  : random_fraction(&random);
			mean += sides[i] / rows->count;
		}
		for (int32_t i = 0; i < rows->count; i++)
			sides[i] -= mean;
	}
	return sides;
}

/* Without the product of each row with itself, which would make any split look good. */
static double
fair_length(double length, int32_t rows)
{
	return sqrt(MAX(squared(length) - rows, 0) * rows / MAX(rows - 1, 1));
}

static Split
bisect(const Vectors *vectors, const IndexList *rows)
{
	double *sums[] = {NEW_ARRAY(double, vectors->features.count),
					  NEW_ARRAY(double, vectors->features.count)};
	double *sides = find_sides(vectors, rows, sums[0]);
	double whole = fair_length(sum_rows(vectors, rows, NULL, sums[0]), rows->count);
	Split split = {0};

	for (int32_t step = 0; step <= TWO_MEANS_STEPS; step++)
	{
		double lengths[2];

		split.halves[0].count = split.halves[1].count = 0;
		for (int32_t i = 0; i < rows->count; i++)
			APPEND(split.halves[sides[i] > 0], rows->items[i]);
		split.gain =
			split.halves[0].count > 0 && split.halves[1].count > 0 ? -whole : -INFINITY;
		for (int half = 0; half < 2; half++)
		{
			lengths[half] = sum_rows(vectors, &split.halves[half], NULL, sums[half]);
			split.gain += fair_length(lengths[half], split.halves[half].count);
		}
		for (int32_t i = 0; i < rows->count; i++)
			sides[i] = project(vectors, rows->items[i], sums[1]) * lengths[0] -
					   project(vectors, rows->items[i], sums[0]) * lengths[1];
	}
	host_free(sums[0]);
	host_free(sums[1]);
	return split;
}

/* The first half of the rows is split, and the second is the witness. */
static bool
has_two_themes(const Vectors *vectors, const IndexList *rows)
{
	IndexList first = {.items = rows->items, (int32_t) (rows->count * LEARNING_SHARE)};
	IndexList second = {.items = rows->items + first.count, rows->count - first.count};
	Split split = bisect(vectors, &first);

	return shows_themes(gather_evidence(vectors, split.halves, 2, &second), 2);
}

static Split
propose_split(const Vectors *vectors, IndexList rows, bool is_forced)
{
	Split split = bisect(vectors, &rows);

	if (!is_forced && (split.gain < MIN_SPLIT_GAIN * rows.count ||
					   MIN(split.halves[0].count, split.halves[1].count) <
						   MIN_THEME_SHARE * vectors->rows.count ||
					   !has_two_themes(vectors, &rows)))
		split.gain = -INFINITY;
	return split;
}

void
split_themes(Partition *partition, int32_t count, bool is_forced)
{
	Split splits[MAX_THEMES];
	int32_t first = partition->named_count;

	if (partition->count >= count || partition->count == first)
		return;
	for (int32_t theme = first; theme < partition->count; theme++)
		splits[theme] =
			propose_split(partition->vectors, members_of(partition, theme), is_forced);
	while (partition->count < count)
	{
		int32_t best = first;

		for (int32_t theme = first; theme < partition->count; theme++)
			best = splits[theme].gain > splits[best].gain ? theme : best;
		if (splits[best].gain == -INFINITY)
			return;

		Split split = splits[best];

		for (int32_t i = 0; i < split.halves[1].count; i++)
			partition->themes[split.halves[1].items[i]] = partition->count;
		splits[best] = propose_split(partition->vectors, split.halves[0], is_forced);
		splits[partition->count++] =
			propose_split(partition->vectors, split.halves[1], is_forced);
	}
}
