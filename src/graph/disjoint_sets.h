/*
 * Union-find over an array of parents.  ascending_indexes() gives a start.
 */
#ifndef CROWN_GRAPH_DISJOINT_SETS_H
#define CROWN_GRAPH_DISJOINT_SETS_H

#include <stdbool.h>
#include <stdint.h>

static inline int32_t
find_set(int32_t *parents, int32_t member)
{
	while (parents[member] != member)
		member = parents[member] = parents[parents[member]];
	return member;
}

/* A set is named by its smallest member.  Returns whether the two were apart. */
static inline bool
unite_sets(int32_t *parents, int32_t a, int32_t b)
{
	a = find_set(parents, a);
	b = find_set(parents, b);
	parents[a > b ? a : b] = a > b ? b : a;
	return a != b;
}

#endif
