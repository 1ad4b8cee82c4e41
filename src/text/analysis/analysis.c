#include "text/analysis/analysis.h"

#include "text/analysis/cooccurrence.h"
#include "text/analysis/lsa.h"
#include "text/analysis/phrases.h"

Terms *
summary_terms(Summary *summary)
{
	Terms *terms = find_terms(summary);

	find_phrases(terms);
	return terms;
}

WordGraph
graph_of_terms(const Terms *terms, const RankedTerms *words, Similarity similarity)
{
	WordGraphBuilder builder = {0};

	for (int32_t i = 0; i < words->count; i++)
		builder_add_word(&builder, &(Word){.text = words->items[i].text,
										   given_number(words->items[i].weight)});
	builder.profits = similarity == SIMILARITY_LSA
						  ? relate_latently(terms, words)
						  : relate_terms(terms, words, similarity);
	return builder_finish(&builder);
}

WordGraph
analyze_summary(Summary *summary, const Options *options)
{
	const Terms *terms = summary_terms(summary);
	RankedTerms words = choose_terms(
		terms, weigh_terms(terms, (Ranking) options->ranking), options->max_words);

	return graph_of_terms(terms, &words, (Similarity) options->similarity);
}
