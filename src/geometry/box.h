/*
 * Axis-aligned boxes, with y up.
 *
 * Solvers place Boxes on an integer lattice, where sums are exact.  Users get Rects.
 */
#ifndef CROWN_GEOMETRY_BOX_H
#define CROWN_GEOMETRY_BOX_H

#include "base/memory.h"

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

static inline bool
boxes_overlap(Box a, Box b)
{
	return a.left < b.right && b.left < a.right && a.bottom < b.top && b.bottom < a.top;
}

/* The length of the contact of two boxes that do not overlap; -1 if they are apart. */
static inline Coordinate
contact_between_boxes(Box a, Box b)
{
	Coordinate width = MIN(a.right, b.right) - MAX(a.left, b.left);
	Coordinate height = MIN(a.top, b.top) - MAX(a.bottom, b.bottom);

	return width < 0 || height < 0 ? -1 : width + height;
}

static inline Box
box_around(Box a, Box b)
{
	return (Box){MIN(a.left, b.left), MIN(a.bottom, b.bottom), MAX(a.right, b.right),
				 MAX(a.top, b.top)};
}

/* The bounding box of at least one box. */
static inline Box
box_around_all(const Box *boxes, int32_t count)
{
	Box bounds = boxes[0];

	for (int32_t i = 1; i < count; i++)
		bounds = box_around(bounds, boxes[i]);
	return bounds;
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

static inline Rect
rect_around(Rect a, Rect b)
{
	return (Rect){MIN(a.left, b.left), MIN(a.bottom, b.bottom), MAX(a.right, b.right),
				  MAX(a.top, b.top)};
}

static inline Rect
rect_around_all(const Rect *rects, int32_t count)
{
	Rect bounds = rects[0];

	for (int32_t i = 1; i < count; i++)
		bounds = rect_around(bounds, rects[i]);
	return bounds;
}

/* Its width or height is negative if the two are apart. */
static inline Rect
rect_shared(Rect a, Rect b)
{
	return (Rect){MAX(a.left, b.left), MAX(a.bottom, b.bottom), MIN(a.right, b.right),
				  MIN(a.top, b.top)};
}

#endif
