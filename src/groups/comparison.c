#include "groups/comparison.h"

#include "groups/keywords.h"
#include "text/analysis/analysis.h"

typedef struct Contender
{
	const Terms *terms;
	int64_t total; /* of its words */
	RankedTerms best;
} Contender;

static double
rate_of(const Contender *contender, int32_t term)
{
	return (double) contender->terms->terms.items[term].count /
		   (double) contender->total;
}

/*
 * A larger group has larger scores, so those cannot say whose a word is.  Of the groups
 * that have it among their best, it goes to that which uses it at the highest rate.
 */
static const Contender **
find_owners(const Contender *contenders, int32_t count)
{
	const Contender **owners =
		NEW_ARRAY(const Contender *, contenders->terms->terms.count);

	for (const Contender *contender = contenders; contender < contenders + count;
		 contender++)
	{
		for (int32_t i = 0; i < contender->best.count; i++)
		{
			int32_t term = contender->best.items[i].term;

			if (owners[term] == NULL ||
				rate_of(contender, term) > rate_of(owners[term], term))
				owners[term] = contender;
		}
	}
	return owners;
}

/* Their mean weight is 1, so that all groups get about the same room. */
static RankedTerms
take_share(const Contender *contender, const Contender **owners, const Names *taken,
		   int32_t share)
{
	RankedTerms words = {0};
	double sum = 0;

	for (int32_t i = 0; i < contender->best.count && words.count < share; i++)
	{
		RankedTerm word = contender->best.items[i];

		if (owners[word.term] != contender ||
			names_find(taken, word.text, strlen(word.text)) != NO_NAME)
			continue;
		APPEND(words, word);
		sum += word.weight;
	}
	for (int32_t i = 0; i < words.count; i++)
		words.items[i].weight *= words.count / sum;
	return words;
}

static void
add_zone(WordGraphBuilder *builder, const WordGraph *zone, int32_t cluster)
{
	int32_t first = builder->words.count;

	for (int32_t i = 0; i < zone->graph->vertex_count; i++)
	{
		Word word = zone->words[i];

		word.cluster = cluster;
		builder_add_word(builder, &word);
	}
	for (const Edge *edge = zone->graph->edges;
		 edge < zone->graph->edges + zone->graph->edge_count; edge++)
	{
		builder_add_edge(builder,
						 (Edge){first + edge->u, first + edge->v, edge->profit});
		host_check_interrupts();
	}
}

WordGraph
compare_groups(TextGroups *groups, const Options *options)
{
	int32_t count = groups->summaries.count;
	const Terms *all = text_groups_terms(groups);
	TermCounts whole = counts_of_terms(all);
	Contender contenders[MAX_LABELS];
	WordGraphBuilder builder = {0};

	for (int32_t i = 0; i < count; i++)
	{
		Contender *contender = &contenders[i];

		contender->terms =
			apply_terms_to_part(all, groups->summaries.items[i], &contender->total);

		double *weights = weigh_against_rest(contender->terms, whole);

		/* More than its share, as some will go to others. */
		contender->best = choose_terms(contender->terms, weights, options->max_words);
		host_free(weights);
	}

	const Contender **owners = find_owners(contenders, count);

	for (int32_t i = 0; i < count; i++)
	{
		RankedTerms words = take_share(&contenders[i], owners, &builder.names,
									   (options->max_words + count - 1 - i) / count);
		WordGraph zone = graph_of_terms(contenders[i].terms, &words,
										(Similarity) options->similarity);

		add_zone(&builder, &zone, i + 1);
	}
	return builder_finish(&builder);
}
