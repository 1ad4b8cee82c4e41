#include "layout/shape/plane.h"

#include <math.h>

#include "base/elementary.h"
#include "base/sort.h"

#define DEGREES (180 / M_PI)

Plane
plane_for(const Rect *parts, int32_t count, bool is_geographic)
{
	Plane plane = {.is_geographic = is_geographic};

	if (!is_geographic || count == 0)
		return plane;

	Rect bounds = rect_around_all(parts, count);
	double *lefts = NEW_ARRAY(double, count);

	if (bounds.left < -180 || bounds.right > 180)
		return plane;
	for (int32_t i = 0; i < count; i++)
		lefts[i] = parts[i].left;

	const int32_t *order = order_by_rising(lefts, count);
	double reached = bounds.left;

	/* A map of the world keeps its usual seam, and only a region across it gets
	 * another. */
	for (int32_t i = 0; i < count; i++)
	{
		if (lefts[order[i]] - reached > 180)
			plane = (Plane){true, true, (reached + lefts[order[i]]) / 2};
		reached = MAX(reached, parts[order[i]].right);
	}
	return plane;
}

double
plane_x(const Plane *plane, double x)
{
	return plane->wraps && x < plane->seam ? x + 360 : x;
}

double
plane_y(const Plane *plane, double y)
{
	return plane->is_geographic
			   ? portable_asinh(portable_tan(CLAMP(y, -POLAR_LATITUDE, POLAR_LATITUDE) /
											 DEGREES)) *
					 DEGREES
			   : y;
}

double
y_of_plane(const Plane *plane, double y)
{
	return plane->is_geographic ? portable_atan(portable_sinh(y / DEGREES)) * DEGREES
								: y;
}

double
ground_scale(const Plane *plane, double y)
{
	return plane->is_geographic ? portable_cos(y_of_plane(plane, y) / DEGREES) : 1;
}

Rect
rect_to_plane(const Plane *plane, Rect rect)
{
	return (Rect){plane_x(plane, rect.left), plane_y(plane, rect.bottom),
				  plane_x(plane, rect.right), plane_y(plane, rect.top)};
}

Rect
rect_of_plane(const Plane *plane, Rect rect)
{
	double turn = plane->wraps && rect.left >= 180 ? 360 : 0;

	return (Rect){rect.left - turn, y_of_plane(plane, rect.bottom), rect.right - turn,
				  y_of_plane(plane, rect.top)};
}
