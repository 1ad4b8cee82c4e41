#include <math.h>

#include "base/random.h"
#include "test.h"
#include "text/analysis/eigen.h"

TEST(eigenvectors_are_orthonormal_and_rebuild_the_matrix)
{
	for (int32_t size = 1; size < 30; size++)
	{
		Random random = {(uint64_t) size};
		double *matrix = NEW_ARRAY(double, size *size);

		/* Sparse ones have repeated values. */
		for (int32_t i = 0; i < size; i++)
			for (int32_t j = 0; j <= i; j++)
				matrix[i * size + j] = matrix[j * size + i] =
					size % 2 ? random_fraction(&random)
							 : i == j || random_below(&random, 20) == 0;

		double *vectors = COPY_ARRAY(double, matrix, size *size);
		const double *values = decompose_symmetric(vectors, size);

		for (int32_t i = 0; i < size * size; i++)
		{
			double rebuilt = 0;
			double product = 0;

			for (int32_t k = 0; k < size; k++)
			{
				rebuilt += values[k] * vectors[k * size + i / size] *
						   vectors[k * size + i % size];
				product += vectors[k * size + i / size] * vectors[k * size + i % size];
			}
			assert_for_seed(fabs(rebuilt - matrix[i]) < 1e-10 &&
								fabs(product - (i / size == i % size)) < 1e-10,
							size);
		}
	}
}
