/*
 * Reads documents into a summary.
 */
#ifndef CROWN_TEXT_TALLY_H
#define CROWN_TEXT_TALLY_H

#include "text/counts.h"

typedef struct Tally Tally;

/* The options must last as long as the tally. */
extern Tally *tally_create(const CountingOptions *options);

/* The text is valid UTF-8.  Call it in the scope in which the tally was made. */
extern void tally_document(Tally *tally, const char *text, size_t length);

extern Counts *tally_counts(Tally *tally);

#endif
