/*
 * The masses of the sentences that two words share are summed in a dense matrix.  That
 * of many words would be large, so it is filled in bands of rows, with a pass over the
 * log for each.
 */
#include "text/analysis/cooccurrence.h"

#include <math.h>

#include "base/elementary.h"
#include "base/limits.h"
#include "base/sort.h"
#include "text/analysis/term_walk.h"

#define MAX_BAND_CELLS (4 << 20)

typedef struct Counter
{
	const Terms *terms;
	int32_t word_count;
	int32_t *term_words; /* starts at NO_TERM; NO_VERTEX for one that is not chosen */
	int64_t sentence_count;
	int64_t *sentences; /* of each word */
	int32_t *shares;    /* those of the chosen terms, by group */
	int32_t *share_ends;

	/* The band has the columns from its first row on. */
	int32_t first_row;
	int32_t end_row;
	int64_t *cells;
} Counter;

/* For u < v, and u in the band. */
static inline int64_t *
cell_of(const Counter *counter, int32_t u, int32_t v)
{
	return &counter->cells[(u - counter->first_row) *
							   (counter->word_count - counter->first_row) +
						   (v - counter->first_row)];
}

static inline void
add_shared(Counter *counter, int32_t a, int32_t b, int64_t sentences)
{
	if (MIN(a, b) >= counter->first_row && MIN(a, b) < counter->end_row)
		*cell_of(counter, MIN(a, b), MAX(a, b)) += sentences;
}

static void
count_log(Counter *counter)
{
	TermWalk *walk = walk_terms(counter->terms);
	int64_t *last_seen = NEW_ARRAY(int64_t, counter->word_count);
	const int32_t *term_words = counter->term_words;
	int32_t first_row = counter->first_row;
	Window window;

	for (int64_t turn = 1; next_window(walk, &window); turn++)
	{
		int32_t words[MAX_WINDOW_WORDS + 1];
		int32_t count = 0;
		int32_t distinct = 0;

		for (int32_t i = 0; i < window.length; i++)
		{
			words[count] = term_words[window.terms[i]];
			count += words[count] >= first_row;
		}
		for (int32_t i = 0; i < count; i++)
		{
			int32_t word = words[i];

			if (last_seen[word] == turn)
				continue;
			last_seen[word] = turn;
			counter->sentences[word] += first_row == 0 ? window.mass : 0;
			for (int32_t j = 0; j < distinct; j++)
				add_shared(counter, word, words[j], window.mass);
			words[distinct++] = word;
		}
		counter->sentence_count += first_row == 0 ? window.mass : 0;
	}
	host_free(last_seen);
	host_free(walk);
}

/* Each part is rounded, so that the order of the sums cannot matter. */
static void
add_shared_by_groups(Counter *counter, int32_t first, int32_t second, int64_t sentences)
{
	const Share *shares = counter->terms->shares.items;
	const int32_t *ends = counter->share_ends;

	for (int32_t i = first > 0 ? ends[first - 1] : 0; i < ends[first]; i++)
	{
		for (int32_t j = second > 0 ? ends[second - 1] : 0;
			 j < (first == second ? i : ends[second]); j++)
		{
			Share a = shares[counter->shares[i]];
			Share b = shares[counter->shares[j]];

			/* Words that were counted as one are not known to share a sentence. */
			if (first != second || a.part < 0 || b.part < 0)
				add_shared(counter, counter->term_words[a.term],
						   counter->term_words[b.term],
						   mass_of_plain(counter->terms,
										 a.part * b.part * (double) sentences));
		}
		host_check_interrupts();
	}
}

static void
count_sums(Counter *counter)
{
	const Sums *sums = &counter->terms->summary->sums;

	for (int32_t group = 0; group < sums->groups.count; group++)
		add_shared_by_groups(counter, group, group,
							 sums->groups.items[group].sentences);
	for (size_t i = 0; i < sums->pairs.slot_count; i++)
	{
		PairSlot slot = sums->pairs.slots[i];

		if (slot.key != 0)
			add_shared_by_groups(counter, pair_first(slot.key), pair_second(slot.key),
								 slot.count);
		host_check_interrupts_at(i);
	}
}

