/*
 * Colourings in which neighbours differ and no cycle has only two colours.
 *
 * Every planar graph has one with five colours (Borodin, 1979).
 */
#ifndef CROWN_GRAPH_ACYCLIC_COLORING_H
#define CROWN_GRAPH_ACYCLIC_COLORING_H

#include "graph/graph.h"

#define ACYCLIC_COLORS 5

/* Searches for one.  Returns NULL if it gives up. */
extern int32_t *find_acyclic_coloring(const Graph *graph, int32_t steps_per_vertex);

#endif
