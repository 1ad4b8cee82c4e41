/*
 * A proven bound on the profit of any layout of the boxes.  doc/solvers.md has the
 * proof.
 */
#ifndef CROWN_METRICS_UPPER_BOUND_H
#define CROWN_METRICS_UPPER_BOUND_H

#include "graph/graph.h"
#include "geometry/box.h"

/* Only the rects' sizes matter. */
extern double profit_upper_bound(const Rect *rects, const Graph *graph, bool may_turn,
								 bool points_count);

#endif
