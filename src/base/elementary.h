/*
 * Elementary functions that give the same bits on every processor and C library.
 *
 * Those of libm round as they please.  These use only operations whose results IEEE 754
 * prescribes, as it does those of sqrt(), floor() and ldexp().  Their error is about a
 * unit in the last place; test/unit/elementary_test.c has the bounds.
 */
#ifndef CROWN_BASE_ELEMENTARY_H
#define CROWN_BASE_ELEMENTARY_H

#include <stdint.h>

extern double portable_log(double x);
extern double portable_log1p(double x);
extern double portable_exp(double x);

/* Quicker, for a positive and normal number. */
extern float portable_logf(float x);

/* The base must not be negative. */
extern double portable_pow(double base, double exponent);

extern double portable_hypot(double x, double y);

/* For angles up to 1e15. */
extern double portable_sin(double angle);
extern double portable_cos(double angle);
extern double portable_tan(double angle);

extern double portable_atan(double x);
extern double portable_sinh(double x);
extern double portable_asinh(double x);

/* The nearest double. */
extern double power_of_ten(int32_t exponent);

/* That of the largest power of ten that is at most x, which is positive and finite. */
extern int32_t decimal_exponent(double x);

static inline double
squared(double x)
{
	return x * x;
}

#endif
