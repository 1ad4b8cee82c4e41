/*
 * Planarity, by libplanarity.
 */
#ifndef CROWN_GRAPH_PLANARITY_H
#define CROWN_GRAPH_PLANARITY_H

#include "graph/graph.h"

extern bool is_planar(const Graph *graph);

/*
 * Takes each edge, the most profitable first, that keeps the subgraph planar.  It is
 * maximal unless the tests' work, counted in vertices, runs out; only edges that close
 * no cycle are taken after that.
 */
extern const Graph *heavy_planar_subgraph(const Graph *graph, double max_work);

#endif
