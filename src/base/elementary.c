#include "base/elementary.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The first part is short, so that its product with any binary exponent is exact. */
#define LN2_HIGH 0x1.62e42feep-1
#define LN2_LOW 0x1.a39ef35793c76p-33

/* What M_PI_2 lacks. */
#define HALF_PI_LOW 0x1.1a62633145c07p-54

/* Beyond it, the exponential is 0 or infinite. */
#define LARGEST_LOGARITHM 750

/* A number of twice the precision, as a sum of two. */
typedef struct Sum
{
	double high;
	double low;
} Sum;

static const double odd_reciprocals[] = {
	1.0 / 3,  1.0 / 5,  1.0 / 7,  1.0 / 9,  1.0 / 11, 1.0 / 13, 1.0 / 15,
	1.0 / 17, 1.0 / 19, 1.0 / 21, 1.0 / 23, 1.0 / 25, 1.0 / 27, 1.0 / 29,
	1.0 / 31, 1.0 / 33, 1.0 / 35, 1.0 / 37, 1.0 / 39, 1.0 / 41, 1.0 / 43};

static const double factorial_reciprocals[] = {1.0 / 1,
											   1.0 / 1,
											   1.0 / 2,
											   1.0 / 6,
											   1.0 / 24,
											   1.0 / 120,
											   1.0 / 720,
											   1.0 / 5040,
											   1.0 / 40320,
											   1.0 / 362880,
											   1.0 / 3628800,
											   1.0 / 39916800,
											   1.0 / 479001600,
											   1.0 / 6227020800,
											   1.0 / 87178291200,
											   1.0 / 1307674368000,
											   1.0 / 20922789888000,
											   1.0 / 355687428096000,
											   1.0 / 6402373705728000,
											   1.0 / 121645100408832000.0};

/* Knuth's two-sum. */
static inline Sum
exact_sum(double a, double b)
{
	double sum = a + b;
	double share_of_b = sum - a;

	return (Sum){sum, (a - (sum - share_of_b)) + (b - share_of_b)};
}

static inline Sum
split_bits(double x)
{
	double spread = x * (0x1p27 + 1);
	double high = spread - (spread - x);

	return (Sum){high, x - high};
}

/* Dekker's product. */
static inline Sum
exact_product(double a, double b)
{
	Sum x = split_bits(a);
	Sum y = split_bits(b);
	double product = a * b;

	return (Sum){product, x.high * y.high - product + x.high * y.low + x.low * y.high +
							  x.low * y.low};
}

/* z/3 + z^2/5 + z^3/7 + ... */
static inline double
odd_series(double z, int terms)
{
	double sum = z * odd_reciprocals[terms - 1];

	for (int i = terms - 2; i >= 0; i--)
		sum = z * (odd_reciprocals[i] + sum);
	return sum;
}

/* 1/first! + z/(first + step)! + z^2/(first + 2 step)! + ... */
static inline double
factorial_series(double z, int first, int step, int terms)
{
	double sum = 0;

	for (int i = terms - 1; i >= 0; i--)
		sum = factorial_reciprocals[first + i * step] + z * sum;
	return sum;
}

/* With x = 2^k m, it is k log 2 + 2 atanh((m - 1) / (m + 1)). */
static Sum
precise_log(double x)
{
	int k;
	double m = frexp(x, &k);

	if (m < M_SQRT1_2)
	{
		m *= 2;
		k--;
	}

	Sum divisor = exact_sum(m, 1);
	double s = (m - 1) / divisor.high;
	Sum undone = exact_product(s, divisor.high);
	double s_low = (m - 1 - undone.high - undone.low - s * divisor.low) / divisor.high;
	Sum head = exact_sum(k * LN2_HIGH, 2 * s);
	double tail = 2 * (s * odd_series(s * s, 11) + s_low * (1 + s * s));

	return exact_sum(head.high, head.low + k * LN2_LOW + tail);
}

double
portable_log(double x)
{
	if (x > 0)
		return isinf(x) ? x : precise_log(x).high;
	return x == 0 ? -INFINITY : NAN;
}

double
portable_log1p(double x)
{
	if (!(x > -1) || isinf(x))
		return portable_log(1 + x);

	Sum sum = exact_sum(1, x);
	Sum logarithm = precise_log(sum.high);

	return logarithm.high + (logarithm.low + sum.low / sum.high);
}

