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

/*
 * The same in a frame whose scale is given.  The problem loses the last boxes, which do
 * not fit.  Returns NULL if none does.
 */
extern Box *solve_at_scale(const Solver *solver, Problem *problem,
						   const Position *anchors, Frame *frame);

/* How near a solver that knows frames would come to the fill that compactness asks for.
 */
extern double share_of_wanted_fill(const Solver *solver, const Problem *problem,
								   const Mask *mask);

#endif
