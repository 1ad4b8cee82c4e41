/*
 * The Delaunay triangulation, by Bowyer and Watson's insertion, in quadratic time.
 */
#ifndef CROWN_GEOMETRY_DELAUNAY_H
#define CROWN_GEOMETRY_DELAUNAY_H

#include "geometry/box.h"

/* Its corners are in counterclockwise order. */
typedef struct Triangle
{
	int32_t corners[3];
} Triangle;

typedef LIST_OF(Triangle) Triangles;

/* Very flat triangles along the hull may be missing. */
extern Triangles triangulate(const Position *points, int32_t count);

#endif
