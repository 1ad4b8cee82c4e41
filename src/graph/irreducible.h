/*
 * Irreducible triangulations: planar graphs with a quadrangle outside, triangles
 * inside, and no triangle that is not a face.
 */
#ifndef CROWN_GRAPH_IRREDUCIBLE_H
#define CROWN_GRAPH_IRREDUCIBLE_H

#include "graph/graph.h"

/* Whether a connected graph is one.  If so, writes the outer four in their cyclic
 * order. */
extern bool is_irreducible_triangulation(const Graph *graph, int32_t outer[4]);

/* Writes up to limit vertices that are next to both, and returns how many. */
extern int32_t find_common_neighbours(const Graph *graph, int32_t u, int32_t v,
									  int32_t *found, int32_t limit);

#endif
