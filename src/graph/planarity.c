#include "graph/planarity.h"

/* libplanarity 3 has only the second header, and 5 only the first. */
#if __has_include(<planarity/graphLib.h>)
#include <planarity/graphLib.h>
#else
#include <planarity/graph.h>
#endif

#include "graph/disjoint_sets.h"

#if !defined(GP_PROJECTVERSION_MAJOR) || GP_PROJECTVERSION_MAJOR < 5
#define gp_EnsureVertexCapacity gp_InitGraph
#define gp_ResetGraphStorage gp_ReinitializeGraph
#define gp_LowerBoundVertices gp_GetFirstVertex
#endif

static void
release_embedder(void *object)
{
	graphP embedder = object;

	gp_Free(&embedder);
}

/* It has room for 3n edges, which is more than a planar graph has. */
static graphP
create_embedder(int32_t vertex_count)
{
	void **owner = host_on_release(release_embedder);

	*owner = require_allocated(gp_New());
	if (gp_EnsureVertexCapacity(*owner, vertex_count) != OK)
		require_allocated(NULL);
	return *owner;
}

static bool
can_embed(graphP embedder, const Edge *edges, int32_t count)
{
	int first = gp_LowerBoundVertices(embedder);
	int status = OK;

	host_check_interrupts();
	gp_ResetGraphStorage(embedder);
	for (int32_t i = 0; i < count && status == OK; i++)
		status = gp_AddEdge(embedder, first + edges[i].u, 0, first + edges[i].v, 0);
	if (status == OK)
		status = gp_Embed(embedder, EMBEDFLAGS_PLANAR);
	if (status != OK && status != NONEMBEDDABLE)
		host_fail(ERROR_SYSTEM, "the planarity test failed", NULL, NULL);
	return status == OK;
}

static int32_t
max_planar_edges(const Graph *graph)
{
	return 3 * graph->vertex_count - 6;
}

bool
is_planar(const Graph *graph)
{
	if (graph->vertex_count < 5)
		return true;
	return graph->edge_count <= max_planar_edges(graph) &&
		   can_embed(create_embedder(graph->vertex_count), graph->edges,
					 graph->edge_count);
}

const Graph *
heavy_planar_subgraph(const Graph *graph, double max_work)
{
	if (is_planar(graph))
		return graph;

	graphP embedder = create_embedder(graph->vertex_count);
	int32_t *order = graph_edges_by_profit(graph);
	int32_t *components = ascending_indexes(graph->vertex_count);
	EdgeList edges = {0};

	for (int32_t i = 0; i < graph->edge_count && edges.count < max_planar_edges(graph);
		 i++)
	{
		Edge edge = graph->edges[order[i]];

		APPEND(edges, edge);
		host_check_interrupts_at((size_t) i);
		if (unite_sets(components, edge.u, edge.v))
			continue;
		max_work -= graph->vertex_count;
		if (max_work < 0 || !can_embed(embedder, edges.items, edges.count))
			edges.count--;
	}
	return graph_create(graph->vertex_count, edges);
}
