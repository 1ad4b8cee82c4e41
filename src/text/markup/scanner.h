/*
 * Cuts a text into chunks at white space and markup.
 *
 * A text repeats its chunks, so all that is slow is done once for each distinct one.
 * This is the only part that sees every byte.
 */
#ifndef CROWN_TEXT_SCANNER_H
#define CROWN_TEXT_SCANNER_H

#include "text/markup/gap.h"
#include "text/markup/scan_state.h"

typedef struct Chunk
{
	const char *bytes; /* valid until the next chunk is read */
	size_t length;
	uint64_t key[2]; /* a short chunk's bytes, filled up with zeroes; else all zeroes */
	Gap gap_before;  /* a sentence may end with a line, or a tag such as <p> */
} Chunk;

/*
 * Returns how many it has read, which is 0 only at the end.  It stops early after a
 * chunk that was put together in the scanner.
 */
extern int32_t scan_chunks(Scanner *scanner, Chunk *chunks, int32_t limit);

/* The same without AVX2, and without any shortcut.  Tests compare the three. */
extern int32_t scan_chunks_portably(Scanner *scanner, Chunk *chunks, int32_t limit);
extern int32_t scan_chunks_singly(Scanner *scanner, Chunk *chunks, int32_t limit);

static inline bool
scan_chunk(Scanner *scanner, Chunk *chunk)
{
	return scan_chunks(scanner, chunk, 1) > 0;
}

#endif
