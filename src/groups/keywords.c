/*
 * The log odds ratio with an informative Dirichlet prior, over its standard deviation
 * (Monroe, Colaresi and Quinn, 2008).
 */
#include "groups/keywords.h"

#include <math.h>

#include "base/elementary.h"
#include "text/analysis/analysis.h"
#include "text/summary/counting_options.h"

/* A word occurs so often among so many. */
typedef struct Usage
{
	double count;
	double total;
} Usage;

static double
log_odds(Usage usage, Usage prior)
{
	return portable_log((usage.count + prior.count) /
						((usage.total - usage.count) + (prior.total - prior.count)));
}

/*
 * The prior has the rates of both sides together, and the geometric mean of their
 * sizes. A smaller one would let common words beat those that the other side lacks, and
 * a larger one would drown a small side.
 */
static double
z_score(Usage own, Usage other)
{
	if (own.count * other.total <= other.count * own.total)
		return 0;

	double size = sqrt(own.total * other.total);
	Usage prior = {size * (own.count + other.count) / (own.total + other.total), size};

	return (log_odds(own, prior) - log_odds(other, prior)) /
		   sqrt(1 / (own.count + prior.count) + 1 / (other.count + prior.count));
}

double *
weigh_against_rest(const Terms *corpus, TermCounts whole)
{
	TermCounts own = counts_of_terms(corpus);
	double *weights = NEW_ARRAY(double, corpus->terms.count);

	for (int32_t term = 0; term < corpus->terms.count; term++)
	{
		int64_t elsewhere = MAX(0, whole.of[term] - own.of[term]);

		if (is_term_shown(corpus, term))
			weights[term] = z_score(
				(Usage){(double) own.of[term], (double) own.total},
				(Usage){(double) elsewhere, (double) (whole.total - own.total)});
		host_check_interrupts_at((size_t) term);
	}
	host_free(own.of);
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
includes(const Terms *reference, const Terms *corpus)
{
	for (int32_t term = 0; term < corpus->terms.count; term++)
		if (reference->terms.items[term].count < corpus->terms.items[term].count)
			return false;
	return reference->summary->documents > corpus->summary->documents;
}

WordGraph
find_keywords(Summary *corpus, Summary *reference, const Options *options)
{
	check_comparable(corpus, reference);

	const Terms *terms = summary_terms(corpus);
	int64_t reference_total;
	const Terms *in_reference = apply_terms(terms, reference, &reference_total);
	TermCounts whole = {counts_of_terms(in_reference).of, reference_total};

	if (!includes(in_reference, terms))
	{
		TermCounts own = counts_of_terms(terms);

		for (int32_t term = 0; term < terms->terms.count; term++)
			whole.of[term] += own.of[term];
		whole.total += own.total;
	}

	RankedTerms words =
		choose_terms(terms, weigh_against_rest(terms, whole), options->max_words);

	return graph_of_terms(terms, &words, (Similarity) options->similarity);
}
