#include "graph/traversal.h"

RootedForest
root_forest(const Graph *graph)
{
	int32_t count = graph->vertex_count;
	RootedForest forest = {NEW_ARRAY(int32_t, count), filled_indexes(count, NO_VERTEX),
						   filled_indexes(count, NO_EDGE), filled_indexes(count, -1),
						   0};
	int32_t reached = 0;

	for (int32_t root = 0; root < count; root++)
	{
		if (forest.depths[root] >= 0)
			continue;
		forest.depths[root] = 0;
		forest.order[reached++] = root;
		forest.root_count++;
		for (int32_t next = reached - 1; next < reached; next++)
		{
			int32_t vertex = forest.order[next];

			FOR_EACH_ARC (arc, graph, vertex)
			{
				if (forest.depths[arc->to] >= 0)
					continue;
				forest.depths[arc->to] = forest.depths[vertex] + 1;
				forest.parents[arc->to] = vertex;
				forest.parent_edges[arc->to] = arc->edge;
				forest.order[reached++] = arc->to;
			}
			host_check_interrupts();
		}
	}
	return forest;
}

Groups
find_components(const Graph *graph)
{
	RootedForest forest = root_forest(graph);
	Groups components = {NEW_ARRAY(IndexList, forest.root_count), 0, forest.root_count};

	for (int32_t i = 0; i < graph->vertex_count; i++)
	{
		components.count += forest.parents[forest.order[i]] == NO_VERTEX;
		APPEND(components.items[components.count - 1], forest.order[i]);
	}
	return components;
}

IndexList
walk_chain(const Graph *graph, int32_t start, bool *is_seen)
{
	IndexList chain = {0};

	for (int32_t vertex = start; !is_seen[vertex];)
	{
		int32_t from = vertex;

		is_seen[from] = true;
		APPEND(chain, from);
		FOR_EACH_ARC (arc, graph, from)
			if (!is_seen[arc->to])
				vertex = arc->to;
	}
	return chain;
}

Groups
find_chains(const Graph *graph)
{
	bool *is_seen = NEW_ARRAY(bool, graph->vertex_count);
	Groups chains = {0};

	/* Paths first, from one of their ends. */
	for (int32_t max_degree = 1; max_degree <= 2; max_degree++)
		for (int32_t v = 0; v < graph->vertex_count; v++)
			if (!is_seen[v] && graph_degree(graph, v) <= max_degree)
				APPEND(chains, walk_chain(graph, v, is_seen));
	return chains;
}
