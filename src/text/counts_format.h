/*
 * The stored form of a summary, which doc/architecture.md describes.  Users keep it, so
 * every version that was ever released must stay readable.
 */
#ifndef CROWN_TEXT_COUNTS_FORMAT_H
#define CROWN_TEXT_COUNTS_FORMAT_H

#include "text/counts.h"

#define COUNTS_MAGIC "crown"
#define COUNTS_VERSION 1
#define COUNTS_CHECKSUM_BYTES 4

/* Equal summaries give equal bytes, in whatever order they were counted. */
extern Bytes encode_counts(const Counts *counts);

/* Checks a stored summary, and adds it to another.  For NULL, it returns a new one,
 * which is settled. */
extern Counts *merge_counts(Counts *counts, const char *bytes, size_t length);

/* Appends the checksum of all that the bytes hold. */
extern void append_checksum(Bytes *bytes);

#endif
