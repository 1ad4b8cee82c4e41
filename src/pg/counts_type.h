/*
 * The type crown_counts: a varlena that holds the bytes of text/counts_format.h.
 */
#ifndef CROWN_PG_COUNTS_TYPE_H
#define CROWN_PG_COUNTS_TYPE_H

#include "text/counts_format.h"

extern Datum counts_to_datum(const Counts *counts);

/* As merge_counts(), from a detoasted value. */
extern Counts *merge_stored_counts(Counts *counts, const bytea *stored);

#endif
