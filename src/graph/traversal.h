/*
 * Components and spanning forests.
 */
#ifndef CROWN_GRAPH_TRAVERSAL_H
#define CROWN_GRAPH_TRAVERSAL_H

#include "graph/graph.h"

typedef LIST_OF(IndexList) Groups;

/* A breadth-first forest, whose roots are the first vertices of their components. */
typedef struct RootedForest
{
	int32_t *order;   /* by components, each vertex after its parent */
	int32_t *parents; /* NO_VERTEX for a root */
	int32_t *parent_edges;
	int32_t *depths;
	int32_t root_count;
} RootedForest;

extern RootedForest root_forest(const Graph *graph);

/* The vertices of each component, in breadth-first order. */
extern Groups find_components(const Graph *graph);

/* Follows edges to vertices that are not yet seen, for as long as there is one. */
extern IndexList walk_chain(const Graph *graph, int32_t start, bool *is_seen);

/* The components of a graph with no degree above 2, each in its order as a cycle or
 * path. */
extern Groups find_chains(const Graph *graph);

#endif
