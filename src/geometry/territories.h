/*
 * Outlines around the rects of several owners, which keep out of each other's way.
 */
#ifndef CROWN_GEOMETRY_TERRITORIES_H
#define CROWN_GEOMETRY_TERRITORIES_H

#include "geometry/bands.h"
#include "geometry/geometry.h"

/*
 * For each owner, a valid polygon or multipolygon of its plots and of the free gaps
 * between them.  Every owner has a plot, and a unit along each axis in which gaps are
 * measured.  Territories overlap only where plots do, and at the small joints of parts
 * that meet at a corner.  Adds to the plots.
 */
extern Geometry *outline_territories(Plots *plots, const Position *units,
									 int32_t owner_count);

#endif
