/*
 * Finds where words gather, by a spatial scan: each patch of each size is scored with
 * the binomial log-likelihood ratio of a word's votes inside it and outside.
 */
#ifndef CROWN_TAGS_GATHERINGS_H
#define CROWN_TAGS_GATHERINGS_H

#include "tags/post_walk.h"

typedef struct Gathering
{
	int32_t term;
	double strength; /* the log-likelihood ratio */
	Rect patch;      /* on the grid; those of one term are disjoint */
} Gathering;

typedef LIST_OF(Gathering) Gatherings;

/* Up to so many, by falling strength, and then by label. */
extern Gatherings find_gatherings(const Survey *survey, int32_t limit);

#endif