static void
index_shares(Counter *counter)
{
	const Terms *terms = counter->terms;
	const Sums *sums = &terms->summary->sums;
	int32_t *groups = NEW_ARRAY(int32_t, terms->shares.count);
	int32_t count = 0;

	counter->shares = NEW_ARRAY(int32_t, terms->shares.count);
	counter->sentence_count = mass_of_plain(terms, (double) sums->sentences);
	for (int32_t i = 0; i < terms->shares.count; i++)
	{
		Share share = terms->shares.items[i];
		int32_t word = counter->term_words[share.term];

		host_check_interrupts_at((size_t) i);
		if (word == NO_VERTEX)
			continue;
		groups[i] = share.group;
		counter->shares[count++] = i;
		counter->sentences[word] += mass_of_plain(
			terms, share.part * (double) sums->groups.items[share.group].sentences);
	}
	counter->share_ends =
		sort_into_buckets(counter->shares, count, groups, sums->groups.count);
}

double
similarity_of(Similarity similarity, double a, double b, double together, double all)
{
	if (similarity == SIMILARITY_JACCARD)
		return together / (a + b - together);
	if (similarity == SIMILARITY_NPMI)
		return together >= all ? 1
							   : portable_log(together * all / (a * b)) /
									 portable_log(all / together);
	return together / sqrt(a * b);
}

static double
sentences_of(const Counter *counter, int32_t word)
{
	return (double) CLAMP(counter->sentences[word], 1, MAX(counter->sentence_count, 1));
}

/* Of equal profits, those of the heavier words stay.  Returns the least that stays. */
static double
keep_largest(EdgeList *edges)
{
	double *profits = NEW_ARRAY(double, edges->count);
	int32_t ties = MAX_PROFITS;
	int32_t count = 0;

	for (int32_t i = 0; i < edges->count; i++)
		profits[i] = edges->items[i].profit;

	double least = find_nth_largest(profits, edges->count, MAX_PROFITS);

	for (int32_t i = 0; i < edges->count; i++)
		ties -= profits[i] > least;
	for (int32_t i = 0; i < edges->count; i++)
	{
		if (profits[i] > least || (profits[i] == least && ties-- > 0))
			edges->items[count++] = edges->items[i];
		host_check_interrupts_at((size_t) i);
	}
	edges->count = count;
	host_free(profits);
	return least;
}

/* Empties the band into the edges.  Only profits above the least are of use. */
static void
collect_band(Counter *counter, Similarity similarity, EdgeList *edges, double *least)
{
	for (int32_t u = counter->first_row; u < counter->end_row; u++)
	{
		double a = sentences_of(counter, u);

		for (int32_t v = u + 1; v < counter->word_count; v++)
		{
			double together = (double) *cell_of(counter, u, v);

			if (together <= 0)
				continue;

			double b = sentences_of(counter, v);
			double profit = similarity_of(similarity, a, b, MIN(together, MIN(a, b)),
										  (double) counter->sentence_count);

			if (profit > *least)
				APPEND(*edges, (Edge){u, v, profit});
		}
		if (edges->count > MAX_PROFITS + MAX_PROFITS / 4)
			*least = keep_largest(edges);
		host_check_interrupts();
	}
}

EdgeList
relate_terms(const Terms *terms, const RankedTerms *words, Similarity similarity)
{
	EdgeList edges = {0};
	double least = 0;

	if (!terms->summary->options->pairs)
		return edges;

	Counter counter = {.terms = terms,
					   words->count,
					   filled_indexes(terms->terms.count + 1, NO_VERTEX) - NO_TERM,
					   .sentences = NEW_ARRAY(int64_t, words->count)};

	for (int32_t i = 0; i < words->count; i++)
		counter.term_words[words->items[i].term] = i;

	/* A tally has no pairs, so a sample stands alone. */
	bool has_sums = !is_sampled(terms->summary);

	if (has_sums)
		index_shares(&counter);
	for (; counter.first_row < words->count; counter.first_row = counter.end_row)
	{
		int32_t columns = words->count - counter.first_row;
		int32_t rows = MIN(columns, MAX_BAND_CELLS / columns);

		counter.end_row = counter.first_row + rows;
		counter.cells = NEW_ARRAY(int64_t, rows * columns);
		count_log(&counter);
		if (has_sums)
			count_sums(&counter);
		collect_band(&counter, similarity, &edges, &least);
		host_free(counter.cells);
	}
	if (edges.count > MAX_PROFITS)
		keep_largest(&edges);
	return edges;
}
