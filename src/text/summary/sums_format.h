/*
 * The sums of a stored summary.  Both versions have them, in nearly one form.
 */
#ifndef CROWN_TEXT_SUMS_FORMAT_H
#define CROWN_TEXT_SUMS_FORMAT_H

#include "text/summary/summary.h"
#include "text/summary/wire.h"

extern void write_sums(Bytes *bytes, const Sums *sums);

/* Adds them to the summary's.  They come from at most so many documents. */
extern void read_sums(WireReader *wire, Summary *summary, int32_t version,
					  int64_t documents);

#endif
