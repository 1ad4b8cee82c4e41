/*
 * Points, lines and polygons in the plane, as PostGIS gives and takes them.
 */
#ifndef CROWN_GEOMETRY_GEOMETRY_H
#define CROWN_GEOMETRY_GEOMETRY_H

#include "geometry/box.h"

/* The numbers are those of well-known binary. */
typedef enum GeometryType
{
	GEOMETRY_POINT = 1,
	GEOMETRY_LINE,
	GEOMETRY_POLYGON,
	GEOMETRY_MULTIPOINT,
	GEOMETRY_MULTILINE,
	GEOMETRY_MULTIPOLYGON,
	GEOMETRY_COLLECTION
} GeometryType;

/* A run of points.  A polygon's ring ends with its first point. */
typedef struct Ring
{
	int32_t first;
	int32_t count;
	bool is_hole; /* in the last ring before it that is none */
} Ring;

/* Only polygons have rings.  All coordinates are finite. */
typedef struct Geometry
{
	GeometryType type;
	int32_t srid;
	LIST_OF(Position) points;
	LIST_OF(Ring) rings;
	LIST_OF(Ring) lines; /* of one that was read; a point is a line of one */
} Geometry;

/* A polygon, or a line or a point if the rect has no area. */
extern Geometry geometry_of_rect(Rect rect, int32_t srid);

/* The geometry must have a point. */
extern Rect geometry_bounds(const Geometry *geometry);
extern Rect ring_bounds(const Geometry *geometry, Ring ring);

/* Whether it is an axis-aligned rectangle with an area, up to rounding errors. */
extern bool geometry_is_box(const Geometry *geometry);

/* Positive if the ring runs counterclockwise. */
extern double ring_area(const Geometry *geometry, Ring ring);

extern Geometry geometry_copy(const Geometry *geometry);
extern void geometry_add_polygons(Geometry *target, const Geometry *source);

#endif
