/*
 * The convex hull of boxes, by which a cloud's density is judged.
 */
#ifndef CROWN_GEOMETRY_HULL_H
#define CROWN_GEOMETRY_HULL_H

#include "geometry/box.h"

extern double hull_area(const Rect *rects, int32_t count);

#endif
