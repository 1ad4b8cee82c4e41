/*
 * How a layout spreads its boxes.  Both are NaN where they are not defined.
 */
#ifndef CROWN_METRICS_SPREAD_H
#define CROWN_METRICS_SPREAD_H

#include "graph/graph.h"
#include "geometry/box.h"

/* (1 + r) / 2, for the correlation r of all pairs' profits with their gaps: 0 is best.
 */
extern double measure_distortion(const Rect *rects, const Graph *graph);

/* The entropy of the boxes' area over a grid of about n cells, as a share of the most.
 */
extern double measure_uniformity(const Rect *rects, int32_t count);

#endif
