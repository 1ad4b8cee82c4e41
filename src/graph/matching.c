/*
 * The Hungarian method, by shortest augmenting paths.  An edge's slack is its tail's
 * price plus its head's less its profit: never negative, and 0 if it is matched.
 */
#include "graph/matching.h"

#include <math.h>

#include "base/heap.h"

typedef struct Matcher
{
	const Graph *graph;
	const int32_t *tails;
	double *tail_prices;
	double *head_prices;
	int32_t *edge_of_tail; /* the matched one, or NO_EDGE */
	int32_t *edge_of_head;

	/* Of the heads, in the current search. */
	double *distances;
	int32_t *reached_by;
	bool *is_settled;
	IndexList reached;
	Heap heap;
} Matcher;

static int32_t
head_of(const Matcher *matcher, int32_t edge)
{
	return matcher->graph->edges[edge].u + matcher->graph->edges[edge].v -
		   matcher->tails[edge];
}

static void
relax_edges(Matcher *matcher, int32_t tail, double distance)
{
	FOR_EACH_ARC (arc, matcher->graph, tail)
	{
		if (matcher->tails[arc->edge] != tail || matcher->is_settled[arc->to])
			continue;

		double slack = matcher->tail_prices[tail] + matcher->head_prices[arc->to] -
					   arc_profit(matcher->graph, arc);

		if (distance + slack >= matcher->distances[arc->to])
			continue;
		if (isinf(matcher->distances[arc->to]))
			APPEND(matcher->reached, arc->to);
		matcher->distances[arc->to] = distance + slack;
		matcher->reached_by[arc->to] = arc->edge;
		heap_push(&matcher->heap, distance + slack, arc->to);
	}
	host_check_interrupts();
}

/* Returns the head at which the cheapest path ends: it is free, or its tail gives it
 * up. */
static int32_t
find_path(Matcher *matcher, int32_t root, double *length)
{
	int32_t last = NO_VERTEX;

	*length = matcher->tail_prices[root];
	relax_edges(matcher, root, 0);
	while (matcher->heap.count > 0 && matcher->heap.items[0].key < *length)
	{
		HeapEntry nearest = heap_pop(&matcher->heap);
		int32_t edge = matcher->edge_of_head[nearest.item];

		if (matcher->is_settled[nearest.item])
			continue;
		matcher->is_settled[nearest.item] = true;

		double ending_here =
			nearest.key +
			(edge == NO_EDGE ? 0 : matcher->tail_prices[matcher->tails[edge]]);

		if (ending_here < *length)
		{
			*length = ending_here;
			last = nearest.item;
		}
		if (edge != NO_EDGE)
			relax_edges(matcher, matcher->tails[edge], nearest.key);
	}
	return last;
}

static void
update_prices(Matcher *matcher, int32_t root, double length)
{
	matcher->tail_prices[root] -= length;
	for (int32_t i = 0; i < matcher->reached.count; i++)
	{
		int32_t head = matcher->reached.items[i];

		if (matcher->is_settled[head] && matcher->edge_of_head[head] != NO_EDGE)
		{
			matcher->head_prices[head] += length - matcher->distances[head];
			matcher->tail_prices[matcher->tails[matcher->edge_of_head[head]]] -=
				length - matcher->distances[head];
		}
		matcher->distances[head] = INFINITY;
		matcher->is_settled[head] = false;
	}
	matcher->reached.count = matcher->heap.count = 0;
}

static void
augment(Matcher *matcher, int32_t head)
{
	if (head != NO_VERTEX && matcher->edge_of_head[head] != NO_EDGE)
		matcher->edge_of_tail[matcher->tails[matcher->edge_of_head[head]]] = NO_EDGE;
	while (head != NO_VERTEX)
	{
		int32_t edge = matcher->reached_by[head];
		int32_t former = matcher->edge_of_tail[matcher->tails[edge]];

		matcher->edge_of_head[head] = matcher->edge_of_tail[matcher->tails[edge]] =
			edge;
		head = former == NO_EDGE ? NO_VERTEX : head_of(matcher, former);
	}
}

IndexList
match_tails_to_heads(const Graph *graph, const int32_t *tails)
{
	int32_t count = graph->vertex_count;
	double largest = graph_largest_profit(graph);
	Matcher matcher = {
		.graph = graph,
		.tails = tails,
		.tail_prices = NEW_ARRAY(double, count),
		.head_prices = NEW_ARRAY(double, count),
		.edge_of_tail = filled_indexes(count, NO_EDGE),
		.edge_of_head = filled_indexes(count, NO_EDGE),
		.distances = NEW_ARRAY(double, count),
		.reached_by = NEW_ARRAY(int32_t, count),
		.is_settled = NEW_ARRAY(bool, count),
	};
	IndexList matched = {0};

	for (int32_t v = 0; v < count; v++)
	{
		matcher.tail_prices[v] = largest;
		matcher.distances[v] = INFINITY;
	}
	for (int32_t root = 0; root < count; root++)
	{
		double length;
		int32_t last = find_path(&matcher, root, &length);

		update_prices(&matcher, root, length);
		augment(&matcher, last);
	}
	for (int32_t v = 0; v < count; v++)
		if (matcher.edge_of_tail[v] != NO_EDGE)
			APPEND(matched, matcher.edge_of_tail[v]);
	return matched;
}
