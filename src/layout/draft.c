#include "layout/draft.h"

#include <float.h>
#include <math.h>

#include "graph/communities.h"

#define EXTREME_PROFIT 1e100

/* On a coarser lattice, sizes would be rounded too much. */
#define MIN_LONGEST_SIDE 200

const int32_t *
find_topics(const WordGraph *graph)
{
	int32_t count = graph->graph->vertex_count;
	int32_t *topics = NEW_ARRAY(int32_t, count);
	bool are_given = false;

	for (int32_t i = 0; i < count; i++)
	{
		topics[i] = graph->words[i].cluster;
		are_given |= topics[i] != NO_TOPIC;
	}
	if (are_given)
		return topics;
	topics = find_communities(graph->graph);
	for (int32_t i = 0; i < count; i++)
		topics[i]++;
	return topics;
}

/* Sums of profits must not overflow.  Scaling by a power of two changes no comparison.
 */
static const Graph *
with_moderate_profits(const Graph *graph)
{
	double largest = graph_largest_profit(graph);

	if (largest == 0 || (largest > 1 / EXTREME_PROFIT && largest < EXTREME_PROFIT))
		return graph;

	Graph *scaled = COPY_ARRAY(Graph, graph, 1);

	scaled->edges = COPY_ARRAY(Edge, graph->edges, graph->edge_count);
	for (int32_t i = 0; i < graph->edge_count; i++)
	{
		scaled->edges[i].profit =
			MAX(ldexp(graph->edges[i].profit, -ilogb(largest)), DBL_MIN);
		host_check_interrupts_at((size_t) i);
	}
	return scaled;
}

static void
put_on_lattice(Draft *draft, const Word *words, Coordinate max_side)
{
	Problem former = draft->problem;

	draft->lattice = lattice_for_words(words, former.count, max_side);
	draft->problem = problem_create(
		lattice_sizes(draft->lattice, words, former.count, former.options),
		former.graph, former.options);
	draft->problem.topics = former.topics;
	draft->problem.words = words;
}

Draft
draft_cloud(const WordGraph *graph, const Solver *solver, const Options *options)
{
	Draft draft = {.solver = solver,
				   .problem = {.count = graph->graph->vertex_count,
							   .graph = with_moderate_profits(graph->graph),
							   .options = options,
							   .topics = find_topics(graph)}};

	draft_resize(&draft, graph->words);
	return draft;
}

void
draft_resize(Draft *draft, const Word *words)
{
	put_on_lattice(draft, words, MAX_SIDE);
}

void
draft_reach(Draft *draft, double distance)
{
	double units = distance / lattice_to_float(draft->lattice, 1);
	Coordinate longest = 0;

	if (units <= MAX_SPREAD)
		return;
	for (int32_t i = 0; i < draft->problem.count; i++)
		longest = MAX(longest, MAX(draft->problem.sizes[i].width,
								   draft->problem.sizes[i].height));

	double max_side = (double) longest * MAX_SPREAD / units;

	if (!(max_side >= MIN_LONGEST_SIDE))
		host_fail(ERROR_LIMIT, "the words are too small for the distances between them",
				  "The map is millions of times as wide as the longest word.",
				  "Give larger sizes, or a larger \"scale\".");
	put_on_lattice(draft, draft->problem.words, (Coordinate) max_side);
}
