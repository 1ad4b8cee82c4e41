#include "geometry/geometry.h"

#include <math.h>

#define BOX_TOLERANCE 1e-6

Geometry
geometry_of_rect(Rect rect, int32_t srid)
{
	Geometry geometry = {.type = GEOMETRY_POINT, srid};

	APPEND(geometry.points, (Position){rect.left, rect.bottom});
	if (rect_width(rect) > 0 && rect_height(rect) > 0)
	{
		geometry.type = GEOMETRY_POLYGON;
		APPEND(geometry.points, (Position){rect.right, rect.bottom});
		APPEND(geometry.points, (Position){rect.right, rect.top});
		APPEND(geometry.points, (Position){rect.left, rect.top});
		APPEND(geometry.points, (Position){rect.left, rect.bottom});
		APPEND(geometry.rings, (Ring){0, geometry.points.count, false});
	}
	else if (rect_width(rect) > 0 || rect_height(rect) > 0)
	{
		geometry.type = GEOMETRY_LINE;
		APPEND(geometry.points, (Position){rect.right, rect.top});
	}
	return geometry;
}

Rect
ring_bounds(const Geometry *geometry, Ring ring)
{
	Rect bounds = {INFINITY, INFINITY, -INFINITY, -INFINITY};

	for (int32_t i = ring.first; i < ring.first + ring.count; i++)
	{
		Position point = geometry->points.items[i];

		bounds = rect_around(bounds, (Rect){point.x, point.y, point.x, point.y});
	}
	return bounds;
}

Rect
geometry_bounds(const Geometry *geometry)
{
	return ring_bounds(geometry, (Ring){0, geometry->points.count, false});
}

double
ring_area(const Geometry *geometry, Ring ring)
{
	const Position *points = geometry->points.items + ring.first;
	double area = 0;

	for (int32_t i = 2; i < ring.count; i++)
		area += (points[i - 1].x - points[0].x) * (points[i].y - points[0].y) -
				(points[i].x - points[0].x) * (points[i - 1].y - points[0].y);
	return area / 2;
}

bool
geometry_is_box(const Geometry *geometry)
{
	if (geometry->rings.count != 1)
		return false;

	Rect bounds = geometry_bounds(geometry);
	double area = rect_width(bounds) * rect_height(bounds);

	return area > 0 && fabs(fabs(ring_area(geometry, geometry->rings.items[0])) / area -
							1) < BOX_TOLERANCE;
}

Geometry
geometry_copy(const Geometry *geometry)
{
	Geometry copy = *geometry;

	copy.points.items = COPY_ARRAY(Position, copy.points.items, copy.points.count);
	copy.rings.items = COPY_ARRAY(Ring, copy.rings.items, copy.rings.count);
	copy.lines.items = COPY_ARRAY(Ring, copy.lines.items, copy.lines.count);
	copy.points.capacity = copy.points.count;
	copy.rings.capacity = copy.rings.count;
	copy.lines.capacity = copy.lines.count;
	return copy;
}

void
geometry_add_polygons(Geometry *target, const Geometry *source)
{
	for (const Ring *ring = source->rings.items;
		 ring < source->rings.items + source->rings.count; ring++)
	{
		APPEND(target->rings, (Ring){target->points.count, ring->count, ring->is_hole});
		for (int32_t i = 0; i < ring->count; i++)
			APPEND(target->points, source->points.items[ring->first + i]);
	}
}
