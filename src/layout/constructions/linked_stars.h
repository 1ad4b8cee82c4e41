/*
 * A star around every word at once: one generalized assignment in which each word is
 * both an item and the bins of a centre.
 */
#ifndef CROWN_CONSTRUCTIONS_LINKED_STARS_H
#define CROWN_CONSTRUCTIONS_LINKED_STARS_H

#include "layout/problem.h"

typedef struct LinkedStars
{
	int32_t *centres; /* of which each word is a leaf, or NO_VERTEX */
	int32_t *places;  /* of each leaf at its centre */
} LinkedStars;

/*
 * The links have at least (e - 1) / (2e - 1) of the most profit that such links can
 * have.  max_work is for each centre, as in assign_items().
 */
extern LinkedStars link_stars(const Problem *problem, double max_work);

#endif
