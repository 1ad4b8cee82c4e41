/*
 * The optimum, by branch and bound over the set of edges to realize.  Whether a set can
 * be realized is decided by exhaustive search.
 */
#include <math.h>
#include <string.h>

#include "layout/constructions/exhaustive.h"
#include "layout/constructions/pieces.h"
#include "layout/solvers/solvers.h"

_Static_assert(MAX_EXACT_WORDS *(MAX_EXACT_WORDS - 1) / 2 <= 64,
			   "a set of edges has 64 bits");

typedef uint64_t EdgeSet;

typedef struct Optimizer
{
	Problem problem; /* with the boxes turned as they are being tried */
	Edge *edges;     /* the most profitable first */
	int32_t edge_count;
	LIST_OF(EdgeSet) impossible;
	Box *best;
	EdgeSet best_contacts;
	double best_profit;
} Optimizer;

static EdgeSet
edge_bit(int32_t edge)
{
	return UINT64_C(1) << (edge & 63);
}

static double
profit_of(const Optimizer *optimizer, EdgeSet set)
{
	double profit = 0;

	for (; set != 0; set &= set - 1)
		profit += optimizer->edges[__builtin_ctzll(set)].profit;
	return profit;
}

/* Returns whether the set can be realized, and if so, all that one such layout
 * realizes. */
static bool
realize_set(Optimizer *optimizer, EdgeSet set, EdgeSet *contacts)
{
	Edge edges[64];
	Box boxes[MAX_EXACT_WORDS];
	int32_t count = 0;
	double work = INFINITY;

	for (; set != 0; set &= set - 1)
		edges[count++] = optimizer->edges[__builtin_ctzll(set)];
	if (realize_exhaustively(&optimizer->problem, edges, count, 0, &work, boxes) !=
		VERDICT_YES)
		return false;
	*contacts = 0;
	for (int32_t i = 0; i < optimizer->edge_count; i++)
		if (contact_between_boxes(boxes[optimizer->edges[i].u],
								  boxes[optimizer->edges[i].v]) >=
			optimizer->problem.min_contact)
			*contacts |= edge_bit(i);
	if (profit_of(optimizer, *contacts) > optimizer->best_profit)
	{
		optimizer->best_profit = profit_of(optimizer, *contacts);
		optimizer->best_contacts = *contacts;
		memcpy(optimizer->best, boxes, (size_t) optimizer->problem.count * sizeof(Box));
	}
	return true;
}

/* Remembers a smallest part of the set that is impossible too, as that rules out more.
 */
static void
learn_impossible(Optimizer *optimizer, EdgeSet set)
{
	EdgeSet contacts;

	for (int32_t i = optimizer->edge_count - 1; i >= 0; i--)
		if ((set & edge_bit(i)) != 0 &&
			!realize_set(optimizer, set & ~edge_bit(i), &contacts))
			set &= ~edge_bit(i);
	APPEND(optimizer->impossible, set);
}

/*
 * The most profit of a set between chosen and allowed.  Each impossible set within
 * allowed costs one open edge, so it is charged the cheapest of what is left of their
 * profits.
 */
static double
bound_between(const Optimizer *optimizer, EdgeSet chosen, EdgeSet allowed)
{
	double bound = profit_of(optimizer, allowed);
	double left[64];

	for (int32_t i = 0; i < optimizer->edge_count; i++)
		left[i] = optimizer->edges[i].profit;
	for (int32_t i = 0; i < optimizer->impossible.count; i++)
	{
		EdgeSet open = optimizer->impossible.items[i] & ~chosen;
		double charge = INFINITY;

		if ((open & ~allowed) != 0)
			continue;
		for (EdgeSet rest = open; rest != 0; rest &= rest - 1)
			charge = MIN(charge, left[__builtin_ctzll(rest)]);
		for (EdgeSet rest = open; rest != 0; rest &= rest - 1)
			left[__builtin_ctzll(rest)] -= charge;
		bound -= charge;
	}
	return bound;
}

/* Some layout realizes the chosen edges, and with them those in contacts. */
static void
branch(Optimizer *optimizer, EdgeSet chosen, EdgeSet allowed, EdgeSet contacts)
{
	host_check_interrupts();
	while (chosen != allowed &&
		   bound_between(optimizer, chosen, allowed) > optimizer->best_profit)
	{
		EdgeSet edge = edge_bit(__builtin_ctzll(allowed & ~chosen));
		EdgeSet new_contacts = contacts;

		if (bound_between(optimizer, chosen | edge, allowed) > optimizer->best_profit)
		{
			if ((contacts & edge) != 0 ||
				realize_set(optimizer, chosen | edge, &new_contacts))
				branch(optimizer, chosen | edge, allowed, new_contacts);
			else
				learn_impossible(optimizer, chosen | edge);
		}
		allowed &= ~edge;
	}
}

static Groups
best_pieces(const Optimizer *optimizer)
{
	EdgeList realized = {0};

	for (EdgeSet set = optimizer->best_contacts; set != 0; set &= set - 1)
		APPEND(realized, optimizer->edges[__builtin_ctzll(set)]);
	return find_components(graph_create(optimizer->problem.count, realized));
}

void
solve_exact(const Problem *problem, Box *boxes)
{
	const Graph *graph = problem->graph;
	const int32_t *order = graph_edges_by_profit(graph);
	Optimizer optimizer = {.problem = *problem,
						   NEW_ARRAY(Edge, graph->edge_count),
						   graph->edge_count,
						   .best = boxes,
						   .best_profit = -1};
	BoxSize sizes[MAX_EXACT_WORDS];
	EdgeSet contacts = 0;

	for (int32_t i = 0; i < graph->edge_count; i++)
		optimizer.edges[i] = graph->edges[order[i]];
	optimizer.problem.sizes = sizes;
	for (uint32_t turns = 0; turns < count_turnings(problem); turns++)
	{
		if (!turn_sizes(problem, turns, sizes))
			continue;
		optimizer.impossible.count = 0;
		realize_set(&optimizer, 0, &contacts);
		branch(&optimizer, 0, edge_bit(graph->edge_count) - 1, contacts);
	}

	Groups pieces = best_pieces(&optimizer);

	join_pieces(problem, &pieces, boxes);
}
