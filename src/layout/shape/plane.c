#include "layout/shape/plane.h"

#include <math.h>

#include "base/elementary.h"

#define DEGREES (180 / M_PI)

Plane
plane_for(const Rect *parts, int32_t count, bool is_geographic)
{
	return (Plane){is_geographic,
				   is_geographic && count > 0 ? seam_for(parts, count) : (Seam){0}};
}

double
plane_x(const Plane *plane, double x)
{
	return join_longitude(plane->seam, x);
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
	return unjoin_rect(plane->seam, (Rect){rect.left, y_of_plane(plane, rect.bottom),
										   rect.right, y_of_plane(plane, rect.top)});
}
