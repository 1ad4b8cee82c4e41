/*
 * The convex hull of boxes, by which a cloud's density is judged.
 */
#ifndef CROWN_LAYOUT_HULL_H
#define CROWN_LAYOUT_HULL_H

#include "layout/box.h"

extern double hull_area(const Rect *rects, int32_t count);

#endif
