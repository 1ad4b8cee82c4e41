/*
 * The Louvain method (Blondel et al., 2008), visiting vertices in their order.
 */
#include "graph/communities.h"

/*
 * A topic shows in a word's strongest ties.  The many weak ones only blur it, and
 * would make the time grow with the square of the words.
 */
#define TIES_PER_VERTEX 6
#define MAX_SWEEPS 16

/* One level of the method.  A vertex's strength includes the edges merged into it. */
typedef struct Level
{
	const Graph *graph;
	double *strength;
	double total_strength;
} Level;

static Graph *
strongest_ties(const Graph *graph)
{
	double largest = graph_largest_profit(graph);
	EdgeList ties = {0};

	for (int32_t v = 0; v < graph->vertex_count; v++)
	{
		Arc best[TIES_PER_VERTEX];
		int32_t count = graph_best_arcs(graph, v, best, TIES_PER_VERTEX);

		for (int32_t i = 0; i < count; i++)
			APPEND(ties, (Edge){v, best[i].to,
								MAX(arc_profit(graph, &best[i]) / largest, 1e-100)});
	}
	return graph_create(graph->vertex_count, ties);
}

static Level
first_level(const Graph *graph)
{
	Level level = {graph, NEW_ARRAY(double, graph->vertex_count), 0};

	for (int32_t v = 0; v < graph->vertex_count; v++)
	{
		FOR_EACH_ARC (arc, level.graph, v)
			level.strength[v] += arc_profit(level.graph, arc);
		level.total_strength += level.strength[v];
	}
	return level;
}

/* Moves each vertex to the neighbouring community that gains most modularity. */
static bool
sweep(const Level *level, int32_t *community, double *community_strength, double *tie)
{
	const Graph *graph = level->graph;
	bool moved = false;

	host_check_interrupts();
	for (int32_t v = 0; v < graph->vertex_count; v++)
	{
		if (graph_degree(graph, v) == 0)
			continue;

		double share = level->strength[v] / level->total_strength;
		int32_t best = community[v];

		community_strength[best] -= level->strength[v];
		FOR_EACH_ARC (arc, graph, v)
			tie[community[arc->to]] += arc_profit(graph, arc);
		FOR_EACH_ARC (arc, graph, v)
		{
			int32_t other = community[arc->to];

			if (tie[other] - share * community_strength[other] >
				tie[best] - share * community_strength[best])
				best = other;
		}
		FOR_EACH_ARC (arc, graph, v)
			tie[community[arc->to]] = 0;
		community_strength[best] += level->strength[v];
		moved |= best != community[v];
		community[v] = best;
	}
	return moved;
}

/* Numbers the communities in the order of their first vertices; returns their count. */
static int32_t
renumber(int32_t *community, int32_t vertex_count)
{
	int32_t *number = filled_indexes(vertex_count, NO_VERTEX);
	int32_t count = 0;

	for (int32_t v = 0; v < vertex_count; v++)
	{
		if (number[community[v]] == NO_VERTEX)
			number[community[v]] = count++;
		community[v] = number[community[v]];
	}
	return count;
}

/* The level above, which has a vertex for each community. */
static Level
contract(const Level *level, const int32_t *community, int32_t count)
{
	const Graph *graph = level->graph;
	double *strength = NEW_ARRAY(double, count);
	EdgeList edges = {0};

	for (int32_t v = 0; v < graph->vertex_count; v++)
		strength[community[v]] += level->strength[v];
	for (int32_t i = 0; i < graph->edge_count; i++)
		if (community[graph->edges[i].u] != community[graph->edges[i].v])
			APPEND(edges, (Edge){community[graph->edges[i].u],
								 community[graph->edges[i].v], graph->edges[i].profit});
	return (Level){graph_of_sums(count, &edges), strength, level->total_strength};
}

void
find_communities_by_all_edges(const Graph *graph, int32_t *result)
{
	Scope *scope = host_open_scope();
	Level level = first_level(graph);

	for (int32_t v = 0; v < graph->vertex_count; v++)
		result[v] = v;
	for (;;)
	{
		int32_t vertex_count = level.graph->vertex_count;
		int32_t *community = ascending_indexes(vertex_count);
		double *community_strength = COPY_ARRAY(double, level.strength, vertex_count);
		double *tie = NEW_ARRAY(double, vertex_count);

		for (int32_t i = 0; i < MAX_SWEEPS; i++)
			if (!sweep(&level, community, community_strength, tie))
				break;

		int32_t count = renumber(community, vertex_count);

		if (count == vertex_count)
			break;
		for (int32_t v = 0; v < graph->vertex_count; v++)
			result[v] = community[result[v]];
		level = contract(&level, community, count);
	}
	host_close_scope(scope);
}

int32_t *
find_communities(const Graph *graph)
{
	int32_t *result = NEW_ARRAY(int32_t, graph->vertex_count);
	Scope *scope = host_open_scope();

	find_communities_by_all_edges(strongest_ties(graph), result);
	host_close_scope(scope);
	return result;
}
