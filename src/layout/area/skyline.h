/*
 * The upper outline of boxes that were dropped into a strip.
 */
#ifndef CROWN_LAYOUT_AREA_SKYLINE_H
#define CROWN_LAYOUT_AREA_SKYLINE_H

#include "geometry/box.h"

/* A level stretch, which ends where the next one starts. */
typedef struct Ledge
{
	Coordinate left;
	Coordinate height;
} Ledge;

/* The last ledge is the strip's right wall.  No two neighbours are of one height. */
typedef LIST_OF(Ledge) Skyline;

extern void skyline_reset(Skyline *skyline, Coordinate width);

/* The ledge that holds x. */
extern int32_t skyline_find(const Skyline *skyline, Coordinate x);

/* Where a box comes to rest that starts over the given ledge and ends at right. */
static inline Coordinate
skyline_rest(const Skyline *skyline, int32_t ledge, Coordinate right)
{
	Coordinate height = 0;

	for (; skyline->items[ledge].left < right; ledge++)
		height = MAX(height, skyline->items[ledge].height);
	return height;
}

/* Makes the target the source with the box on it.  The box lies within the strip. */
extern void skyline_add(Skyline *target, const Skyline *source, Box box);

#endif
