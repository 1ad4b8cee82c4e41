/*
 * A shape as a grid of square cells in its plane.
 *
 * A cell is free only if it lies wholly inside the shape, so a box on free cells does
 * too.  A table of sums tells that in constant time.
 */
#ifndef CROWN_LAYOUT_SHAPE_MASK_H
#define CROWN_LAYOUT_SHAPE_MASK_H

#include "geometry/geometry.h"
#include "layout/shape/plane.h"

typedef struct Mask
{
	Plane plane;
	int32_t srid;
	Position origin; /* of cell (0, 0), in the plane */
	double cell_size;
	int32_t columns;
	int32_t rows;
	int32_t *blocked_before; /* (rows + 1) x (columns + 1): the blocked cells left and
								below */
	IndexList free_cells;    /* as row * columns + column; at least one */
} Mask;

/* Where a lattice lies on a mask: its point p is at centre + p * cells_per_unit, in
 * cells. */
typedef struct Frame
{
	const Mask *mask;
	Position centre;
	double cells_per_unit;
} Frame;

/* The shape is valid, and has a ring.  The grid is fine enough for so many boxes. */
extern const Mask *mask_create(const Geometry *shape, bool is_geographic,
							   int32_t box_count);

static inline Position
mask_cell_centre(const Mask *mask, int32_t cell)
{
	int32_t row = cell / mask->columns;

	return (Position){cell % mask->columns + 0.5, row + 0.5};
}

static inline Rect
frame_to_cells(const Frame *frame, Box box)
{
	return (Rect){frame->centre.x + (double) box.left * frame->cells_per_unit,
				  frame->centre.y + (double) box.bottom * frame->cells_per_unit,
				  frame->centre.x + (double) box.right * frame->cells_per_unit,
				  frame->centre.y + (double) box.top * frame->cells_per_unit};
}

static inline Position
frame_from_cells(const Frame *frame, Position point)
{
	return (Position){(point.x - frame->centre.x) / frame->cells_per_unit,
					  (point.y - frame->centre.y) / frame->cells_per_unit};
}

static inline bool
frame_holds(const Frame *frame, Box box)
{
	const Mask *mask = frame->mask;
	Rect cells = frame_to_cells(frame, box);

	if (!(cells.left >= 0 && cells.bottom >= 0 && cells.right < mask->columns &&
		  cells.top < mask->rows))
		return false;

	const int32_t *below =
		mask->blocked_before + (int32_t) cells.bottom * (mask->columns + 1);
	const int32_t *above =
		mask->blocked_before + ((int32_t) cells.top + 1) * (mask->columns + 1);
	int32_t first = (int32_t) cells.left;
	int32_t end = (int32_t) cells.right + 1;

	return above[end] - above[first] == below[end] - below[first];
}

#endif
