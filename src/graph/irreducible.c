#include "graph/irreducible.h"

#include "graph/planarity.h"

/* Over all edges of a planar graph, the smaller degrees add up to O(n). */
int32_t
find_common_neighbours(const Graph *graph, int32_t u, int32_t v, int32_t *found,
					   int32_t limit)
{
	int32_t count = 0;

	if (graph_degree(graph, u) > graph_degree(graph, v))
		SWAP(int32_t, u, v);
	FOR_EACH_ARC (arc, graph, u)
		if (count < limit && graph_find_edge(graph, arc->to, v) != NO_EDGE)
			found[count++] = arc->to;
	host_check_interrupts();
	return count;
}

/*
 * With 3n - 7 edges, a plane graph has one face of four sides, and triangles otherwise.
 * If that face's edges are each in one triangle, and all others in two, every triangle
 * is a face.
 */
bool
is_irreducible_triangulation(const Graph *graph, int32_t outer[4])
{
	IndexList rim = {0};
	int32_t tips[3];

	if (graph->vertex_count < 5 || graph->edge_count != 3 * graph->vertex_count - 7 ||
		!is_planar(graph))
		return false;
	for (int32_t i = 0; i < graph->edge_count; i++)
	{
		int32_t triangles = find_common_neighbours(graph, graph->edges[i].u,
												   graph->edges[i].v, tips, 3);

		if (triangles == 1)
			APPEND(rim, i);
		else if (triangles != 2)
			return false;
	}
	if (rim.count != 4)
		return false;

	const Graph *quadrangle = graph_with_edges(graph, &rim);

	outer[0] = quadrangle->edges[0].u;
	outer[1] = quadrangle->edges[0].v;
	for (int i = 1; i < 3; i++)
	{
		const Arc *arcs = quadrangle->arcs + quadrangle->first_arc[outer[i]];

		if (graph_degree(quadrangle, outer[i]) != 2)
			return false;
		outer[i + 1] = arcs[0].to + arcs[1].to - outer[i - 1];
	}
	return graph_find_edge(quadrangle, outer[3], outer[0]) != NO_EDGE;
}
