#include "text/pair_counts.h"

#include <string.h>

#include "base/limits.h"

/* Settling reads every pair, so a batch grows with their number. */
#define MIN_BATCH_TERMS 400000
#define PAIRS_PER_BATCH_TERM 16

/* What one term shares with each higher one.  All sums are 0 between rows. */
typedef struct Accumulator
{
	uint64_t *sums;
	int32_t *touched;
	int32_t touched_count;
} Accumulator;

/* The part of the batch that holds a sentence's terms from the current one up. */
typedef struct SentenceSpan
{
	int32_t start;
	int32_t end;
} SentenceSpan;

static void
check_pair_count(const PairCounts *pairs)
{
	if (pairs->count > MAX_SUMMARY_PAIRS)
		host_fail(ERROR_LIMIT,
				  format_string("a summary cannot have more than %d pairs of words",
								MAX_SUMMARY_PAIRS),
				  NULL,
				  "Read the corpus twice. First find its words, with "
				  "crown_analyze(crown_counts_agg(body, '{\"pairs\": false}')). Then "
				  "give those as option \"vocabulary\".");
	host_check_interrupts();
}

static inline void
accumulate(Accumulator *row, int32_t term, uint64_t sentences)
{
	row->touched[row->touched_count] = term;
	row->touched_count += row->sums[term] == 0;
	row->sums[term] += sentences;
}

static inline uint32_t
take_sum(Accumulator *row, int32_t term, uint64_t more)
{
	uint64_t sum = row->sums[term] + more;

	if (sum > UINT32_MAX)
		host_fail(ERROR_LIMIT, "two words cannot share more than 2^32 - 1 sentences",
				  NULL, "Summarize a sample of the rows.");
	row->sums[term] = 0;
	return (uint32_t) sum;
}

/* Adds the sums to a row that has no repeats. */
static void
store_row(PairCounts *pairs, PairRow *row, Accumulator *sums)
{
	for (int32_t i = 0; i < row->count && sums->touched_count > 0; i++)
		row->items[i].sentences =
			take_sum(sums, row->items[i].term, row->items[i].sentences);
	for (int32_t i = 0; i < sums->touched_count; i++)
	{
		if (sums->sums[sums->touched[i]] == 0)
			continue;
		APPEND(*row,
			   (PairCount){sums->touched[i], take_sum(sums, sums->touched[i], 0)});
		pairs->count++;
	}
	sums->touched_count = 0;
}

/* Lists the sentences of each term, which end at the returned offsets. */
static int32_t *
index_batch(const PairCounts *pairs, SentenceSpan *spans, int32_t *sentences)
{
	int32_t *offsets = NEW_ARRAY(int32_t, pairs->rows.count + 1);

	for (int32_t i = 0; i < pairs->batch.count; i++)
		offsets[pairs->batch.items[i] + 1]++;
	for (int32_t term = 0; term < pairs->rows.count; term++)
		offsets[term + 1] += offsets[term];
	for (int32_t sentence = 0, i = 0; sentence < pairs->batch_ends.count; sentence++)
	{
		spans[sentence] = (SentenceSpan){i, i};
		for (; i < pairs->batch_ends.items[sentence]; i++)
			sentences[offsets[pairs->batch.items[i]]++] = sentence;
	}
	return offsets;
}

/* Terms go back into their sentences from the highest down, and meet those already
 * there. */
static void
count_batch(PairCounts *pairs, Accumulator *sums)
{
	SentenceSpan *spans = NEW_ARRAY(SentenceSpan, pairs->batch_ends.count);
	int32_t *sentences = NEW_ARRAY(int32_t, pairs->batch.count);
	int32_t *ends = index_batch(pairs, spans, sentences);
	int32_t *batch = pairs->batch.items;

	for (int32_t term = pairs->rows.count - 1; term >= 0; term--)
	{
		Accumulator row = *sums;

		for (int32_t i = term > 0 ? ends[term - 1] : 0; i < ends[term]; i++)
		{
			SentenceSpan *span = &spans[sentences[i]];

			for (int32_t j = span->start, end = span->end; j < end; j++)
				accumulate(&row, batch[j], 1);
			batch[span->end++] = term;
		}
		*sums = row;
		store_row(pairs, &pairs->rows.items[term], sums);
		check_pair_count(pairs);
	}
	pairs->batch.count = pairs->batch_ends.count = 0;
	host_free(spans);
	host_free(sentences);
	host_free(ends);
}

static void
merge_repeats(PairCounts *pairs, Accumulator *sums)
{
	for (int32_t term = 0; term < pairs->rows.count; term++)
	{
		PairRow *row = &pairs->rows.items[term];

		for (int32_t i = 0; i < row->count; i++)
			accumulate(sums, row->items[i].term, row->items[i].sentences);
		pairs->count -= row->count;
		row->count = 0;
		store_row(pairs, row, sums);
		host_check_interrupts();
	}
	check_pair_count(pairs);
}

void
pair_counts_reserve(PairCounts *pairs, int32_t term_count)
{
	while (pairs->rows.count < term_count)
		APPEND(pairs->rows, (PairRow){0});
}

void
pair_counts_settle(PairCounts *pairs)
{
	if (pairs->count == pairs->settled_count && pairs->batch.count == 0)
		return;

	Accumulator sums = {NEW_ARRAY(uint64_t, pairs->rows.count),
						NEW_ARRAY(int32_t, pairs->rows.count + 1), 0};

	if (pairs->count != pairs->settled_count)
		merge_repeats(pairs, &sums);
	if (pairs->batch.count > 0)
		count_batch(pairs, &sums);
	pairs->settled_count = pairs->count;
	host_free(sums.sums);
	host_free(sums.touched);
}

void
pair_counts_tidy(PairCounts *pairs)
{
	if (pairs->count - pairs->settled_count >
		MAX(pairs->settled_count, MIN_BATCH_TERMS))
		pair_counts_settle(pairs);
}

void
pair_counts_add_sentence(PairCounts *pairs, const int32_t *terms, int32_t count)
{
	while (pairs->batch.capacity < pairs->batch.count + count)
		pairs->batch.items =
			grow_list(pairs->batch.items, &pairs->batch.capacity, sizeof(int32_t));
	memcpy(pairs->batch.items + pairs->batch.count, terms,
		   (size_t) count * sizeof(int32_t));
	pairs->batch.count += count;
	APPEND(pairs->batch_ends, pairs->batch.count);
	if (pairs->batch.count > MAX(MIN_BATCH_TERMS, pairs->count / PAIRS_PER_BATCH_TERM))
		pair_counts_settle(pairs);
}
