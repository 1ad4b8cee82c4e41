/*
 * Householder reflections make the matrix tridiagonal, and the QR algorithm with
 * Wilkinson's shift makes it diagonal (Golub and Van Loan, Matrix Computations, 8.3).
 */
#include "text/analysis/eigen.h"

#include <float.h>
#include <math.h>

#include "base/elementary.h"
#include "base/memory.h"

#define MAX_STEPS_PER_VALUE 60

/* The matrix is the transpose of basis, times a tridiagonal one, times basis. */
typedef struct Decomposition
{
	int32_t size;
	double *basis;
	double *diagonal;
	double *beside; /* beside[i] joins i and i + 1 */
} Decomposition;

static double
dot(const double *a, const double *b, int32_t count)
{
	double sum = 0;

	for (int32_t i = 0; i < count; i++)
		sum += a[i] * b[i];
	return sum;
}

static void
add_multiple(double *target, double factor, const double *source, int32_t count)
{
	for (int32_t i = 0; i < count; i++)
		target[i] += factor * source[i];
}

/* Turns x into the unit normal of the mirror that maps it to (result, 0, 0, ...). */
static double
make_mirror(double *x, int32_t count)
{
	double result = -copysign(sqrt(dot(x, x, count)), x[0]);

	x[0] -= result;

	double length = sqrt(dot(x, x, count));

	for (int32_t i = 0; i < count; i++)
		x[i] = length > DBL_EPSILON * DBL_EPSILON ? x[i] / length : 0;
	return result;
}

/* Mirrors a square block, whose rows are a stride apart, from both sides. */
static void
mirror_block(double *block, int32_t stride, const double *normal, int32_t count,
			 double *scratch)
{
	for (int32_t i = 0; i < count; i++)
		scratch[i] = dot(block + i * stride, normal, count);
	add_multiple(scratch, -dot(scratch, normal, count), normal, count);
	for (int32_t i = 0; i < count; i++)
	{
		add_multiple(block + i * stride, -2 * normal[i], scratch, count);
		add_multiple(block + i * stride, -2 * scratch[i], normal, count);
	}
	host_check_interrupts();
}

static void
make_tridiagonal(Decomposition *state)
{
	int32_t size = state->size;
	double *work = COPY_ARRAY(double, state->basis, size *size);
	double *scratch = NEW_ARRAY(double, size);

	for (int32_t k = 0; k + 1 < size; k++)
	{
		double *normal = work + k * size + k + 1;

		state->beside[k] = make_mirror(normal, size - k - 1);
		mirror_block(normal + size, size, normal, size - k - 1, scratch);
	}
	for (int32_t i = 0; i < size; i++)
	{
		double *row = state->basis + i * size;

		state->diagonal[i] = work[i * size + i];
		for (int32_t j = 0; j < size; j++)
			row[j] = i == j;
		for (int32_t k = i - 1; k >= 0; k--)
		{
			const double *normal = work + k * size + k + 1;

			add_multiple(row + k + 1, -2 * dot(row + k + 1, normal, size - k - 1),
						 normal, size - k - 1);
		}
		host_check_interrupts();
	}
}

static void
rotate_rows(double *first, double *second, int32_t count, double cosine, double sine)
{
	for (int32_t i = 0; i < count; i++)
	{
		double a = first[i];

		first[i] = cosine * a + sine * second[i];
		second[i] = cosine * second[i] - sine * a;
	}
}

/* One implicit step on the rows from first to last, chasing the bulge down. */
static void
take_qr_step(Decomposition *state, int32_t first, int32_t last)
{
	double *diagonal = state->diagonal;
	double *beside = state->beside;
	double half = (diagonal[last - 1] - diagonal[last]) / 2;
	double shift = diagonal[last] -
				   beside[last - 1] * beside[last - 1] /
					   (half + copysign(portable_hypot(half, beside[last - 1]), half));
	double lead = diagonal[first] - shift;
	double bulge = beside[first];

	for (int32_t k = first; k < last; k++)
	{
		double length = portable_hypot(lead, bulge);
		double cosine = length > 0 ? lead / length : 1;
		double sine = length > 0 ? bulge / length : 0;
		double upper[] = {diagonal[k], beside[k]};
		double lower[] = {beside[k], diagonal[k + 1]};

		if (k > first)
			beside[k - 1] = length;
		rotate_rows(upper, lower, 2, cosine, sine);
		diagonal[k] = cosine * upper[0] + sine * upper[1];
		diagonal[k + 1] = cosine * lower[1] - sine * lower[0];
		lead = beside[k] = cosine * upper[1] - sine * upper[0];
		if (k + 1 < last)
		{
			bulge = sine * beside[k + 1];
			beside[k + 1] *= cosine;
		}
		rotate_rows(state->basis + k * state->size,
					state->basis + (k + 1) * state->size, state->size, cosine, sine);
	}
	host_check_interrupts();
}

double *
decompose_symmetric(double *matrix, int32_t size)
{
	Decomposition state = {size, matrix, NEW_ARRAY(double, size),
						   NEW_ARRAY(double, size)};
	double negligible = DBL_EPSILON * sqrt(dot(matrix, matrix, size * size));
	int32_t steps = MAX_STEPS_PER_VALUE * size;

	make_tridiagonal(&state);
	for (int32_t last = size - 1; last > 0;)
	{
		int32_t first = last;

		while (first > 0 && fabs(state.beside[first - 1]) > negligible)
			first--;
		if (first == last)
			last--;
		else if (steps-- > 0)
			take_qr_step(&state, first, last);
		else
			host_fail(ERROR_INTERNAL, "the eigenvalues did not converge", NULL,
					  "Choose another \"similarity\".");
	}
	return state.diagonal;
}
