/*
 * The paper's Star Forest: split a planar subgraph into star forests, solve each star
 * as a generalized assignment, and keep the best forest.  Linked stars extend its
 * guarantee to every graph, as doc/solvers.md proves.
 */
#include <math.h>
#include <string.h>

#include "base/sort.h"
#include "graph/planarity.h"
#include "graph/star_forests.h"
#include "layout/constructions/linked_stars.h"
#include "layout/constructions/pieces.h"
#include "layout/solvers/solvers.h"
#include "layout/constructions/star.h"

/* At an effort of 1. */
#define PLANARITY_WORK 500000
#define ASSIGNMENT_WORK 2000

#define COLORING_STEPS 100

/* For the greedy forest: how many leaves judge a centre, and how many it is offered. */
#define TYPICAL_LEAVES 8
#define OFFERED_LEAVES 24

/* Every layout's contacts split into so many forests. */
#define CONTACT_FORESTS 4

/* A share of the optimum that is well above what linked stars guarantee. */
#define AMPLE_SHARE 0.125

/* Stars that are laid out, each by itself. */
typedef struct Forest
{
	Box *boxes;
	bool *is_used;
	Groups pieces;
	double profit;
} Forest;

static Forest
empty_forest(const Problem *problem)
{
	return (Forest){.boxes = NEW_ARRAY(Box, problem->count),
					NEW_ARRAY(bool, problem->count)};
}

/* The scheme's time is exponential in 1 / epsilon, so that grows with log(effort). */
static double
epsilon_of(const Options *options)
{
	if (!options->rotate || options->effort < 1)
		return ANY_EPSILON;

	int32_t parts = 4;

	for (int64_t power = 10; (double) power <= options->effort; power *= 10)
		parts++;
	return 1.0 / parts;
}

static const int32_t *
choose_places(const Problem *problem, int32_t centre, const IndexList *leaves)
{
	Assignment assignment = star_assignment(problem, centre, leaves);

	return assign_items(&assignment, ASSIGNMENT_WORK * problem->options->effort,
						epsilon_of(problem->options));
}

static void
add_star(const Problem *problem, Forest *forest, int32_t centre,
		 const IndexList *leaves, const int32_t *places)
{
	IndexList piece = {0};

	lay_out_star(problem, centre, leaves, places, forest->boxes);
	APPEND(piece, centre);
	for (int32_t i = 0; i < leaves->count; i++)
	{
		if (places[i] == LEFT_OUT)
			continue;
		APPEND(piece, leaves->items[i]);
		forest->profit += graph_profit(problem->graph, centre, leaves->items[i]);
	}
	for (int32_t i = 0; i < piece.count; i++)
		forest->is_used[piece.items[i]] = true;
	APPEND(forest->pieces, piece);
	host_check_interrupts();
}

/* If given_places is not NULL, it has a place for each word that is a leaf. */
static Forest
realize_forest(const Problem *problem, const int32_t *centres,
			   const int32_t *given_places)
{
	Forest forest = empty_forest(problem);
	IndexList *leaves = NEW_ARRAY(IndexList, problem->count);
	IndexList *places = NEW_ARRAY(IndexList, problem->count);

	for (int32_t v = 0; v < problem->count; v++)
	{
		if (centres[v] == NO_VERTEX)
			continue;
		APPEND(leaves[centres[v]], v);
		if (given_places)
			APPEND(places[centres[v]], given_places[v]);
	}
	for (int32_t v = 0; v < problem->count; v++)
		if (leaves[v].count > 0)
			add_star(problem, &forest, v, &leaves[v],
					 given_places ? places[v].items
								  : choose_places(problem, v, &leaves[v]));
	return forest;
}

static void
keep_best_forest(const Problem *problem, StarForests stars, const int32_t *given_places,
				 Forest *best)
{
	for (int32_t i = 0; i < stars.count; i++)
	{
		Forest forest = realize_forest(problem, stars.centres[i], given_places);

		if (forest.profit >= best->profit)
			*best = forest;
	}
}

/* Takes stars from the whole graph, the most promising centre first. */
static Forest
extract_greedily(const Problem *problem)
{
	Forest forest = empty_forest(problem);
	double *promises = NEW_ARRAY(double, problem->count);
	IndexList leaves = {0};
	Arc best[OFFERED_LEAVES];

	for (int32_t v = 0; v < problem->count; v++)
		for (int32_t i = graph_best_arcs(problem->graph, v, best, TYPICAL_LEAVES) - 1;
			 i >= 0; i--)
			promises[v] += arc_profit(problem->graph, &best[i]);

	const int32_t *order = order_by_falling(promises, problem->count);

	for (int32_t i = 0; i < problem->count; i++)
	{
		if (forest.is_used[order[i]])
			continue;

		int32_t count = graph_best_arcs(problem->graph, order[i], best, OFFERED_LEAVES);

		leaves.count = 0;
		for (int32_t j = 0; j < count; j++)
			if (!forest.is_used[best[j].to])
				APPEND(leaves, best[j].to);
		if (leaves.count > 0)
			add_star(problem, &forest, order[i], &leaves,
					 choose_places(problem, order[i], &leaves));
	}
	return forest;
}

/* If the graph is itself a star forest, the centres of its stars; else NULL. */
static int32_t *
find_own_centres(const Graph *graph)
{
	int32_t *centres = filled_indexes(graph->vertex_count, NO_VERTEX);

	for (int32_t i = 0; i < graph->edge_count; i++)
	{
		Edge edge = graph->edges[i];

		if (graph_degree(graph, edge.v) == 1)
			centres[edge.v] = edge.u;
		else if (graph_degree(graph, edge.u) == 1)
			centres[edge.u] = edge.v;
		else
			return NULL;
	}
	return centres;
}

/* In each forest of contacts, a word has at most one parent. */
static double
bound_on_optimum(const Graph *graph)
{
	Arc best[CONTACT_FORESTS];
	double bound = 0;

	for (int32_t v = 0; v < graph->vertex_count; v++)
	{
		for (int32_t i = graph_best_arcs(graph, v, best, CONTACT_FORESTS) - 1; i >= 0;
			 i--)
			bound += arc_profit(graph, &best[i]);
		host_check_interrupts();
	}
	return bound;
}

void
solve_star_forest(const Problem *problem, Box *boxes)
{
	StarForests stars = {.count = 1, {find_own_centres(problem->graph)}};
	Forest best = extract_greedily(problem);

	if (stars.centres[0] == NULL)
		stars = partition_into_stars(
			heavy_planar_subgraph(problem->graph,
								  PLANARITY_WORK * problem->options->effort),
			COLORING_STEPS);
	keep_best_forest(problem, stars, NULL, &best);
	if (best.profit < AMPLE_SHARE * bound_on_optimum(problem->graph))
	{
		LinkedStars linked =
			link_stars(problem, ASSIGNMENT_WORK * problem->options->effort);

		keep_best_forest(problem, partition_links(linked.centres, problem->count),
						 linked.places, &best);
	}
	for (int32_t v = 0; v < problem->count; v++)
		if (!best.is_used[v])
			add_star(problem, &best, v, &(IndexList){0}, NULL);
	join_pieces(problem, &best.pieces, best.boxes);
	memcpy(boxes, best.boxes, (size_t) problem->count * sizeof(Box));
}
