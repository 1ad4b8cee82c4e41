/*
 * In a sampled summary, the counts of phrases are estimates, and so are the parts that
 * they take from their words.  Such counts vary more than their rows alone explain.
 */
#ifndef CROWN_GROUPS_PHRASE_NOISE_H
#define CROWN_GROUPS_PHRASE_NOISE_H

#include "text/analysis/terms.h"

/* By term, how many times as large its standard deviation is.  NULL if all are 1. */
extern const double *find_phrase_noise(const Terms *terms);

#endif
