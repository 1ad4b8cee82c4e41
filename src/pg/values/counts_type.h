/*
 * The type crown_counts: a varlena that holds the bytes of text/counts_format.h.
 */
#ifndef CROWN_PG_COUNTS_TYPE_H
#define CROWN_PG_COUNTS_TYPE_H

#include "text/summary/format.h"

extern Datum summary_to_datum(Summary *summary);
extern Summary *summary_from_datum(Workspace *workspace, Datum counts);
extern void merge_stored_counts(Summary *summary, Datum counts);

#endif
