/*
 * Finds the words and the sentence ends in a chunk, with ICU's break iterators.
 */
#ifndef CROWN_TEXT_SEGMENTER_H
#define CROWN_TEXT_SEGMENTER_H

#include "base/unicode.h"

/* What lies between two words, from the weakest to the strongest. */
typedef enum Gap
{
	GAP_SPACE,
	GAP_PAUSE,     /* punctuation or a stop word, which no phrase spans */
	GAP_FULL_STOP, /* ends the sentence unless a lower-case letter follows */
	GAP_SENTENCE
} Gap;

typedef struct WordSpan
{
	int32_t start;
	int32_t end;
	Gap gap_before;
} WordSpan;

/* All zeroes is ready for use, and it can be used again and again. */
typedef struct Segments
{
	WideString text; /* the chunk, cleaned */
	LIST_OF(WordSpan) words;
	Gap gap_after;
	WideString scratch;
} Segments;

extern void segment_chunk(Segments *segments, const char *bytes, size_t length);

#endif
