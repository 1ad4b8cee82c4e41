/*
 * A word that is also part of a chosen phrase keeps only the sentences without that
 * phrase.  Its vector of sentences is its term's less the phrase's, so what two words
 * share is a signed sum of what their terms share.
 */
#include "text/cooccurrence.h"

#include "graph/word_graph.h"
#include "text/pair_table.h"

/* The words that a chosen term counts for: its own, and against those of its parts. */
typedef struct Shares
{
	int32_t count;
	int32_t words[3];
} Shares;

typedef struct Counter
{
	Shares *shares; /* by the term's own word */
	double *sentences;
	PairTable pairs;
} Counter;

static void
add_shared(Counter *counter, int32_t first, int32_t second, int64_t sentences)
{
	const Shares *a = &counter->shares[first];
	const Shares *b = &counter->shares[second];

	pair_table_reserve(&counter->pairs, 9);
	for (int32_t i = 0; i < a->count; i++)
	{
		for (int32_t j = 0; j < b->count; j++)
		{
			int64_t amount = (i == 0) == (j == 0) ? sentences : -sentences;

			if (a->words[i] < b->words[j])
				*pair_count(&counter->pairs, pair_key(a->words[i], b->words[j])) +=
					amount;
			else if (a->words[i] == b->words[j])
				counter->sentences[a->words[i]] += (double) amount;
		}
	}
}

static Shares *
find_shares(const RankedTerms *words, const int32_t *word_of_term)
{
	Shares *shares = NEW_ARRAY(Shares, words->count);

	for (int32_t i = 0; i < words->count; i++)
	{
		shares[i] = (Shares){1, {i}};
		for (int p = 0; p < 2; p++)
		{
			int32_t part = words->items[i].parts[p];

			if (part != NO_PART && word_of_term[part] != NO_VERTEX)
				shares[i].words[shares[i].count++] = word_of_term[part];
		}
	}
	return shares;
}

static const Graph *
collect_edges(const Counter *counter, int32_t word_count)
{
	EdgeList edges = {0};

	for (size_t i = 0; i < counter->pairs.slot_count; i++)
	{
		PairSlot slot = counter->pairs.slots[i];

		host_check_interrupts_at(i);
		if (slot.count <= 0)
			continue;

		int32_t u = pair_first(slot.key);
		int32_t v = pair_second(slot.key);

		APPEND(edges, (Edge){u, v,
							 MIN((double) slot.count,
								 MIN(counter->sentences[u], counter->sentences[v]))});
	}
	return graph_create(word_count, edges);
}

Cooccurrence
count_cooccurrence(const Counts *counts, const RankedTerms *words)
{
	int32_t *word_of_term = filled_indexes(counts->terms.count, NO_VERTEX);

	for (int32_t i = 0; i < words->count; i++)
		word_of_term[words->items[i].term] = i;

	Counter counter = {.shares = find_shares(words, word_of_term),
					   NEW_ARRAY(double, words->count)};

	for (int32_t i = 0; i < words->count; i++)
		add_shared(&counter, i, i, counts->terms.items[words->items[i].term].sentences);
	for (int32_t u = 0; u < words->count; u++)
	{
		int32_t term = words->items[u].term;
		PairRow row = term < counts->pairs.rows.count ? counts->pairs.rows.items[term]
													  : (PairRow){0};

		for (int32_t i = 0; i < row.count; i++)
		{
			int32_t v = word_of_term[row.items[i].term];

			if (v == NO_VERTEX)
				continue;
			add_shared(&counter, u, v, row.items[i].sentences);
			add_shared(&counter, v, u, row.items[i].sentences);
		}
		check_profit_count((int64_t) counter.pairs.count);
		host_check_interrupts();
	}
	for (int32_t i = 0; i < words->count; i++)
		counter.sentences[i] =
			CLAMP(counter.sentences[i], 1, (double) counts->sentences);
	return (Cooccurrence){(double) counts->sentences, counter.sentences,
						  collect_edges(&counter, words->count)};
}
