/*
 * Chooses the words of a cloud from a summary.
 */
#ifndef CROWN_TEXT_RANKING_H
#define CROWN_TEXT_RANKING_H

#include "text/counts.h"

#define NO_PART (-1)

typedef struct RankedTerm
{
	int32_t term;
	const char *text; /* its commonest spelling */
	double weight;
	int32_t parts[2]; /* the terms of a phrase, or NO_PART */
} RankedTerm;

typedef LIST_OF(RankedTerm) RankedTerms;

/* The heaviest terms, the heaviest first. */
extern RankedTerms rank_terms(const Counts *counts, const Options *options);

#endif
