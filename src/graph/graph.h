/*
 * The supporting graph: a vertex for each word, an edge for each positive profit.
 */
#ifndef CROWN_GRAPH_GRAPH_H
#define CROWN_GRAPH_GRAPH_H

#include "base/memory.h"

#define NO_VERTEX (-1)
#define NO_EDGE (-1)

typedef struct Edge
{
	int32_t u;
	int32_t v;
	double profit;
} Edge;

typedef LIST_OF(Edge) EdgeList;

/* An edge as seen from one of its ends. */
typedef struct Arc
{
	int32_t to;
	int32_t edge;
} Arc;

/*
 * A simple undirected graph.  Edges have u < v and are sorted by (u, v), so a graph
 * does not depend on the order in which its edges were given.  The arcs of a vertex
 * are sorted by their other end.
 */
typedef struct Graph
{
	int32_t vertex_count;
	int32_t edge_count;
	Edge *edges;
	int32_t *first_arc; /* vertex_count + 1 offsets into arcs */
	Arc *arcs;
} Graph;

/* NOLINTBEGIN(bugprone-macro-parentheses): "arc" is being declared. */
#define FOR_EACH_ARC(arc, graph, vertex)                                               \
	for (const Arc *arc = (graph)->arcs + (graph)->first_arc[vertex];                  \
		 (arc) < (graph)->arcs + (graph)->first_arc[(vertex) + 1]; (arc)++)

/* NOLINTEND(bugprone-macro-parentheses) */

/* Brings edges into a Graph's order.  Of parallel ones the most profitable stays. */
extern void edges_normalize(EdgeList *edges, int32_t vertex_count);

/* Takes the edges over.  None may be a loop. */
extern Graph *graph_create(int32_t vertex_count, EdgeList edges);

/* The same, but the edges stay, and the profits of parallel ones add up. */
extern Graph *graph_of_sums(int32_t vertex_count, const EdgeList *edges);

extern int32_t graph_find_edge(const Graph *graph, int32_t u, int32_t v);
extern double graph_profit(const Graph *graph, int32_t u, int32_t v);
extern double graph_total_profit(const Graph *graph);
extern double graph_largest_profit(const Graph *graph);
extern int32_t graph_max_degree(const Graph *graph);

extern IndexList graph_neighbours(const Graph *graph, int32_t vertex);

/* The numbers of all edges, the most profitable first. */
extern int32_t *graph_edges_by_profit(const Graph *graph);

/* A graph with the same vertices and only the given edges. */
extern Graph *graph_with_edges(const Graph *graph, const IndexList *edges);

/* Writes up to limit arcs of the vertex, the most profitable first; returns how many.
 */
extern int32_t graph_best_arcs(const Graph *graph, int32_t vertex, Arc *best,
							   int32_t limit);

static inline int32_t
graph_degree(const Graph *graph, int32_t vertex)
{
	return graph->first_arc[vertex + 1] - graph->first_arc[vertex];
}

static inline double
arc_profit(const Graph *graph, const Arc *arc)
{
	return graph->edges[arc->edge].profit;
}

#endif
