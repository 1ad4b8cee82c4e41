/*
 * Lays a cloud out inside a shape, as large as will fit.
 */
#ifndef CROWN_LAYOUT_SHAPE_FITTING_H
#define CROWN_LAYOUT_SHAPE_FITTING_H

#include "layout/shape/mask.h"
#include "layout/solvers/solvers.h"

/* The anchors, which may be NULL, are in cells.  Returns the boxes, and where they lie.
 */
extern Box *solve_in_shape(const Solver *solver, const Problem *problem,
						   const Mask *mask, const Position *anchors, Frame *frame);

#endif
