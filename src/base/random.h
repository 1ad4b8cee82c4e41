/*
 * Seeded random numbers (SplitMix64), the same on every platform.
 */
#ifndef CROWN_BASE_RANDOM_H
#define CROWN_BASE_RANDOM_H

#include <stdint.h>

/* Any state is a good seed. */
typedef struct Random
{
	uint64_t state;
} Random;

static inline uint64_t
random_bits(Random *random)
{
	uint64_t bits = random->state += UINT64_C(0x9E3779B97F4A7C15);

	bits = (bits ^ (bits >> 30)) * UINT64_C(0xBF58476D1CE4E5B9);
	bits = (bits ^ (bits >> 27)) * UINT64_C(0x94D049BB133111EB);
	return bits ^ (bits >> 31);
}

/* In [0, bound), for a positive bound. */
static inline int32_t
random_below(Random *random, int32_t bound)
{
	return (int32_t) (((random_bits(random) >> 32) * (uint64_t) bound) >> 32);
}

/* In [0, 1). */
static inline double
random_fraction(Random *random)
{
	return (double) (int64_t) (random_bits(random) >> 11) * 0x1p-53;
}

static inline void
random_shuffle(Random *random, int32_t *items, int32_t count)
{
	for (int32_t i = count - 1; i > 0; i--)
	{
		int32_t j = random_below(random, i + 1);
		int32_t item = items[i];

		items[i] = items[j];
		items[j] = item;
	}
}

#endif
