/*
 * Cuts a text into chunks at white space and markup.
 *
 * A text repeats its chunks, so all that is slow is done once for each distinct one.
 * This is the only part that sees every byte.
 */
#ifndef CROWN_TEXT_SCANNER_H
#define CROWN_TEXT_SCANNER_H

#include <string.h>

#include "base/memory.h"

typedef struct Chunk
{
	const char *bytes; /* valid until the next chunk is read */
	size_t length;
	bool starts_paragraph; /* after a blank line, or a tag such as <p> */
	uint64_t key[2]; /* a short chunk's bytes, filled up with zeroes; else all zeroes */
} Chunk;

/* Set next and end to valid UTF-8, and leave the rest zero. */
typedef struct Scanner
{
	const char *next;
	const char *end;
	uint32_t unclosed; /* a bit for each kind of hidden part whose end is missing */
	char joined[256];  /* a word that was hyphenated across lines */
} Scanner;

extern bool scan_any_chunk(Scanner *scanner, Chunk *chunk);

/*
 * Sets the high bit of each byte that is not ASCII, is "<", or is "&" or below.  The
 * bits above the lowest may be wrong.
 */
static inline uint64_t
mark_special_bytes(uint64_t bytes)
{
	const uint64_t ones = UINT64_C(0x0101010101010101);

	return (bytes | (bytes - ones * ('&' + 1)) | ((bytes ^ ones * '<') - ones)) &
		   ones << 7;
}

/* Most chunks are a few plain characters between two spaces, and need no loop. */
static inline bool
scan_chunk(Scanner *scanner, Chunk *chunk)
{
	const char *start = scanner->next + 1;
	uint64_t key[2];

	if (__BYTE_ORDER__ != __ORDER_LITTLE_ENDIAN__ ||
		scanner->end - scanner->next <= (ptrdiff_t) sizeof(key) + 1 || start[-1] != ' ')
		return scan_any_chunk(scanner, chunk);
	memcpy(key, start, sizeof(key));

	uint64_t first = mark_special_bytes(key[0]);
	uint64_t second = mark_special_bytes(key[1]) | UINT64_C(1) << 63;
	uint64_t is_long = (uint64_t) 0 - (first == 0);
	size_t length =
		(size_t) __builtin_ctzll(first | (second & is_long)) / 8 + (8 & is_long);

	if (length == 0 || start[length] != ' ')
		return scan_any_chunk(scanner, chunk);
	*chunk = (Chunk){start,
					 length,
					 false,
					 {key[0] & (((first & -first) >> 7) - 1),
					  key[1] & (((second & -second) >> 7) - 1) & is_long}};
	scanner->next = start + length;
	return true;
}

#endif
