/*
 * Small systems of difference constraints over integers, kept closed under implication.
 */
#ifndef CROWN_GRAPH_DIFFERENCES_H
#define CROWN_GRAPH_DIFFERENCES_H

#include "base/memory.h"

#define MAX_VARIABLES 16

/* Larger than any sum of limits, and still safe to add up. */
#define NO_LIMIT (INT64_MAX / 4)

/* limits[a * count + b] is the most that variable b can exceed variable a by. */
typedef struct Differences
{
	int32_t count;
	int64_t limits[MAX_VARIABLES * MAX_VARIABLES];
} Differences;

extern void differences_init(Differences *system, int32_t count);
extern void differences_copy(Differences *target, const Differences *source);

/* Adds b - a <= limit.  Returns false, and adds nothing, if there is then no solution.
 */
extern bool differences_add(Differences *system, int32_t a, int32_t b, int64_t limit);

/* The solution with the largest values of which none is positive. */
extern void differences_solve(const Differences *system, int64_t *values);

static inline bool
differences_allow(const Differences *system, int32_t a, int32_t b, int64_t limit)
{
	return limit + system->limits[b * system->count + a] >= 0;
}

static inline bool
differences_imply(const Differences *system, int32_t a, int32_t b, int64_t limit)
{
	return system->limits[a * system->count + b] <= limit;
}

#endif
