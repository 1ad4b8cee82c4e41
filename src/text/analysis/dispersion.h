/*
 * In how many sentences and documents each term occurs.
 */
#ifndef CROWN_TEXT_DISPERSION_H
#define CROWN_TEXT_DISPERSION_H

#include "text/analysis/terms.h"

typedef struct Dispersion
{
	int64_t sentences;
	int64_t documents;
} Dispersion;

/* By term, as masses.  Both are at least 1. */
extern const Dispersion *count_dispersion(const Terms *terms);

/* Marks the terms that are in fewer rows, whatever those weigh. */
extern void hide_rare_terms(Terms *terms, int32_t min_rows);

#endif
