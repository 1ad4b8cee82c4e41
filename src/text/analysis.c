#include "text/analysis.h"

#include <math.h>

#include "text/lsa.h"
#include "text/tally.h"

/* Two words are in a and b of all sentences, and together in some of them. */
static double
similarity_of(Similarity similarity, double a, double b, double together, double all)
{
	if (similarity == SIMILARITY_JACCARD)
		return together / (a + b - together);
	if (similarity == SIMILARITY_NPMI)
		return together >= all ? 1
							   : log(together * all / (a * b)) / log(all / together);
	return together / sqrt(a * b);
}

static void
add_profits(WordGraphBuilder *builder, const Cooccurrence *words, Similarity similarity)
{
	for (int32_t i = 0; i < words->shared->edge_count; i++)
	{
		Edge edge = words->shared->edges[i];

		edge.profit =
			similarity_of(similarity, words->sentences[edge.u],
						  words->sentences[edge.v], edge.profit, words->sentence_count);
		if (edge.profit > 0)
			builder_add_edge(builder, edge);
		host_check_interrupts_at((size_t) i);
	}
}

WordGraph
analyze_counts(const Counts *counts, const Options *options)
{
	RankedTerms ranked = rank_terms(counts, options);
	Cooccurrence cooccurrence = count_cooccurrence(counts, &ranked);
	WordGraphBuilder builder = {0};

	for (int32_t i = 0; i < ranked.count; i++)
		builder_add_word(&builder, &(Word){.text = ranked.items[i].text,
										   given_number(ranked.items[i].weight)});
	if (options->similarity == SIMILARITY_LSA)
		add_latent_profits(&builder, &cooccurrence);
	else
		add_profits(&builder, &cooccurrence, (Similarity) options->similarity);
	return builder_finish(&builder);
}

WordGraph
analyze_text(const char *text, size_t length, const Options *options)
{
	Tally *tally = tally_create(&options->counting);

	tally_document(tally, text, length);
	pair_counts_settle(&tally_counts(tally)->pairs);
	return analyze_counts(tally_counts(tally), options);
}
