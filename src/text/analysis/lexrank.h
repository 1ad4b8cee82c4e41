/*
 * Continuous LexRank (Erkan and Radev, 2004): a sentence is central if central
 * sentences are like it, by the cosine of their tf-idf vectors.
 */
#ifndef CROWN_TEXT_LEXRANK_H
#define CROWN_TEXT_LEXRANK_H

#include "text/analysis/terms.h"

/* By term: the sum over its occurrences of their sentence's centrality, whose mean
 * is 1. */
extern double *weigh_by_lexrank(const Terms *terms);

#endif
