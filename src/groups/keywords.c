#include "groups/keywords.h"

#include "text/analysis/analysis.h"
#include "text/analysis/applied_terms.h"
#include "text/summary/counting_options.h"
#include "text/summary/duplicates.h"
#include "text/summary/inclusion.h"

double *
weigh_keywords(const Terms *corpus, const Usage *own, const Usage *others,
			   bool is_included)
{
	double *weights = NEW_ARRAY(double, corpus->terms.count);

	for (int32_t term = 0; term < corpus->terms.count; term++)
	{
		double score = is_term_shown(corpus, term)
						   ? usage_difference(own, others, is_included, term)
						   : 0;

		weights[term] = MAX(score, 0);
		host_check_interrupts_at((size_t) term);
	}
	return weights;
}

/* Pairs are not needed of a reference. */
static void
check_comparable(const Summary *corpus, const Summary *reference)
{
	CountingOptions options = *reference->options;

	options.pairs = corpus->options->pairs;
	check_agreeing_options(corpus->options, &options, "compare");
}

/* As far as counts can tell. */
static bool
could_include(const Terms *reference, const Terms *corpus)
{
	for (int32_t term = 0; term < corpus->terms.count; term++)
		if (reference->terms.items[term].count < corpus->terms.items[term].count)
			return false;
	return reference->summary->documents >= corpus->summary->documents;
}

static bool
is_corpus_included(const Summary *corpus, const Summary *reference, bool is_possible,
				   const Options *options, bool *is_guess)
{
	if (option_is_given(options, "reference_includes"))
	{
		if (options->reference_includes && !is_possible)
			host_fail(ERROR_INVALID_VALUE, "the reference does not include the corpus",
					  "It has fewer rows, or one of the words less often.",
					  "Leave out option \"reference_includes\".");
		return options->reference_includes;
	}

	Inclusion inclusion = is_possible ? find_rows_in(reference, corpus) : ROWS_MISSING;

	*is_guess = inclusion == ROWS_UNKNOWN;
	return inclusion != ROWS_MISSING;
}

Keywords
find_keywords(Summary *corpus, Summary *reference, const Options *options)
{
	check_comparable(corpus, reference);

	Keywords keywords = {0};
	const Terms *terms = summary_terms(corpus, options);
	const Terms *in_reference = apply_terms(
		terms, options->deduplicate ? without_duplicates(reference) : reference);
	bool is_included =
		is_corpus_included(corpus, reference, could_include(in_reference, terms),
						   options, &keywords.guessed_inclusion);
	Usage own = measure_usage(terms);
	Usage others = measure_usage(in_reference);
	RankedTerms words = choose_terms(
		terms, weigh_keywords(terms, &own, &others, is_included), options->max_words);

	keywords.graph = graph_of_terms(terms, &words, (Similarity) options->similarity);
	return keywords;
}
