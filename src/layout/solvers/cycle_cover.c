/*
 * The paper's Cycle Cover: realize a heavy set of disjoint cycles and paths.
 */
#include <math.h>

#include "graph/cover.h"
#include "layout/constructions/cycle.h"
#include "layout/constructions/pieces.h"
#include "layout/solvers/solvers.h"

/* The widest that a piece should be, as a share of the cloud's width. */
#define PIECE_WIDTH 0.25

typedef struct Cutter
{
	const Problem *problem;
	double max_length;   /* of both channels together */
	double spare_profit; /* above the guarantee */
	Groups pieces;
} Cutter;

static double
length_of(const Problem *problem, const int32_t *chain, int32_t count)
{
	double length = 0;

	for (int32_t i = 0; i < count; i++)
		length += (double) problem->sizes[chain[i]].width;
	return length;
}

static double
profit_before(const Problem *problem, const IndexList *chain, int32_t place)
{
	return graph_profit(problem->graph,
						chain->items[(place + chain->count - 1) % chain->count],
						chain->items[place]);
}

/* Turns a cycle so that its lightest edge joins the last box to the first. */
static IndexList
opened_cycle(const Problem *problem, const IndexList *chain)
{
	IndexList path = {0};
	int32_t first = 0;

	for (int32_t i = 1; i < chain->count; i++)
		if (profit_before(problem, chain, i) < profit_before(problem, chain, first))
			first = i;
	for (int32_t i = 0; i < chain->count; i++)
		APPEND(path, chain->items[(first + i) % chain->count]);
	return path;
}

/* The lightest edge that ends a piece of at least half the greatest length. */
static int32_t
find_cut(const Cutter *cutter, const IndexList *path, int32_t start)
{
	double length = 0;
	int32_t cut = start + 1;

	for (int32_t i = start; i < path->count; i++)
	{
		bool is_short = 2 * length < cutter->max_length;

		if (i > start && (is_short || profit_before(cutter->problem, path, i) <
										  profit_before(cutter->problem, path, cut)))
			cut = i;
		length += (double) cutter->problem->sizes[path->items[i]].width;
		if (length > cutter->max_length && i > start)
			return cut;
	}
	return path->count;
}

/* A long chain would be a thin strip.  It is cut, but never below the guarantee. */
static void
cut_chain(Cutter *cutter, const IndexList *chain)
{
	if (chain->count <= 3 ||
		length_of(cutter->problem, chain->items, chain->count) <= cutter->max_length)
	{
		APPEND(cutter->pieces, *chain);
		return;
	}

	IndexList path = opened_cycle(cutter->problem, chain);
	double opening = profit_before(cutter->problem, &path, 0);

	for (int32_t start = 0, end; start < path.count; start = end)
	{
		end = find_cut(cutter, &path, start);

		double loss = end < path.count ? profit_before(cutter->problem, &path, end) +
											 (start == 0 ? opening : 0)
									   : 0;

		if (loss >= cutter->spare_profit)
			end = path.count;
		else
			cutter->spare_profit -= loss;
		APPEND(cutter->pieces,
			   (IndexList){path.items + start, end - start, end - start});
	}
}

void
solve_cycle_cover(const Problem *problem, Box *boxes)
{
	const Graph *cover = heavy_cover(problem->graph);
	Groups chains = find_chains(cover);
	Cutter cutter = {.problem = problem,
					 4 * PIECE_WIDTH * problem_ellipse(problem, 0.7).x,
					 graph_total_profit(cover) - cover_guarantee(problem->graph)};

	if (problem->options->compactness == 0)
		cutter.max_length = INFINITY;
	for (int32_t i = 0; i < chains.count; i++)
		cut_chain(&cutter, &chains.items[i]);
	for (int32_t i = 0; i < cutter.pieces.count; i++)
		lay_out_cycle(problem, cutter.pieces.items[i].items,
					  cutter.pieces.items[i].count, boxes);
	join_pieces(problem, &cutter.pieces, boxes);
}
