/*
 * Brings a chunk into one form, however it was typed or stored.
 */
#ifndef CROWN_TEXT_CLEANUP_H
#define CROWN_TEXT_CLEANUP_H

#include "base/unicode.h"

/*
 * Decodes HTML entities, blanks out URLs and e-mail addresses, drops invisible
 * characters, makes apostrophes and hyphens plain, and composes accents.
 */
extern void clean_chunk(const char *bytes, size_t length, WideString *result,
						WideString *scratch);

#endif
