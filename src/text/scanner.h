/*
 * Cuts a text into chunks at white space and markup.
 *
 * A text repeats its chunks, so all that is slow is done once for each distinct one.
 * This is the only part that sees every byte.
 */
#ifndef CROWN_TEXT_SCANNER_H
#define CROWN_TEXT_SCANNER_H

#include "base/memory.h"

typedef struct Chunk
{
	const char *bytes; /* valid until the next chunk is read */
	size_t length;
	bool starts_paragraph; /* after a blank line, or a tag such as <p> */
} Chunk;

/* Set next and end to valid UTF-8, and leave the rest zero. */
typedef struct Scanner
{
	const char *next;
	const char *end;
	uint32_t unclosed; /* a bit for each kind of hidden part whose end is missing */
	char joined[256];  /* a word that was hyphenated across lines */
} Scanner;

extern bool scan_chunk(Scanner *scanner, Chunk *chunk);

#endif
