/*
 * The sentences that a sampled summary keeps.
 *
 * Rows are cut into passages.  The sample is the distinct passages with the smallest
 * hashes, as few as make up the wanted number of words.  Such a sample of samples is
 * the sample of the whole, so summaries merge exactly and in any order.
 */
#ifndef CROWN_TEXT_PASSAGE_SAMPLE_H
#define CROWN_TEXT_PASSAGE_SAMPLE_H

#include "text/summary/sentence_log.h"

typedef struct Passage
{
	uint64_t
		hash; /* of its words and its weight; odd, so it can be a PairTable's key */
	int32_t words;
	int32_t repeats;
} Passage;

typedef LIST_OF(Passage) Passages;

/*
 * A stored sample is in the order of its hashes, and has their first bytes.  So a
 * merge can stop reading where no passage can be in the result.  All zeroes is a start.
 */
typedef struct SampleReach
{
	Passages read;  /* with those bytes as hashes; those beyond the last are dropped */
	bool is_filled; /* whether they have enough words */
	uint64_t last;  /* if so, the greatest such hash that is needed */
} SampleReach;

/* After a stored sample was read. */
extern void narrow_reach(SampleReach *reach, int64_t words);

/* In the log's order.  The hashes are by spelling. */
extern Passages list_passages(const SentenceLog *log, const uint64_t *hashes);

/* The greatest hash in their sample, or UINT64_MAX if they have too few words. */
extern uint64_t last_sampled_hash(const Passages *passages, int64_t words);

/* Appends the sample of a log to another, with each passage as a row. */
extern void sample_passages(const SentenceLog *log, const uint64_t *hashes,
							int64_t words, SentenceLog *sample);

#endif
