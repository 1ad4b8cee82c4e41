/*
 * Communities of a graph, which a cloud shows as topics.
 */
#ifndef CROWN_GRAPH_COMMUNITIES_H
#define CROWN_GRAPH_COMMUNITIES_H

#include "graph/graph.h"

/* Each vertex's community.  They are numbered from 0 in the order of their first
 * vertices. */
extern int32_t *find_communities(const Graph *graph);

/* The same, where each edge counts, and not just each vertex's strongest. */
extern void find_communities_by_all_edges(const Graph *graph, int32_t *result);

#endif
