#include "geometry/delaunay.h"

#include <math.h>

static bool
is_in_circumcircle(const Position *points, Triangle triangle, Position point)
{
	double determinant = 0;

	for (int i = 0; i < 3; i++)
	{
		Position a = points[triangle.corners[i]];
		Position b = points[triangle.corners[(i + 1) % 3]];
		Position c = points[triangle.corners[(i + 2) % 3]];

		determinant +=
			((a.x - point.x) * (a.x - point.x) + (a.y - point.y) * (a.y - point.y)) *
			((b.x - point.x) * (c.y - point.y) - (c.x - point.x) * (b.y - point.y));
	}
	return determinant > 0;
}

static bool
has_side(const Triangles *triangles, int32_t from, int32_t to)
{
	for (int32_t i = 0; i < 3 * triangles->count; i++)
		if (triangles->items[i / 3].corners[i % 3] == from &&
			triangles->items[i / 3].corners[(i + 1) % 3] == to)
			return true;
	return false;
}

/* Replaces the triangles whose circles hold the point by a fan around it. */
static void
insert_point(Triangles *mesh, Triangles *cavity, const Position *points, int32_t point)
{
	cavity->count = 0;
	for (int32_t i = mesh->count - 1; i >= 0; i--)
	{
		if (!is_in_circumcircle(points, mesh->items[i], points[point]))
			continue;
		APPEND(*cavity, mesh->items[i]);
		mesh->items[i] = mesh->items[--mesh->count];
	}
	for (int32_t i = 0; i < 3 * cavity->count; i++)
	{
		int32_t from = cavity->items[i / 3].corners[i % 3];
		int32_t to = cavity->items[i / 3].corners[(i + 1) % 3];

		if (!has_side(cavity, to, from))
			APPEND(*mesh, (Triangle){{from, to, point}});
	}
	host_check_interrupts();
}

Triangles
triangulate(const Position *points, int32_t count)
{
	Position *all = NEW_ARRAY(Position, count + 3);
	Triangles mesh = {0};
	Triangles cavity = {0};
	Triangles inner = {0};
	double far = 1;

	for (int32_t i = 0; i < count; i++)
	{
		all[i] = points[i];
		far = MAX(far, 100 * MAX(fabs(points[i].x), fabs(points[i].y)));
	}
	all[count] = (Position){-far, -far};
	all[count + 1] = (Position){far, -far};
	all[count + 2] = (Position){0, far};
	APPEND(mesh, (Triangle){{count, count + 1, count + 2}});
	for (int32_t i = 0; i < count; i++)
		insert_point(&mesh, &cavity, all, i);
	for (int32_t i = 0; i < mesh.count; i++)
	{
		const int32_t *corners = mesh.items[i].corners;

		if (MAX(corners[0], MAX(corners[1], corners[2])) < count)
			APPEND(inner, mesh.items[i]);
	}
	return inner;
}