/* As precise_log(), but with no branch, which random numbers would mislead. */
float
portable_logf(float x)
{
	const uint32_t root_of_half = 0x3F3504F3;
	const uint32_t one = 0x3F800000;
	uint32_t bits;
	float m;

	memcpy(&bits, &x, sizeof(bits));
	bits += one - root_of_half;

	int k = (int) (bits >> 23) - 127;

	bits = (bits & 0x7FFFFF) + root_of_half;
	memcpy(&m, &bits, sizeof(m));

	double s = (m - 1.0) / (m + 1.0);

	return (float) (k * M_LN2 + 2 * s * (1 + odd_series(s * s, 4)));
}

static double
exp_of_sum(Sum x)
{
	if (!(fabs(x.high) < LARGEST_LOGARITHM))
		return x.high < 0 ? 0 : x.high * INFINITY;

	double k = floor(x.high * M_LOG2E + 0.5);
	Sum r = exact_sum(x.high - k * LN2_HIGH, x.low - k * LN2_LOW);
	Sum head = exact_sum(1, r.high);
	double tail = squared(r.high) * factorial_series(r.high, 2, 1, 13);

	return ldexp(head.high + (head.low + r.low * head.high + tail), (int) k);
}

double
portable_exp(double x)
{
	return exp_of_sum((Sum){x, 0});
}

double
portable_pow(double base, double exponent)
{
	if (exponent == 0 || base == 1)
		return 1;
	if (!(base > 0) || isinf(base))
		return portable_exp(exponent * portable_log(base));

	Sum logarithm = precise_log(base);
	Sum product = exact_product(exponent, logarithm.high);

	return exp_of_sum((Sum){product.high, product.low + exponent * logarithm.low});
}

double
portable_hypot(double x, double y)
{
	double size = fabs(x) + fabs(y);
	double scale = size > 0x1p500 ? 0x1p-600 : size < 0x1p-400 ? 0x1p600 : 1;

	return sqrt(squared(x * scale) + squared(y * scale)) / scale;
}

/* The sine of an angle that is advanced by some quarter turns. */
static double
advanced_sine(double angle, int quarters)
{
	if (!isfinite(angle))
		return NAN;

	double turns = floor(angle * M_2_PI + 0.5);
	Sum whole = exact_product(turns, M_PI_2);
	Sum r = exact_sum(angle - whole.high, -whole.low - turns * HALF_PI_LOW);
	int quadrant = (int) (turns - 4 * floor(turns / 4)) + quarters;
	double z = squared(r.high);
	double value = quadrant % 2 == 0
					   ? r.high + (r.low - r.high * z * factorial_series(-z, 3, 2, 8))
					   : 1 - (r.low * r.high + z * factorial_series(-z, 2, 2, 9));

	return quadrant % 4 < 2 ? value : -value;
}

double
portable_sin(double angle)
{
	return advanced_sine(angle, 0);
}

double
portable_cos(double angle)
{
	return advanced_sine(angle, 1);
}

double
portable_tan(double angle)
{
	return portable_sin(angle) / portable_cos(angle);
}

/* Adds to an angle of 0, 1 or 2 eighths of a turn that of a small slope. */
static double
angle_from(int eighths, double slope)
{
	double tail = eighths * (HALF_PI_LOW / 2) + slope * odd_series(-slope * slope, 21);

	return eighths * M_PI_4 + (slope + tail);
}

double
portable_atan(double x)
{
	double size = fabs(x);

	if (size < M_SQRT2 - 1)
		return angle_from(0, x);
	if (size < M_SQRT2 + 1)
		return copysign(angle_from(1, (size - 1) / (size + 1)), x);
	return copysign(angle_from(2, -1 / size), x);
}

double
portable_sinh(double x)
{
	if (fabs(x) < 1)
		return x + x * x * x * factorial_series(x * x, 3, 2, 9);

	double power = portable_exp(fabs(x));

	return copysign((power - 1 / power) / 2, x);
}

double
portable_asinh(double x)
{
	double size = fabs(x);

	if (size > 0x1p30)
		return copysign(portable_log(size) + M_LN2, x);
	return copysign(portable_log1p(size + x * x / (1 + sqrt(1 + x * x))), x);
}

/* IEEE 754 prescribes this conversion too, and it has no point for a locale to change.
 */
double
power_of_ten(int32_t exponent)
{
	char text[16];

	(void) snprintf(text, sizeof(text), "1e%d", exponent);
	return strtod(text, NULL);
}

int32_t
decimal_exponent(double x)
{
	int32_t exponent = (int32_t) floor(ilogb(x) * (M_LN2 / M_LN10));

	return power_of_ten(exponent + 1) <= x ? exponent + 1 : exponent;
}
