/*
 * How many sentences each two terms share.
 *
 * Counting one pair at a time would miss the processor's cache each time.  So sentences
 * and counts are collected, and then added term by term, through one dense array.
 */
#ifndef CROWN_TEXT_PAIR_COUNTS_H
#define CROWN_TEXT_PAIR_COUNTS_H

#include "base/memory.h"

typedef struct PairCount
{
	int32_t term;
	uint32_t sentences;
} PairCount;

typedef LIST_OF(PairCount) PairRow;

/* All zeroes is empty.  Once it is settled, each pair is once in the row of its lower
 * term. */
typedef struct PairCounts
{
	LIST_OF(PairRow) rows;
	int64_t count; /* of the rows' entries */
	int64_t settled_count;
	IndexList batch; /* the terms of sentences that are not yet counted */
	IndexList batch_ends;
} PairCounts;

/* All of these must be called in the scope that the counts belong to. */
extern void pair_counts_add_sentence(PairCounts *pairs, const int32_t *terms,
									 int32_t count);
extern void pair_counts_settle(PairCounts *pairs);

/* Makes sure that there is a row for each of so many terms. */
extern void pair_counts_reserve(PairCounts *pairs, int32_t term_count);

/* Settles if enough was added to make it worth while. */
extern void pair_counts_tidy(PairCounts *pairs);

/* Both terms must have a row. */
static inline void
pair_counts_add(PairCounts *pairs, int32_t a, int32_t b, uint32_t sentences)
{
	APPEND(pairs->rows.items[MIN(a, b)], (PairCount){MAX(a, b), sentences});
	pairs->count++;
}

#endif
