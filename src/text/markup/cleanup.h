/*
 * Brings a chunk into one form, however it was typed or stored.
 */
#ifndef CROWN_TEXT_CLEANUP_H
#define CROWN_TEXT_CLEANUP_H

#include "base/unicode.h"
#include "text/markup/origins.h"

/* All zeroes is ready for use, and it can be used again and again. */
typedef struct CleanText
{
	Bytes text;
	bool is_ascii;
	bool may_end_sentence; /* false only if it has nothing like a full stop */
	bool has_origins;      /* set by a caller that wants them */
	SpanList origins;      /* in the chunk */
	WideString wide;
	WideString composed;
} CleanText;

/*
 * Decodes escapes, blanks out addresses, codes and data, drops emphasis and
 * invisible characters, makes apostrophes and hyphens plain, and composes accents.
 */
extern void clean_chunk(CleanText *clean, const char *bytes, size_t length);

#endif
