/*
 * Builds a scanner's joined chunk, and its origins if they are wanted.
 */
#ifndef CROWN_TEXT_JOINING_H
#define CROWN_TEXT_JOINING_H

#include <unicode/utf8.h>

#include "text/markup/scan_state.h"

/* Appends bytes of the row to the joined chunk, and returns its new length. */
static inline size_t
join_bytes(Scanner *scanner, size_t length, const char *start, const char *end)
{
	size_t count = (size_t) (end - start);

	memcpy(scanner->joined + length, start, count);
	if (scanner->joined_origins)
		set_plain_origins(scanner->joined_origins + length, count,
						  (int32_t) (start - scanner->start));
	return length + count;
}

/* The same for the character that those bytes stand for. */
static inline size_t
join_escape(Scanner *scanner, size_t length, const char *start, const char *end,
			UChar32 character)
{
	size_t first = length;

	U8_APPEND_UNSAFE((uint8_t *) scanner->joined, length, character);
	for (size_t i = first; scanner->joined_origins && i < length; i++)
		scanner->joined_origins[i] = (Span){(int32_t) (start - scanner->start),
											(int32_t) (end - scanner->start)};
	return length;
}

#endif
