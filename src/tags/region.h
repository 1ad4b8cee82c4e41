/*
 * Tells whether polygons cover a point, in a time that grows with the squared logarithm
 * of their vertices.  ST_Intersects() compares all of them with its cache at each call.
 */
#ifndef CROWN_TAGS_REGION_H
#define CROWN_TAGS_REGION_H

#include "geometry/geometry.h"

typedef struct Region Region;

/* The polygons must be valid together, and last as long as the region. */
extern Region *region_create(const Geometry *polygons);

/* The border belongs to it. */
extern bool region_covers(const Region *region, Position point);

#endif
