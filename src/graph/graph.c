#include "graph/graph.h"

#include "base/sort.h"

/* One stable counting sort, by either end. */
static void
sort_by_end(const Edge *from, Edge *to, int32_t edge_count, int32_t vertex_count,
			bool by_u)
{
	int32_t *next = NEW_ARRAY(int32_t, vertex_count + 1);

	for (int32_t i = 0; i < edge_count; i++)
		next[(by_u ? from[i].u : from[i].v) + 1]++;
	for (int32_t v = 0; v < vertex_count; v++)
		next[v + 1] += next[v];
	for (int32_t i = 0; i < edge_count; i++)
	{
		to[next[by_u ? from[i].u : from[i].v]++] = from[i];
		host_check_interrupts_at((size_t) i);
	}
	host_free(next);
}

void
edges_normalize(EdgeList *edges, int32_t vertex_count)
{
	Edge *items = edges->items;
	Edge *spare = NEW_ARRAY(Edge, edges->count);
	int32_t kept = 0;

	for (int32_t i = 0; i < edges->count; i++)
	{
		items[i] = (Edge){MIN(items[i].u, items[i].v), MAX(items[i].u, items[i].v),
						  items[i].profit};
		host_check_interrupts_at((size_t) i);
	}
	sort_by_end(items, spare, edges->count, vertex_count, false);
	sort_by_end(spare, items, edges->count, vertex_count, true);
	host_free(spare);

	for (int32_t i = 0; i < edges->count; i++)
	{
		if (kept > 0 && items[kept - 1].u == items[i].u &&
			items[kept - 1].v == items[i].v)
			items[kept - 1].profit = MAX(items[kept - 1].profit, items[i].profit);
		else
			items[kept++] = items[i];
		host_check_interrupts_at((size_t) i);
	}
	edges->count = kept;
}

Graph *
graph_create(int32_t vertex_count, EdgeList edges)
{
	Graph *graph = NEW(Graph);

	edges_normalize(&edges, vertex_count);
	graph->vertex_count = vertex_count;
	graph->edge_count = edges.count;
	graph->edges = edges.items;
	graph->first_arc = NEW_ARRAY(int32_t, vertex_count + 1);
	graph->arcs = NEW_ARRAY(Arc, 2 * edges.count);

	for (int32_t i = 0; i < edges.count; i++)
	{
		graph->first_arc[edges.items[i].u + 1]++;
		graph->first_arc[edges.items[i].v + 1]++;
		host_check_interrupts_at((size_t) i);
	}
	for (int32_t v = 0; v < vertex_count; v++)
		graph->first_arc[v + 1] += graph->first_arc[v];

	int32_t *next = COPY_ARRAY(int32_t, graph->first_arc, vertex_count);

	for (int32_t i = 0; i < edges.count; i++)
	{
		const Edge *edge = &edges.items[i];

		graph->arcs[next[edge->u]++] = (Arc){edge->v, i};
		graph->arcs[next[edge->v]++] = (Arc){edge->u, i};
		host_check_interrupts_at((size_t) i);
	}
	host_free(next);
	return graph;
}

Graph *
graph_of_sums(int32_t vertex_count, const EdgeList *edges)
{
	Graph *graph = graph_create(vertex_count,
								(EdgeList){COPY_ARRAY(Edge, edges->items, edges->count),
										   edges->count, edges->count});

	for (int32_t i = 0; i < graph->edge_count; i++)
		graph->edges[i].profit = 0;
	for (int32_t i = 0; i < edges->count; i++)
	{
		Edge edge = edges->items[i];

		graph->edges[graph_find_edge(graph, edge.u, edge.v)].profit += edge.profit;
		host_check_interrupts_at((size_t) i);
	}
	return graph;
}

int32_t
graph_find_edge(const Graph *graph, int32_t u, int32_t v)
{
	int32_t low = graph->first_arc[u];
	int32_t high = graph->first_arc[u + 1];

	while (low < high)
	{
		int32_t middle = low + (high - low) / 2;

		if (graph->arcs[middle].to == v)
			return graph->arcs[middle].edge;
		if (graph->arcs[middle].to < v)
			low = middle + 1;
		else
			high = middle;
	}
	return NO_EDGE;
}

double
graph_profit(const Graph *graph, int32_t u, int32_t v)
{
	int32_t edge = graph_find_edge(graph, u, v);

	return edge == NO_EDGE ? 0 : graph->edges[edge].profit;
}

double
graph_total_profit(const Graph *graph)
{
	double total = 0;

	for (int32_t i = 0; i < graph->edge_count; i++)
		total += graph->edges[i].profit;
	return total;
}

double
graph_largest_profit(const Graph *graph)
{
	double largest = 0;

	for (int32_t i = 0; i < graph->edge_count; i++)
		largest = MAX(largest, graph->edges[i].profit);
	return largest;
}

int32_t
graph_best_arcs(const Graph *graph, int32_t vertex, Arc *best, int32_t limit)
{
	int32_t count = 0;

	host_check_interrupts();
	FOR_EACH_ARC (arc, graph, vertex)
	{
		double profit = arc_profit(graph, arc);

		if (count == limit && profit <= arc_profit(graph, &best[limit - 1]))
			continue;

		int32_t place = count < limit ? count++ : limit - 1;

		for (; place > 0 && arc_profit(graph, &best[place - 1]) < profit; place--)
			best[place] = best[place - 1];
		best[place] = *arc;
	}
	return count;
}

int32_t
graph_max_degree(const Graph *graph)
{
	int32_t degree = 0;

	for (int32_t v = 0; v < graph->vertex_count; v++)
		degree = MAX(degree, graph_degree(graph, v));
	return degree;
}

int32_t *
graph_edges_by_profit(const Graph *graph)
{
	double *profits = NEW_ARRAY(double, graph->edge_count);

	for (int32_t i = 0; i < graph->edge_count; i++)
		profits[i] = graph->edges[i].profit;

	int32_t *order = order_by_falling(profits, graph->edge_count);

	host_free(profits);
	return order;
}

Graph *
graph_with_edges(const Graph *graph, const IndexList *edges)
{
	EdgeList chosen = {NEW_ARRAY(Edge, edges->count), edges->count, edges->count};

	for (int32_t i = 0; i < edges->count; i++)
		chosen.items[i] = graph->edges[edges->items[i]];
	return graph_create(graph->vertex_count, chosen);
}

IndexList
graph_neighbours(const Graph *graph, int32_t vertex)
{
	IndexList neighbours = {0};

	FOR_EACH_ARC (arc, graph, vertex)
		APPEND(neighbours, arc->to);
	return neighbours;
}
