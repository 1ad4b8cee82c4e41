/*
 * Edmonds' matroid partition: an edge that closes a cycle in every forest takes the
 * place of one on such a cycle, which moves on likewise, along a shortest chain of
 * exchanges.
 */
#include "graph/arboricity.h"

#define NO_FOREST (-1)

typedef struct Splitter
{
	const Graph *graph;
	int32_t *forests;                      /* of the edges */
	int32_t *parent_edges[PLANAR_FORESTS]; /* of the vertices; NO_EDGE for a root */
	int64_t *marks;                        /* of the vertices */
	int64_t mark;
	int32_t *replaced_by; /* of the edges in the queue; else NO_EDGE */
	IndexList queue;
} Splitter;

static int32_t
parent_of(const Splitter *splitter, int32_t forest, int32_t vertex)
{
	int32_t edge = splitter->parent_edges[forest][vertex];

	return edge == NO_EDGE ? NO_VERTEX
						   : splitter->graph->edges[edge].u +
								 splitter->graph->edges[edge].v - vertex;
}

static void
cut_edge(Splitter *splitter, int32_t edge)
{
	int32_t *parent_edges = splitter->parent_edges[splitter->forests[edge]];
	Edge ends = splitter->graph->edges[edge];

	parent_edges[parent_edges[ends.u] == edge ? ends.u : ends.v] = NO_EDGE;
}

/* Makes one end the root of its tree, and hangs that from the other end. */
static void
link_edge(Splitter *splitter, int32_t edge, int32_t forest)
{
	splitter->forests[edge] = forest;
	for (int32_t vertex = splitter->graph->edges[edge].v; vertex != NO_VERTEX;)
	{
		int32_t parent = parent_of(splitter, forest, vertex);

		SWAP(int32_t, splitter->parent_edges[forest][vertex], edge);
		vertex = parent;
	}
}

/* Queues the edges of the cycle that the edge would close.  Returns false if there is
 * none. */
static bool
queue_cycle(Splitter *splitter, int32_t edge, int32_t forest)
{
	int32_t ends[] = {splitter->graph->edges[edge].u, splitter->graph->edges[edge].v};
	int32_t top = ends[1];

	splitter->mark++;
	for (int32_t v = ends[0]; v != NO_VERTEX; v = parent_of(splitter, forest, v))
		splitter->marks[v] = splitter->mark;
	while (top != NO_VERTEX && splitter->marks[top] != splitter->mark)
		top = parent_of(splitter, forest, top);
	for (int i = 0; i < 2 && top != NO_VERTEX; i++)
	{
		for (int32_t v = ends[i]; v != top; v = parent_of(splitter, forest, v))
		{
			int32_t on_cycle = splitter->parent_edges[forest][v];

			if (splitter->replaced_by[on_cycle] != NO_EDGE)
				continue;
			splitter->replaced_by[on_cycle] = edge;
			APPEND(splitter->queue, on_cycle);
		}
	}
	return top != NO_VERTEX;
}

static void
exchange_along_chain(Splitter *splitter, int32_t last, int32_t forest)
{
	for (int32_t edge = last; splitter->forests[edge] != NO_FOREST;
		 edge = splitter->replaced_by[edge])
		cut_edge(splitter, edge);
	for (int32_t edge = last; forest != NO_FOREST; edge = splitter->replaced_by[edge])
	{
		int32_t former = splitter->forests[edge];

		link_edge(splitter, edge, forest);
		forest = former;
	}
}

static void
add_edge(Splitter *splitter, int32_t new_edge)
{
	for (int32_t i = 0; i < splitter->queue.count; i++)
		splitter->replaced_by[splitter->queue.items[i]] = NO_EDGE;
	splitter->queue.count = 0;
	APPEND(splitter->queue, new_edge);
	for (int32_t next = 0; next < splitter->queue.count; next++)
	{
		int32_t edge = splitter->queue.items[next];

		for (int32_t forest = 0; forest < PLANAR_FORESTS; forest++)
		{
			if (forest == splitter->forests[edge] ||
				queue_cycle(splitter, edge, forest))
				continue;
			exchange_along_chain(splitter, edge, forest);
			return;
		}
		host_check_interrupts();
	}
	host_fail(ERROR_INTERNAL,
			  "a graph that should be planar needs more than three forests", NULL,
			  NULL);
}

int32_t *
split_into_forests(const Graph *planar)
{
	Splitter splitter = {
		.graph = planar,
		.forests = filled_indexes(planar->edge_count, NO_FOREST),
		.marks = NEW_ARRAY(int64_t, planar->vertex_count),
		.replaced_by = filled_indexes(planar->edge_count, NO_EDGE),
	};

	for (int32_t forest = 0; forest < PLANAR_FORESTS; forest++)
		splitter.parent_edges[forest] = filled_indexes(planar->vertex_count, NO_EDGE);
	for (int32_t edge = 0; edge < planar->edge_count; edge++)
	{
		add_edge(&splitter, edge);
		host_check_interrupts();
	}
	return splitter.forests;
}
