/*
 * Finds the words, the emoji and the sentence ends in a chunk.
 */
#ifndef CROWN_TEXT_SEGMENTER_H
#define CROWN_TEXT_SEGMENTER_H

#include "base/breaks.h"
#include "text/markup/cleanup.h"
#include "text/markup/gap.h"

typedef struct WordSpan
{
	int32_t start;
	int32_t end;
	Gap gap_before;
} WordSpan;

/* All zeroes is ready for use, and it can be used again and again. */
typedef struct Segments
{
	CleanText clean;
	LIST_OF(WordSpan) words; /* in the clean text */
	Gap gap_after;
	SpanList pieces;
	SpanList found; /* between two emoji */
	IndexList sentences;
} Segments;

extern void segment_chunk(Segments *segments, const char *bytes, size_t length);

#endif
