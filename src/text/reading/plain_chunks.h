/*
 * Most new chunks are one word of ASCII, perhaps in brackets or before a stop.  The
 * segmenter would say the same of them, more slowly.
 */
#ifndef CROWN_TEXT_PLAIN_CHUNKS_H
#define CROWN_TEXT_PLAIN_CHUNKS_H

#include "text/markup/scanner.h"
#include "text/reading/segmenter.h"

/* Returns false for any other chunk. */
extern bool read_plain_chunk(const Chunk *chunk, WordSpan *word, Gap *gap_after);

#endif
