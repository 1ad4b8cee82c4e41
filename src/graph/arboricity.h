/*
 * Splits a planar graph into three forests, which Nash-Williams' theorem says it has.
 */
#ifndef CROWN_GRAPH_ARBORICITY_H
#define CROWN_GRAPH_ARBORICITY_H

#include "graph/graph.h"

#define PLANAR_FORESTS 3

/* Each edge's forest. */
extern int32_t *split_into_forests(const Graph *planar);

#endif
