/*
 * The union of rects, as a valid polygon or multipolygon.
 */
#ifndef CROWN_GEOMETRY_RECT_UNION_H
#define CROWN_GEOMETRY_RECT_UNION_H

#include "geometry/bands.h"
#include "geometry/geometry.h"

/*
 * Takes at least one plot, and may add to them: where two parts meet only at a corner,
 * a rect joins them that reaches as far from it as joint says.
 */
extern Geometry unite_plots(Plots *plots, Position joint);

#endif
