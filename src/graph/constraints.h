/*
 * Large, sparse systems of difference constraints over integers.
 */
#ifndef CROWN_GRAPH_CONSTRAINTS_H
#define CROWN_GRAPH_CONSTRAINTS_H

#include "base/memory.h"

/* The value of "to" is at least that of "from" plus the gap, which may be negative. */
typedef struct Constraint
{
	int32_t from;
	int32_t to;
	int64_t gap;
} Constraint;

typedef LIST_OF(Constraint) Constraints;

/*
 * Raises the values to the least solution at or above them.  If there is none, returns
 * false, with the variables of a contradictory cycle if that is not NULL.  It is
 * fastest if most constraints lead forward in the given order of the variables.
 */
extern bool raise_to_solution(const Constraints *constraints, const int32_t *order,
							  int32_t count, int64_t *values, IndexList *cycle);

#endif
