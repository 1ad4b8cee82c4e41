#include <math.h>

#include "base/elementary.h"
#include "base/random.h"
#include "test.h"

#define SAMPLES 20000

typedef struct Function
{
	double (*portable)(double);
	long double (*reference)(long double);
	double low;
	double high;
	double max_ulps;
} Function;

static const Function functions[] = {
	{portable_log, logl, 0, 2, 1},
	{portable_log, logl, 0, 1e300, 1},
	{portable_log, logl, 0, 1e-310, 1},
	{portable_log1p, log1pl, -1, 9, 1.5},
	{portable_exp, expl, -745, 709, 1},
	{portable_sin, sinl, -1e9, 1e9, 1.5},
	{portable_cos, cosl, -1e9, 1e9, 1.5},
	{portable_tan, tanl, -1.57, 1.57, 3},
	{portable_atan, atanl, -20, 20, 2},
	{portable_sinh, sinhl, -9, 9, 2},
	{portable_asinh, asinhl, -1e10, 1e10, 2},
};

static double
ulps(double value, long double exact)
{
	double size = fabs((double) exact);

	return (double) (fabsl(value - exact) / (nextafter(size, INFINITY) - size));
}

/* Half of them are drawn toward 0, so that all magnitudes occur. */
static double
sample(Random *random, double low, double high)
{
	double x = low + (high - low) * random_fraction(random);

	return random_below(random, 2) ? x : ldexp(x, -random_below(random, 32));
}

static uint64_t
add_to_digest(uint64_t digest, double value)
{
	Random mixer;

	memcpy(&mixer.state, &value, sizeof(value));
	mixer.state ^= digest;
	return random_bits(&mixer);
}

/* The digests are of the bits of all results, which no platform may change. */
TEST(elementary_functions_are_accurate_and_keep_their_bits)
{
	Random random = {1};
	uint64_t digest = 0;

	for (size_t f = 0; f < LENGTH_OF(functions); f++)
		for (int32_t i = 0; i < SAMPLES; i++)
		{
			double x = sample(&random, functions[f].low, functions[f].high);
			double value = functions[f].portable(x);
			double error = ulps(value, functions[f].reference(x));

			if (error > functions[f].max_ulps)
				fail_msg("function %zu is %g ulps off at %a", f, error, x);
			digest = add_to_digest(digest, value);
		}
	assert_int_equal(digest, 0x823A1D2ABF98E4A5);
}

TEST(elementary_powers_and_lengths_are_accurate_and_keep_their_bits)
{
	Random random = {2};
	uint64_t digest = 0;

	for (int32_t i = 0; i < SAMPLES; i++)
	{
		double x = sample(&random, 0, 1e4);
		double y = sample(&random, -10, 10);
		double scale = ldexp(1, random_below(&random, 1900) - 950);
		double power = portable_pow(x, y);
		double length = portable_hypot(x * scale, y * scale);
		float logarithm = portable_logf((float) x);

		assert_for_seed(ulps(power, powl(x, y)) <= 1, i);
		assert_for_seed(ulps(length, hypotl(x * scale, y * scale)) <= 1.5, i);
		assert_for_seed(ulps(logarithm, logl((float) x)) <= 0x1p29, i); /* a float's */
		digest = add_to_digest(add_to_digest(digest, power), length);
		digest = add_to_digest(digest, logarithm);
	}
	assert_int_equal(digest, 0x0929C26758347C47);
}

TEST(elementary_functions_meet_their_special_values)
{
	assert_true(portable_log(1) == 0 && portable_logf(1) == 0 && portable_exp(0) == 1);
	assert_true(portable_log(2) == M_LN2 && portable_exp(1) == M_E);
	assert_true(portable_log(0) == -INFINITY && portable_log1p(-1) == -INFINITY);
	assert_true(isinf(portable_log(INFINITY)) && isinf(portable_exp(1e9)));
	assert_true(isnan(portable_log(-1)) && isnan(portable_exp(NAN)));
	assert_true(portable_exp(-INFINITY) == 0 && portable_pow(0.5, 1e308) == 0);
	assert_true(portable_pow(0, 0.5) == 0 && portable_pow(0, 0) == 1);
	assert_true(portable_pow(7, 1) == 7 && portable_pow(9, 0.5) == 3);
	assert_true(portable_hypot(3, -4) == 5 && portable_hypot(0, 0) == 0);
	assert_true(portable_sin(0) == 0 && portable_cos(M_PI) == -1);
	assert_true(portable_atan(-INFINITY) == -M_PI_2);
	assert_true(power_of_ten(22) == 1e22 && power_of_ten(-100) == 1e-100);
	for (int32_t exponent = -320; exponent <= 308; exponent++)
	{
		double power = power_of_ten(exponent);

		assert_int_equal(decimal_exponent(power), exponent);
		assert_int_equal(decimal_exponent(nextafter(power, 0)), exponent - 1);
	}
}
