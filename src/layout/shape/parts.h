/*
 * The islands of a shape, and which boxes go to each.
 */
#ifndef CROWN_LAYOUT_SHAPE_PARTS_H
#define CROWN_LAYOUT_SHAPE_PARTS_H

#include "layout/problem.h"

/* Fills in the mask's parts from its free cells. */
extern void find_parts(Mask *mask);

/*
 * The free cells that count when boxes are spread evenly over the ground.  Mercator
 * inflates a part nearer to a pole, which must then stay emptier.
 */
extern double usable_cells(const Mask *mask);

/* The part of the problem's frame that each box should lie in; NULL if there is one. */
extern const int32_t *share_among_parts(const Problem *problem);

#endif
