/*
 * Heavy covers by disjoint cycles and paths: subgraphs with no degree above 2.
 */
#ifndef CROWN_GRAPH_COVER_H
#define CROWN_GRAPH_COVER_H

#include "graph/graph.h"

/* All profit over half the largest degree, rounded up. */
extern double cover_guarantee(const Graph *graph);

/* Both have at least that profit.  The second is the heavier in practice. */
extern const Graph *petersen_cover(const Graph *graph);
extern const Graph *heavy_cover(const Graph *graph);

#endif
