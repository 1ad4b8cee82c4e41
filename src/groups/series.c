#include "groups/series.h"

#include "base/limits.h"
#include "base/sort.h"
#include "graph/communities.h"
#include "text/analysis/analysis.h"
#include "text/analysis/row_weights.h"

/* Of each word in each frame.  They are all that communities are found from. */
#define TIES_PER_WORD 6

/* All frames are in memory together. */
#define MAX_SERIES_WORDS 1000000
#define MAX_SERIES_PROFITS (4 * (int64_t) MAX_PROFITS)

/* Frees all that it needs, which is as much as the terms of all frames. */
static WordGraph
analyze_frame(const Terms *all, Summary *summary, const Options *options,
			  double *word_total)
{
	Scope *caller = host_current_scope();
	Scope *scope = host_open_scope();
	const Terms *terms = terms_of_group(all, summary, options);
	double rows = weight_of_rows(terms);
	double total = total_weight(terms);
	RankedTerms words = choose_terms(
		terms, weigh_terms(terms, (Ranking) options->ranking), options->max_words);

	for (int32_t i = 0; i < words.count; i++)
		words.items[i].weight = options->ranking == RANKING_ROWS
									? words.items[i].weight / rows
									: term_weight(terms, words.items[i].term) / total;

	WordGraph graph = graph_of_terms(terms, &words, (Similarity) options->similarity);
	int32_t edge_count = graph.graph->edge_count;

	*word_total = total;
	host_switch_scope(caller);
	graph = (WordGraph){
		COPY_ARRAY(Word, graph.words, words.count),
		graph_create(words.count,
					 (EdgeList){COPY_ARRAY(Edge, graph.graph->edges, edge_count),
								edge_count, edge_count})};
	for (int32_t i = 0; i < words.count; i++)
		graph.words[i].text = copy_string(graph.words[i].text);
	host_close_scope(scope);
	return graph;
}

int32_t
series_word_number(const Series *series, const Word *word)
{
	return names_find(&series->words, word->text, strlen(word->text));
}

/* By their weights in all frames, so that the heaviest word is in topic 1. */
static void
number_words(Series *series)
{
	Names names = {0};
	LIST_OF(double) weights = {0};

	for (const WordGraph *frame = series->frames;
		 frame < series->frames + series->count; frame++)
	{
		for (const Word *word = frame->words;
			 word < frame->words + frame->graph->vertex_count; word++)
		{
			int32_t number = names_add(&names, word->text, strlen(word->text));

			if (number == weights.count)
				APPEND(weights, 0);
			weights.items[number] += word->weight.value;
		}
		host_check_interrupts();
	}

	const int32_t *order = order_by_falling(weights.items, weights.count);

	for (int32_t i = 0; i < weights.count; i++)
	{
		names_add(&series->words, names_get(&names, order[i]),
				  names_length(&names, order[i]));
		host_check_interrupts_at((size_t) i);
	}
}

static void
add_ties(EdgeList *ties, const Series *series, const WordGraph *frame)
{
	for (int32_t v = 0; v < frame->graph->vertex_count; v++)
	{
		Arc best[TIES_PER_WORD];
		int32_t count = graph_best_arcs(frame->graph, v, best, TIES_PER_WORD);

		for (int32_t i = 0; i < count; i++)
			APPEND(*ties, (Edge){series_word_number(series, &frame->words[v]),
								 series_word_number(series, &frame->words[best[i].to]),
								 arc_profit(frame->graph, &best[i])});
		host_check_interrupts();
	}
}

/* The communities of the frames' profits, summed. */
static void
give_topics(Series *series)
{
	Scope *scope = host_open_scope();
	EdgeList ties = {0};

	for (int32_t i = 0; i < series->count; i++)
		add_ties(&ties, series, &series->frames[i]);

	const int32_t *topics =
		find_communities(graph_of_sums(names_count(&series->words), &ties));

	for (WordGraph *frame = series->frames; frame < series->frames + series->count;
		 frame++)
	{
		for (int32_t i = 0; i < frame->graph->vertex_count; i++)
			frame->words[i].cluster =
				1 + topics[series_word_number(series, &frame->words[i])];
		host_check_interrupts();
	}
	host_close_scope(scope);
}

Series
analyze_series(TextGroups *groups, const Options *options)
{
	const Terms *all = text_groups_terms(groups, options);
	Series series = {.count = groups->summaries.count,
					 NEW_ARRAY(WordGraph, groups->summaries.count),
					 NEW_ARRAY(double, groups->summaries.count)};
	int64_t words = 0;
	int64_t profits = 0;

	for (int32_t i = 0; i < series.count; i++)
	{
		series.frames[i] =
			analyze_frame(all, groups->summaries.items[i], options, &series.totals[i]);
		words += series.frames[i].graph->vertex_count;
		profits += series.frames[i].graph->edge_count;
		if (words > MAX_SERIES_WORDS || profits > MAX_SERIES_PROFITS)
			host_fail(ERROR_LIMIT,
					  format_string("the frames of a series cannot have more than %d "
									"words or %lld profits in all",
									MAX_SERIES_WORDS, (long long) MAX_SERIES_PROFITS),
					  NULL, "Lower option \"max_words\", or use fewer frames.");
	}
	number_words(&series);
	give_topics(&series);
	return series;
}
