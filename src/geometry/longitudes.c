#include "geometry/longitudes.h"

#include <math.h>

#include "base/sort.h"

/* In degrees.  Borders that were rounded, and words at a map's end, reach past it. */
#define OVERHANG 1

#define POLE 90

/* What to add to x.  From half a turn away, that is nothing. */
static double
turns_toward(double x, double middle)
{
	double turns = ceil((fabs(middle - x) - HALF_TURN) / FULL_TURN);

	return turns > 0 ? copysign(turns * FULL_TURN, middle - x) : 0;
}

double
longitude_near(double x, double middle)
{
	return x + turns_toward(x, middle);
}

double
middle_of_range(Rect bounds)
{
	return bounds.left >= 0 && bounds.right > HALF_TURN ? HALF_TURN : 0;
}

/* The shortest arc that holds all, as a rect's left and right.  It may be over a turn.
 */
static Rect
shortest_arc(const Rect *parts, int32_t count)
{
	double *lefts = NEW_ARRAY(double, count);
	double reached = -INFINITY;

	/* A part that passes the circle's end covers its start. */
	for (int32_t i = 0; i < count; i++)
	{
		lefts[i] = longitude_near(parts[i].left, 0);
		reached = MAX(reached, lefts[i] + rect_width(parts[i]) - FULL_TURN);
	}

	const int32_t *order = order_by_rising(lefts, count);
	Rect arc = {.right = INFINITY};

	for (int32_t i = 0; i < count; i++)
	{
		double left = lefts[order[i]];

		if (reached + FULL_TURN - left < rect_width(arc))
			arc = (Rect){.left = left, .right = reached + FULL_TURN};
		reached = MAX(reached, left + rect_width(parts[order[i]]));
	}
	return arc;
}

Seam
seam_for(const Rect *parts, int32_t count)
{
	Rect bounds = rect_around_all(parts, count);

	if (rect_width(bounds) <= HALF_TURN)
		return (Seam){0};

	/* Bounds of more than a turn would show some meridians twice. */
	double longest = rect_width(bounds) > FULL_TURN + OVERHANG ? FULL_TURN : HALF_TURN;
	Rect arc = shortest_arc(parts, count);

	if (!(rect_width(arc) < longest))
		return (Seam){0};

	double end = MAX(middle_of_range(bounds) + HALF_TURN, bounds.right);

	return (Seam){true, longitude_near(arc.left, end - HALF_TURN) + rect_width(arc) / 2,
				  end};
}

double
join_longitude(Seam seam, double x)
{
	return seam.is_closed ? longitude_near(x, seam.middle) : x;
}

Rect
unjoin_rect(Seam seam, Rect rect)
{
	double turn = seam.is_closed && rect.left >= seam.end ? FULL_TURN : 0;

	return (Rect){rect.left - turn, rect.bottom, rect.right - turn, rect.top};
}

static double
middle_of_run(const Geometry *geometry, Ring run)
{
	return run.count > 0 ? rect_centre(ring_bounds(geometry, run)).x : 0;
}

/* Appends points first to end - 1 of a run, which may be past its last, each near the
 * one before. */
static void
append_unwrapped(Geometry *target, const Position *run, int32_t count, int32_t first,
				 int32_t end)
{
	double turns = 0;

	for (int32_t i = first; i < end; i++)
	{
		Position point = run[i % count];

		if (i > first)
			turns += turns_toward(point.x, run[(i - 1) % count].x);
		APPEND(target->points, (Position){point.x + turns, point.y});
		host_check_interrupts_at((size_t) i);
	}
}

/* The ring goes once around a pole.  It is cut at the antimeridian, and led over the
 * pole. */
