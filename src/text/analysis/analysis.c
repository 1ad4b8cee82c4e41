#include "text/analysis/analysis.h"

#include "text/analysis/cooccurrence.h"
#include "text/analysis/dispersion.h"
#include "text/analysis/lsa.h"
#include "text/analysis/phrases.h"
#include "text/analysis/row_weights.h"
#include "text/analysis/tally_view.h"
#include "text/summary/duplicates.h"

Terms *
summary_terms(Summary *summary, const Options *options)
{
	Terms *terms =
		find_terms(options->deduplicate ? without_duplicates(summary) : summary);

	find_phrases(terms);
	weigh_rows(terms);
	hide_rare_terms(terms, options->min_rows);
	return terms;
}

bool
needs_sentences(const Options *options)
{
	return options->counting.sample == 0 &&
		   (options->deduplicate || options->ranking == RANKING_LEXRANK);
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
	bool needs_all_words = options->deduplicate || options->min_rows > 1 ||
						   options->ranking == RANKING_TFIDF ||
						   options->ranking == RANKING_LEXRANK;
	const Terms *terms =
		summary_terms(needs_all_words ? summary
									  : view_of_heaviest(summary, options->max_words,
														 (Ranking) options->ranking),
					  options);
	RankedTerms words = choose_terms(
		terms, weigh_terms(terms, (Ranking) options->ranking), options->max_words);

	return graph_of_terms(terms, &words, (Similarity) options->similarity);
}
