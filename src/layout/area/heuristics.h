/*
 * The parts of minimize_area().
 */
#ifndef CROWN_LAYOUT_AREA_HEURISTICS_H
#define CROWN_LAYOUT_AREA_HEURISTICS_H

#include "layout/problem.h"

/* Strips are tried that make a bounding box up to this much wider or narrower than
 * asked. */
#define WIDTH_RANGE 1.2

/* Packs boxes that need not touch. */
extern void pack_boxes(const BoxSize *sizes, int32_t count, bool may_turn,
					   const Options *options, Box *boxes);

/* Folds a path, given in its order.  Leaves the boxes alone unless that makes them
 * smaller. */
extern void fold_path(const Problem *problem, const IndexList *path, Box *boxes);

/* Moves single members inward, to where they still touch their neighbours. */
extern void squeeze_boxes(const Problem *problem, const IndexList *members, Box *boxes);

#endif
