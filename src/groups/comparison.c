#include "groups/comparison.h"

#include <math.h>

#include "base/elementary.h"
#include "groups/keywords.h"
#include "text/analysis/analysis.h"

/* Unless max_words is given, it grows so that each group can have so many. */
#define MIN_GROUP_WORDS 5

typedef struct Contender
{
	RankedTerms best;
	double *rates; /* of those */
} Contender;

/* The group that has a term so far. */
typedef struct Claim
{
	const Contender *owner;
	double rate;
} Claim;

/* Frees all that it needs, which is as much as the terms of all groups. */
static Contender
find_best(const Terms *all, const Usage *whole, Summary *group, const Options *options,
		  int32_t limit)
{
	Scope *caller = host_current_scope();
	Scope *scope = host_open_scope();
	const Terms *terms = terms_of_group(all, group, options);
	Usage own = measure_usage(terms);
	RankedTerms best =
		choose_terms(terms, weigh_keywords(terms, &own, whole, true), limit);

	host_switch_scope(caller);

	Contender contender = {.rates = NEW_ARRAY(double, best.count)};

	for (int32_t i = 0; i < best.count; i++)
	{
		best.items[i].text = copy_string(best.items[i].text);
		APPEND(contender.best, best.items[i]);
		contender.rates[i] = own.terms[best.items[i].term].count / own.rows.total;
	}
	host_close_scope(scope);
	return contender;
}

/*
 * A larger group has larger scores, so those cannot say whose a word is.  Of the groups
 * that have it among their best, it goes to that which uses it at the highest rate.
 */
static void
stake_claims(Claim *claims, const Contender *contender)
{
	for (int32_t i = 0; i < contender->best.count; i++)
	{
		Claim *claim = &claims[contender->best.items[i].term];

		if (contender->rates[i] > claim->rate)
			*claim = (Claim){contender, contender->rates[i]};
	}
}

/* Their mean weight is 1, so that all groups get about the same room. */
static RankedTerms
take_share(const Contender *contender, const Claim *claims, const Names *taken,
		   int32_t share)
{
	RankedTerms words = {0};
	double sum = 0;

	for (int32_t i = 0; i < contender->best.count && words.count < share; i++)
	{
		RankedTerm word = contender->best.items[i];

		if (claims[word.term].owner != contender ||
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
add_zone(WordGraphBuilder *builder, const Terms *all, Summary *group,
		 const RankedTerms *words, int32_t cluster, Similarity similarity)
{
	Scope *caller = host_current_scope();
	Scope *scope = host_open_scope();
	WordGraph zone =
		graph_of_terms(apply_terms_to_group(all, group), words, similarity);
	int32_t first = builder->words.count;

	host_switch_scope(caller);
	for (int32_t i = 0; i < zone.graph->vertex_count; i++)
	{
		Word word = zone.words[i];

		word.text = copy_string(word.text);
		word.cluster = cluster;
		builder_add_word(builder, &word);
	}
	for (const Edge *edge = zone.graph->edges;
		 edge < zone.graph->edges + zone.graph->edge_count; edge++)
	{
		builder_add_edge(builder,
						 (Edge){first + edge->u, first + edge->v, edge->profit});
		host_check_interrupts();
	}
	host_close_scope(scope);
}

Comparison
compare_groups(TextGroups *groups, const Options *options)
{
	int32_t count = groups->summaries.count;
	int32_t max_words = option_is_given(options, "max_words")
							? options->max_words
							: MAX(options->max_words, MIN_GROUP_WORDS * count);
	const Terms *all = text_groups_terms(groups, options);
	Usage whole = measure_usage(all);
	Contender *contenders = NEW_ARRAY(Contender, count);
	Claim *claims = NEW_ARRAY(Claim, all->terms.count);
	Comparison comparison = {0};
	WordGraphBuilder builder = {0};

	/* The greatest of n normal values seldom passes the root of 2 ln n. */
	double beyond_chance = sqrt(2 * portable_log((double) all->terms.count * count));

	for (int32_t i = 0; i < count; i++)
	{
		const RankedTerms *best = &contenders[i].best;

		/* More than its share, as some will go to others. */
		contenders[i] =
			find_best(all, &whole, groups->summaries.items[i], options, max_words);
		stake_claims(claims, &contenders[i]);
		comparison.is_distinct[i] =
			best->count > 0 && best->items[0].weight > beyond_chance;
	}
	for (int32_t i = 0; i < count; i++)
	{
		RankedTerms words = take_share(&contenders[i], claims, &builder.names,
									   (max_words + count - 1 - i) / count);

		add_zone(&builder, all, groups->summaries.items[i], &words, i + 1,
				 (Similarity) options->similarity);
	}
	comparison.graph = builder_finish(&builder);
	return comparison;
}
