/*
 * Finds the neighbours that belong together, such as New York, and makes one term of
 * them.
 */
#ifndef CROWN_TEXT_PHRASES_H
#define CROWN_TEXT_PHRASES_H

#include "text/analysis/terms.h"

/* Adds the phrases to the terms, and takes their counts from their words. */
extern void find_phrases(Terms *terms);

/* By term, its count in the sums, for terms whose phrases were found elsewhere. */
extern const int64_t *count_in_sums(Terms *terms);

/* Adds a word to a phrase, with a space unless their script has none. */
extern void append_to_phrase(Bytes *text, const char *word, size_t length);

#endif
