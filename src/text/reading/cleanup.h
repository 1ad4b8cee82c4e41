/*
 * Brings a chunk into one form, however it was typed or stored.
 */
#ifndef CROWN_TEXT_CLEANUP_H
#define CROWN_TEXT_CLEANUP_H

#include "base/unicode.h"

/* All zeroes is ready for use, and it can be used again and again. */
typedef struct CleanText
{
	Bytes text;
	bool is_ascii;
	WideString wide;
	WideString composed;
} CleanText;

/*
 * Decodes HTML entities, blanks out URLs and e-mail addresses, drops invisible
 * characters, makes apostrophes and hyphens plain, and composes accents.
 */
extern void clean_chunk(CleanText *clean, const char *bytes, size_t length);

#endif
