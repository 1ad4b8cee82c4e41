/*
 * The union is cut into slabs, whose left and right sides are all on its boundary.  In
 * the order of y and then x, their corners are in pairs the ends of its other edges.
 */
#include "geometry/rect_union.h"

#include <math.h>

#include "base/sort.h"
#include "graph/disjoint_sets.h"

/* Slab s has the corners from CORNERS * s on. */
enum
{
	LOWER_LEFT,
	LOWER_RIGHT,
	UPPER_RIGHT,
	UPPER_LEFT,
	CORNERS
};

typedef struct Corners
{
	Plots slabs;
	int32_t count;
	int32_t *order;
} Corners;

static void
find_covered(const Plots *crossing, Plots *spans, const void *context)
{
	Plot span = crossing->items[0];

	(void) context;
	for (int32_t i = 1; i < crossing->count; i++)
	{
		Rect rect = crossing->items[i].rect;

		if (rect.left > span.rect.right)
		{
			APPEND(*spans, span);
			span.rect = rect;
		}
		span.rect.right = MAX(span.rect.right, rect.right);
	}
	APPEND(*spans, span);
}

static bool
is_left(int32_t corner)
{
	return corner % CORNERS == LOWER_LEFT || corner % CORNERS == UPPER_LEFT;
}

static Position
corner_position(const Corners *corners, int32_t corner)
{
	const Rect *rect = &corners->slabs.items[corner / CORNERS].rect;

	return (Position){is_left(corner) ? rect->left : rect->right,
					  corner % CORNERS <= LOWER_RIGHT ? rect->bottom : rect->top};
}

static bool
corner_precedes(int32_t a, int32_t b, const void *corners)
{
	Position first = corner_position(corners, a);
	Position second = corner_position(corners, b);

	return first.y != second.y ? first.y < second.y : first.x < second.x;
}

static Corners
find_corners(const Plots *plots)
{
	Corners corners = {.slabs = sweep_bands(plots, find_covered, NULL)};

	corners.count = CORNERS * corners.slabs.count;
	corners.order = ascending_indexes(corners.count);
	sort_indexes(corners.order, corners.count, corner_precedes, &corners);
	return corners;
}

/* Has an area, even if the coordinates are too coarse for the reach. */
static Rect
rect_about(Position at, Position reach)
{
	Rect least = {nextafter(at.x, -INFINITY), nextafter(at.y, -INFINITY),
				  nextafter(at.x, INFINITY), nextafter(at.y, INFINITY)};

	return rect_around(least,
					   rect_grown((Rect){at.x, at.y, at.x, at.y}, reach.x, reach.y));
}

/* A valid ring does not touch itself.  Returns whether any joint was needed. */
static bool
add_joints(Plots *plots, const Corners *corners, Position joint)
{
	int32_t former_count = plots->count;

	for (int32_t i = 1; i < corners->count; i++)
	{
		int32_t a = corners->order[i - 1];
		int32_t b = corners->order[i];

		if (is_left(a) != is_left(b) && !corner_precedes(a, b, corners))
			APPEND(*plots, (Plot){rect_about(corner_position(corners, a), joint),
								  plots->items[0].owner});
		host_check_interrupts_at((size_t) i);
	}
	return plots->count > former_count;
}

/* Starts along a level edge, with the inside on the left, and uses its partners up. */
static void
trace_ring(Geometry *geometry, const Corners *corners, int32_t *partners,
		   int32_t corner, bool is_hole)
{
	int32_t first = geometry->points.count;

	while (partners[corner] >= 0)
	{
		int32_t end = partners[corner];
		Position from = corner_position(corners, corner);
		Position to = corner_position(corners, end);

		if (from.x != to.x)
		{
			APPEND(geometry->points, from);
			APPEND(geometry->points, to);
		}
		partners[corner] = -1;
		corner = end % CORNERS == LOWER_RIGHT ? end + 1 : end - UPPER_LEFT;
		host_check_interrupts();
	}

	Position start = geometry->points.items[first];

	APPEND(geometry->points, start);
	APPEND(geometry->rings, (Ring){first, geometry->points.count - first, is_hole});
}

static Geometry
trace_polygons(Corners *corners)
{
	Geometry geometry = {.type = GEOMETRY_POLYGON};
	int32_t *partners = NEW_ARRAY(int32_t, corners->count);
	int32_t *parents = ascending_indexes(corners->slabs.count);
	int32_t *polygons = NEW_ARRAY(int32_t, corners->count);

	for (int32_t i = 0; i < corners->count; i++)
	{
		partners[corners->order[i]] = corners->order[i ^ 1];
		unite_sets(parents, corners->order[i] / CORNERS,
				   corners->order[i ^ 1] / CORNERS);
		host_check_interrupts_at((size_t) i);
	}
	for (int32_t i = 0; i < corners->count; i++)
		polygons[i] = find_set(parents, i / CORNERS);
	sort_into_buckets(corners->order, corners->count, polygons, corners->slabs.count);

	/* A polygon's first corner is its lowest, and so is on its outer ring. */
	for (int32_t i = 0; i < corners->count; i++)
	{
		int32_t corner = corners->order[i];
		bool is_hole = i > 0 && polygons[corner] == polygons[corners->order[i - 1]];

		if (i > 0 && !is_hole)
			geometry.type = GEOMETRY_MULTIPOLYGON;
		if ((corner % CORNERS == LOWER_LEFT || corner % CORNERS == UPPER_RIGHT) &&
			partners[corner] >= 0)
			trace_ring(&geometry, corners, partners, corner, is_hole);
	}
	return geometry;
}

Geometry
unite_plots(Plots *plots, Position joint)
{
	Corners corners = find_corners(plots);

	while (add_joints(plots, &corners, joint))
		corners = find_corners(plots);
	return trace_polygons(&corners);
}
