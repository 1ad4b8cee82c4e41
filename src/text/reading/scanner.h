/*
 * Cuts a text into chunks at white space and markup.
 *
 * A text repeats its chunks, so all that is slow is done once for each distinct one.
 * This is the only part that sees every byte.
 */
#ifndef CROWN_TEXT_SCANNER_H
#define CROWN_TEXT_SCANNER_H

#include <string.h>

#include "text/reading/byte_vector.h"
#include "text/reading/gap.h"

typedef struct Chunk
{
	const char *bytes; /* valid until the next chunk is read */
	size_t length;
	uint64_t key[2]; /* a short chunk's bytes, filled up with zeroes; else all zeroes */
	Gap gap_before;  /* a sentence ends at a blank line, or a tag such as <p> */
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

/* The places at which white space or markup may start. */
static inline uint32_t
mark_chunk_ends(ByteVector bytes)
{
	return vector_places((bytes <= ' ') | (bytes == '<') | (bytes == '&') |
						 (bytes == 0xC2) | ((bytes | 1) == 0xE3));
}

/* Most chunks are a few plain characters amid spaces and line ends, and need no loop.
 */
static inline bool
scan_chunk(Scanner *scanner, Chunk *chunk)
{
	if (scanner->end - scanner->next <= 2 * VECTOR_BYTES)
		return scan_any_chunk(scanner, chunk);

	const char *start = scanner->next + 1;
	ByteVector bytes = vector_load(start);
	uint32_t ends = mark_chunk_ends(bytes);
	Gap gap = GAP_SPACE;

	if (start[-1] != ' ' || ends % 2 == 1)
	{
		ByteVector space = vector_load(scanner->next);
		uint32_t others =
			~vector_places((space == ' ') | (space == '\n') | (space == '\t'));
		uint32_t line_ends = vector_places(space == '\n') & (others ^ (others - 1));

		start = scanner->next + __builtin_ctz(others);
		bytes = vector_load(start);
		ends = mark_chunk_ends(bytes);
		gap = (line_ends & (line_ends - 1)) != 0 ? GAP_SENTENCE : GAP_SPACE;
	}

	int length = __builtin_ctz(ends | 1U << VECTOR_BYTES);

	if (length == 0 || (start[length] != ' ' &&
						(start[length] != '\n' || (uint8_t) start[length - 1] >= 0x80 ||
						 start[length - 1] == '-')))
		return scan_any_chunk(scanner, chunk);
	bytes = vector_prefix(bytes, length);
	chunk->bytes = start;
	chunk->length = (size_t) length;
	chunk->gap_before = gap;
	memcpy(chunk->key, &bytes, sizeof(chunk->key));
	scanner->next = start + length;
	return true;
}

#endif
