/*
 * Tests a word's votes in a patch against those outside it.
 */
#ifndef CROWN_TAGS_EVIDENCE_H
#define CROWN_TAGS_EVIDENCE_H

#include "tags/baseline.h"

/* So many must use a word in a place. */
#define MIN_PEOPLE 3

/* Among many posts even a slight excess is significant, but it is not typical. */
#define MIN_LIFT 1.5

typedef struct Verdict
{
	double strength; /* the log-likelihood ratio */
	double chance;   /* of so many votes; 1 if they are too few for a place */
} Verdict;

extern Verdict weigh_votes(const CellCounts *patch, const CellCounts *total,
						   const Due *due, int sample);

#endif
