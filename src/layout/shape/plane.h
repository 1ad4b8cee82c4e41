/*
 * The plane in which boxes have their true shape.
 *
 * For longitude and latitude that is the Mercator projection, in degrees of longitude,
 * which is what a web map shows.  It maps each axis by itself, so a box stays a box.
 */
#ifndef CROWN_LAYOUT_SHAPE_PLANE_H
#define CROWN_LAYOUT_SHAPE_PLANE_H

#include "geometry/longitudes.h"

/* Web maps end here. */
#define MAX_LATITUDE 85.0511

/* Nearer to a pole, the projection would not be finite. */
#define POLAR_LATITUDE 89.999

/* All zeroes is a plane that is the coordinates themselves. */
typedef struct Plane
{
	bool is_geographic;
	Seam seam;
} Plane;

/* The plane in which things with these bounds lie closest together. */
extern Plane plane_for(const Rect *parts, int32_t count, bool is_geographic);

extern double plane_x(const Plane *plane, double x);
extern double plane_y(const Plane *plane, double y);
extern double y_of_plane(const Plane *plane, double y);

/* The length on the ground of a unit of the plane, as a share of that at the equator.
 */
extern double ground_scale(const Plane *plane, double y);

/* Both keep a rect in one piece. */
extern Rect rect_to_plane(const Plane *plane, Rect rect);
extern Rect rect_of_plane(const Plane *plane, Rect rect);

#endif
