/*
 * Cuts a text into chunks at white space and markup.
 *
 * A text repeats its chunks, so all that is slow is done once for each distinct one.
 * This is the only part that sees every byte.
 */
#ifndef CROWN_TEXT_SCANNER_H
#define CROWN_TEXT_SCANNER_H

#include <string.h>

#include "text/markup/byte_vector.h"
#include "text/markup/gap.h"
#include "text/markup/scan_state.h"

typedef struct Chunk
{
	const char *bytes; /* valid until the next chunk is read */
	size_t length;
	uint64_t key[2]; /* a short chunk's bytes, filled up with zeroes; else all zeroes */
	Gap gap_before;  /* a sentence may end with a line, or a tag such as <p> */
} Chunk;

extern bool scan_any_chunk(Scanner *scanner, Chunk *chunk);

/* The places at which white space or markup may start. */
static inline uint32_t
mark_chunk_ends(ByteVector bytes)
{
	return vector_places((bytes <= ' ') | ((bytes | 1) == '=') | (bytes == '&') |
						 (bytes == '[') | (bytes == ']') | (bytes == 0xC2) |
						 ((bytes | 1) == 0xE3));
}

/* Whether a chunk surely ends here, and does not go on in the next line. */
static inline bool
is_plain_end(const char *at)
{
	if ((int8_t) at[-1] < 0)
		return *at == ' ' && at[1] != '\n' && at[1] != '\r';
	return at[-1] != '-' && (*at == ' ' || *at == '\n' || *at == '\r');
}

/* As "PM" does in "9:15 PM". */
static inline bool
may_end_time(const char *last_end, const char *start)
{
	return ((uint8_t) (last_end[-1] - '0') < 10) & ((start[0] | 0x31) == 'q');
}

static inline void
set_short_chunk(Chunk *chunk, const char *start, ByteVector bytes, int length, Gap gap)
{
	bytes = vector_prefix(bytes, length);
	chunk->bytes = start;
	chunk->length = (size_t) length;
	chunk->gap_before = gap;
	memcpy(chunk->key, &bytes, sizeof(chunk->key));
}

/* Most chunks are a few plain characters after one space, and need no loop. */
static inline bool
scan_chunk(Scanner *scanner, Chunk *chunk)
{
	if ((uintptr_t) scanner->next >= scanner->vector_limit || *scanner->next != ' ')
		return scan_any_chunk(scanner, chunk);

	const char *start = scanner->next + 1;
	ByteVector bytes = vector_load(start);
	int length = __builtin_ctz(mark_chunk_ends(bytes) | 1U << VECTOR_BYTES);

	if (length == 0 || !is_plain_end(start + length) ||
		may_end_time(scanner->next, start))
		return scan_any_chunk(scanner, chunk);
	set_short_chunk(chunk, start, bytes, length, GAP_SPACE);
	scanner->next = start + length;
	return true;
}

#endif
