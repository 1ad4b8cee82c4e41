/*
 * Area-CROWN: a small bounding box that keeps every contact.  It is NP-hard even for
 * paths, so these are heuristics.
 */
#ifndef CROWN_LAYOUT_AREA_AREA_H
#define CROWN_LAYOUT_AREA_AREA_H

#include "layout/problem.h"

/* The boxes realize all edges, and still do afterwards, in no larger a bounding box. */
extern void minimize_area(const Problem *problem, Box *boxes);

/* The same for the edges that the boxes happen to realize. */
extern void minimize_area_of_layout(const Problem *problem, Box *boxes);

#endif
