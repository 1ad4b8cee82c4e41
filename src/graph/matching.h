/*
 * The heaviest matching of tails to heads in an oriented graph.
 */
#ifndef CROWN_GRAPH_MATCHING_H
#define CROWN_GRAPH_MATCHING_H

#include "graph/graph.h"

/*
 * Edge i leaves the vertex tails[i].  Returns the heaviest set of edges of which no two
 * leave, and no two enter, the same vertex.
 */
extern IndexList match_tails_to_heads(const Graph *graph, const int32_t *tails);

#endif
