#include "graph/cover.h"

#include "graph/matching.h"

double
cover_guarantee(const Graph *graph)
{
	int32_t cover_count = (graph_max_degree(graph) + 1) / 2;

	return graph_total_profit(graph) / MAX(cover_count, 1);
}

/* Orients edges along a trail until it is stuck. */
static void
orient_trail(const Graph *graph, int32_t vertex, int32_t *next_arcs, int32_t *degrees,
			 int32_t *tails)
{
	while (degrees[vertex] > 0)
	{
		Arc arc = graph->arcs[next_arcs[vertex]++];

		host_check_interrupts_at((size_t) next_arcs[vertex]);
		if (tails[arc.edge] != NO_VERTEX)
			continue;
		tails[arc.edge] = vertex;
		degrees[vertex]--;
		degrees[arc.to]--;
		vertex = arc.to;
	}
}

/*
 * Petersen's argument.  Orient the edges so that each vertex is left and entered about
 * equally often.  The graph of tails and heads then has degree at most ceil(max / 2),
 * and by Koenig's theorem splits into that many matchings.  So its heaviest one is
 * enough.
 */
const Graph *
petersen_cover(const Graph *graph)
{
	int32_t *tails = filled_indexes(graph->edge_count, NO_VERTEX);
	int32_t *next_arcs = COPY_ARRAY(int32_t, graph->first_arc, graph->vertex_count);
	int32_t *degrees = NEW_ARRAY(int32_t, graph->vertex_count);

	for (int32_t v = 0; v < graph->vertex_count; v++)
		degrees[v] = graph_degree(graph, v);
	for (int32_t v = 0; v < graph->vertex_count; v++)
		if (degrees[v] % 2 == 1)
			orient_trail(graph, v, next_arcs, degrees, tails);
	for (int32_t v = 0; v < graph->vertex_count; v++)
		orient_trail(graph, v, next_arcs, degrees, tails);

	IndexList edges = match_tails_to_heads(graph, tails);

	return graph_with_edges(graph, &edges);
}

static const Graph *
greedy_cover(const Graph *graph)
{
	int32_t *order = graph_edges_by_profit(graph);
	int32_t *degrees = NEW_ARRAY(int32_t, graph->vertex_count);
	IndexList edges = {0};

	for (int32_t i = 0; i < graph->edge_count; i++)
	{
		Edge edge = graph->edges[order[i]];

		host_check_interrupts_at((size_t) i);
		if (degrees[edge.u] == 2 || degrees[edge.v] == 2)
			continue;
		degrees[edge.u]++;
		degrees[edge.v]++;
		APPEND(edges, order[i]);
	}
	return graph_with_edges(graph, &edges);
}

const Graph *
heavy_cover(const Graph *graph)
{
	const Graph *greedy = greedy_cover(graph);

	return graph_total_profit(greedy) >= cover_guarantee(graph) ? greedy
																: petersen_cover(graph);
}