static void
append_cap(Geometry *target, const Position *ring, int32_t count, double turn)
{
	int32_t cut = 1;
	double latitudes = 0;

	while (cut < count - 1 && turns_toward(ring[cut].x, ring[cut - 1].x) * turn <= 0)
		cut++;
	for (int32_t i = 1; i < count; i++)
		latitudes += (ring[i - 1].y + ring[i].y) *
					 fabs(longitude_near(ring[i].x - ring[i - 1].x, 0));

	Position from = ring[cut - 1];
	Position to = {ring[cut].x + turn, ring[cut].y};
	double edge = turn / 2;
	double y = from.x == to.x
				   ? to.y
				   : from.y + (to.y - from.y) * (edge - from.x) / (to.x - from.x);
	double pole = copysign(POLE, latitudes);

	APPEND(target->points, (Position){-edge, y});
	append_unwrapped(target, ring, count - 1, cut, cut + count - 1);
	APPEND(target->points, (Position){edge, y});
	APPEND(target->points, (Position){edge, pole});
	APPEND(target->points, (Position){-edge, pole});
	APPEND(target->points, (Position){-edge, y});
}

static void
append_ring(Geometry *target, const Position *ring, int32_t count)
{
	double turn = 0;
	bool has_pole = false;

	for (int32_t i = 1; i < count; i++)
	{
		turn += turns_toward(ring[i].x, ring[i - 1].x);
		has_pole |= fabs(ring[i].y) == POLE;
	}
	if (turn == 0)
		append_unwrapped(target, ring, count, 0, count);
	else if (!has_pole)
		append_cap(target, ring, count, copysign(FULL_TURN, turn));
	else
		/* As in maps of Antarctica, it is cut and closed already. */
		for (int32_t i = 0; i < count; i++)
			APPEND(target->points, ring[i]);
}

/* Makes a run of the points from the first on, and moves its middle near another. */
static Ring
end_run(Geometry *geometry, int32_t first, bool is_hole, double middle)
{
	Ring run = {first, geometry->points.count - first, is_hole};
	double turns = turns_toward(middle_of_run(geometry, run), middle);

	for (int32_t i = first; i < geometry->points.count; i++)
		geometry->points.items[i].x += turns;
	return run;
}

Geometry
unwrap_geography(const Geometry *geography)
{
	Geometry geometry = {.type = geography->type, geography->srid};
	double shell_middle = 0;

	for (int32_t i = 0; i < geography->rings.count; i++)
	{
		Ring ring = geography->rings.items[i];
		int32_t first = geometry.points.count;

		append_ring(&geometry, geography->points.items + ring.first, ring.count);
		ring = end_run(&geometry, first, ring.is_hole, ring.is_hole ? shell_middle : 0);
		APPEND(geometry.rings, ring);
		if (!ring.is_hole)
			shell_middle = middle_of_run(&geometry, ring);
	}
	for (int32_t i = 0; i < geography->lines.count; i++)
	{
		Ring line = geography->lines.items[i];
		int32_t first = geometry.points.count;

		append_unwrapped(&geometry, geography->points.items + line.first, line.count, 0,
						 line.count);
		line = end_run(&geometry, first, false, 0);
		APPEND(geometry.lines, line);
	}
	return geometry;
}

static void
wrap_runs(Geometry *geometry, const Ring *runs, int32_t count, double *turns)
{
	double shift = 0;

	for (int32_t r = 0; r < count; r++)
	{
		if (!runs[r].is_hole)
			shift = turns_toward(middle_of_run(geometry, runs[r]), 0);
		for (int32_t i = runs[r].first; i < runs[r].first + runs[r].count; i++)
		{
			double x = geometry->points.items[i].x + shift;

			turns[i] = -turns_toward(x, 0) / FULL_TURN;
			geometry->points.items[i].x = longitude_near(x, 0);
		}
		host_check_interrupts();
	}
}

double *
wrap_points(Geometry *geometry)
{
	double *turns = NEW_ARRAY(double, geometry->points.count);

	wrap_runs(geometry, geometry->rings.items, geometry->rings.count, turns);
	wrap_runs(geometry, geometry->lines.items, geometry->lines.count, turns);
	return turns;
}
