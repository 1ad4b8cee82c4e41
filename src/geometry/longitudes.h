/*
 * All that crown knows of the antimeridian: longitudes that differ by full turns are
 * one.
 *
 * Whatever is moved here moves by full turns, and what need not move keeps its bits.
 */
#ifndef CROWN_GEOMETRY_LONGITUDES_H
#define CROWN_GEOMETRY_LONGITUDES_H

#include "geometry/geometry.h"

#define FULL_TURN 360.0
#define HALF_TURN 180.0

/* The same meridian, within half a turn of another. */
extern double longitude_near(double x, double middle);

/* The middle of the range that these longitudes are written in: 0, or 180 for 0 to 360.
 */
extern double middle_of_range(Rect bounds);

/* How to join a region that the end of its range has torn.  All zeroes moves nothing.
 */
typedef struct Seam
{
	bool is_closed;
	double middle; /* of the joined region */
	double end;    /* of the range; beyond it lies what was moved */
} Seam;

/* For things with these bounds.  A map of the world keeps its ends. */
extern Seam seam_for(const Rect *parts, int32_t count);

extern double join_longitude(Seam seam, double x);

/* Back into the range, in one piece.  Equal coordinates on one side of its end stay
 * equal. */
extern Rect unjoin_rect(Seam seam, Rect rect);

/*
 * A geography as a geometry whose edges take the same way, which is the short one.  A
 * line or polygon may so reach past 180 degrees, and a ring around a pole gets that
 * pole.
 */
extern Geometry unwrap_geography(const Geometry *geography);

/*
 * Brings each point into the range from -180 to 180.  Returns the turns to add to each,
 * so that its line or polygon is whole again, with the middle in that range.
 */
extern double *wrap_points(Geometry *geometry);

#endif
