/*
 * Axis-aligned boxes, with y up.
 *
 * Solvers place Boxes on an integer lattice, where sums are exact.  Users get Rects.
 */
#ifndef CROWN_GEOMETRY_BOX_H
#define CROWN_GEOMETRY_BOX_H

#include "geometry/bounds.h"

/* Far below 2^53 in size, so that a double holds it exactly. */
typedef int64_t Coordinate;

typedef struct BoxSize
{
	Coordinate width;
	Coordinate height;
} BoxSize;

typedef struct Box
{
	Coordinate left;
	Coordinate bottom;
	Coordinate right;
	Coordinate top;
} Box;

typedef struct Rect
{
	double left;
	double bottom;
	double right;
	double top;
} Rect;

typedef struct Position
{
	double x;
	double y;
} Position;

DEFINE_BOUNDS_HELPERS(box, Box, Coordinate)
DEFINE_BOUNDS_HELPERS(rect, Rect, double)

static inline Box
box_at(Coordinate left, Coordinate bottom, BoxSize size)
{
	return (Box){left, bottom, left + size.width, bottom + size.height};
}

static inline BoxSize
size_of_box(Box box)
{
	return (BoxSize){box.right - box.left, box.top - box.bottom};
}

static inline BoxSize
size_turned(BoxSize size)
{
	return (BoxSize){size.height, size.width};
}

static inline double
size_area(BoxSize size)
{
	return (double) size.width * (double) size.height;
}

static inline Box
box_moved(Box box, Coordinate dx, Coordinate dy)
{
	return (Box){box.left + dx, box.bottom + dy, box.right + dx, box.top + dy};
}

static inline Box
box_transposed(Box box)
{
	return (Box){box.bottom, box.left, box.top, box.right};
}

/* The length of the contact of two boxes that do not overlap; -1 if they are apart. */
static inline Coordinate
contact_between_boxes(Box a, Box b)
{
	BoxSize shared = size_of_box(box_shared(a, b));

	return shared.width < 0 || shared.height < 0 ? -1 : shared.width + shared.height;
}

static inline Box
box_around_members(const Box *boxes, const IndexList *members)
{
	Box bounds = boxes[members->items[0]];

	for (int32_t i = 1; i < members->count; i++)
		bounds = box_around(bounds, boxes[members->items[i]]);
	return bounds;
}

static inline double
area_of_box(Box box)
{
	return size_area(size_of_box(box));
}

static inline Rect
rect_of_box(Box box)
{
	return (Rect){(double) box.left, (double) box.bottom, (double) box.right,
				  (double) box.top};
}

static inline double
rect_width(Rect rect)
{
	return rect.right - rect.left;
}

static inline double
rect_height(Rect rect)
{
	return rect.top - rect.bottom;
}

static inline Position
rect_centre(Rect rect)
{
	return (Position){(rect.left + rect.right) / 2, (rect.bottom + rect.top) / 2};
}

#endif
