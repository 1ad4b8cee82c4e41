#include "font/glyphs.h"

#include <math.h>

#include "base/elementary.h"
#include "base/sort.h"
#include "font/lettering.h"
#include "font/silhouette.h"

/* In ems: how far a curve may be from the lines that replace it. */
#define FLATNESS 0.002

/* A group ends at the first gap after so many points.  Uniting one cannot be cancelled.
 */
#define POINTS_PER_GROUP 2000

static double
bend_at(OutlinePoint before, OutlinePoint point, OutlinePoint after)
{
	return (float) portable_hypot(before.x - 2 * point.x + after.x,
								  before.y - 2 * point.y + after.y);
}

/* Wang's formula gives the number of steps. */
static void
flatten_curve(Geometry *contours, OutlinePoint start, const Segment *curve)
{
	const OutlinePoint *controls = curve->controls;
	double bend = MAX(bend_at(start, controls[0], controls[1]),
					  bend_at(controls[0], controls[1], curve->end));
	int steps = (int) ceil(sqrt(0.75 * bend / FLATNESS));

	for (int step = 1; step < steps; step++)
	{
		double t = (double) step / steps;
		double weights[] = {(1 - t) * (1 - t) * (1 - t), 3 * t * (1 - t) * (1 - t),
							3 * t * t * (1 - t), t * t * t};

		APPEND(contours->points,
			   (Position){weights[0] * start.x + weights[1] * controls[0].x +
							  weights[2] * controls[1].x + weights[3] * curve->end.x,
						  weights[0] * start.y + weights[1] * controls[0].y +
							  weights[2] * controls[1].y + weights[3] * curve->end.y});
	}
}

/* Its rings are not closed. */
static Geometry
flatten(const Outline *outline)
{
	Geometry contours = {0};

	for (const Segment *segment = outline->segments.items;
		 segment < outline->segments.items + outline->segments.count; segment++)
	{
		if (segment->kind == SEGMENT_MOVE)
			APPEND(contours.rings, (Ring){.first = contours.points.count});
		if (segment->kind == SEGMENT_CURVE)
			flatten_curve(&contours, segment[-1].end, segment);
		APPEND(contours.points, (Position){segment->end.x, segment->end.y});

		Ring *ring = &contours.rings.items[contours.rings.count - 1];

		ring->count = contours.points.count - ring->first;
		if (segment->starts_glyph)
			host_check_interrupts();
	}
	for (int32_t i = 0; i < contours.rings.count; i++)
		contours.rings.items[i].is_hole =
			ring_area(&contours, contours.rings.items[i]) < 0;
	return contours;
}

/* For each hole, the smallest other ring whose bounds hold it; else the ring itself. */
static int32_t *
find_owners(const Geometry *contours)
{
	int32_t count = contours->rings.count;
	int32_t *owners = ascending_indexes(count);
	Rect *bounds = NEW_ARRAY(Rect, count);

	for (int32_t i = 0; i < count; i++)
		bounds[i] = ring_bounds(contours, contours->rings.items[i]);
	for (int32_t hole = 0; hole < count; hole++)
	{
		double least = INFINITY;

		for (int32_t i = 0; i < count && contours->rings.items[hole].is_hole; i++)
		{
			double area = rect_width(bounds[i]) * rect_height(bounds[i]);

			if (contours->rings.items[i].is_hole || area >= least ||
				bounds[i].left > bounds[hole].left ||
				bounds[i].right < bounds[hole].right ||
				bounds[i].bottom > bounds[hole].bottom ||
				bounds[i].top < bounds[hole].top)
				continue;
			owners[hole] = i;
			least = area;
		}
		host_check_interrupts();
	}
	return owners;
}

static void
add_ring(Geometry *polygons, const Geometry *contours, Ring ring, bool is_hole)
{
	APPEND(polygons->rings, (Ring){polygons->points.count, ring.count + 1, is_hole});
	for (int32_t i = 0; i <= ring.count; i++)
		APPEND(polygons->points, contours->points.items[ring.first + i % ring.count]);
}

static GlyphGroups
group_polygons(const Geometry *contours, int32_t srid)
{
	const Ring *rings = contours->rings.items;
	int32_t count = contours->rings.count;
	const int32_t *owners = find_owners(contours);
	double *lefts = NEW_ARRAY(double, count);
	double reached = -INFINITY;
	GlyphGroups groups = {0};

	for (int32_t i = 0; i < count; i++)
		lefts[i] = ring_bounds(contours, rings[i]).left;

	const int32_t *order = order_by_rising(lefts, count);

	for (int32_t i = 0; i < count; i++)
	{
		int32_t shell = order[i];

		if (owners[shell] != shell || rings[shell].count < 3)
			continue;
		if (groups.count == 0 ||
			(groups.items[groups.count - 1].points.count > POINTS_PER_GROUP &&
			 lefts[shell] > reached + FLATNESS))
			APPEND(groups, (Geometry){.type = GEOMETRY_MULTIPOLYGON, srid});
		reached = fmax(reached, ring_bounds(contours, rings[shell]).right);
		add_ring(&groups.items[groups.count - 1], contours, rings[shell], false);
		for (int32_t hole = 0; hole < count; hole++)
			if (hole != shell && owners[hole] == shell)
				add_ring(&groups.items[groups.count - 1], contours, rings[hole], true);
		host_check_interrupts();
	}
	return groups;
}

GlyphGroups
trace_glyphs(Typesetter *typesetter, const Cloud *cloud, double padding)
{
	const PlacedWord *word = cloud_in_plane(cloud).words;
	Outline outline = typeset(typesetter, word->font, word->text);
	Lettering lettering = fit_lettering(&outline, word, padding);

	add_silhouettes(&outline, word->font);

	Geometry contours = flatten(&outline);
	GlyphGroups groups = group_polygons(&contours, cloud->srid);

	for (Geometry *group = groups.items; group < groups.items + groups.count; group++)
	{
		for (Position *point = group->points.items;
			 point < group->points.items + group->points.count; point++)
		{
			*point = lettering_point(
				&lettering, (OutlinePoint){(float) point->x, (float) point->y});
			point->y =
				y_of_plane(&(Plane){.is_geographic = cloud->is_geographic}, point->y);
		}
		host_check_interrupts();
	}
	return groups;
}
