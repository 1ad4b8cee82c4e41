#include "layout/anchor_scale.h"

#include <math.h>

#include "base/elementary.h"
#include "base/sort.h"

/*
 * At the default compactness: the mean miss that is allowed, as a share of the distance
 * between evenly spread anchors; and the least share of the map that is covered even
 * so.
 */
#define ALLOWED_MISS 0.2
#define LEAST_FILL 0.08

#define BISECTIONS 5
#define TRIAL_EFFORT 0.08

/* The anchored boxes, in runs of those that share a point. */
typedef struct Sites
{
	IndexList boxes;
	IndexList ends;
} Sites;

static bool
point_precedes(int32_t a, int32_t b, const void *context)
{
	const Position *points = context;

	return points[a].x != points[b].x ? points[a].x < points[b].x
									  : points[a].y < points[b].y;
}

static Sites
find_sites(const Position *points, int32_t count)
{
	Sites sites = {0};

	for (int32_t i = 0; i < count; i++)
		if (!isnan(points[i].x))
			APPEND(sites.boxes, i);
	sort_indexes(sites.boxes.items, sites.boxes.count, point_precedes, points);
	for (int32_t i = 1; i <= sites.boxes.count; i++)
		if (i == sites.boxes.count ||
			point_precedes(sites.boxes.items[i - 1], sites.boxes.items[i], points))
			APPEND(sites.ends, i);
	return sites;
}

/* Boxes that share a point cannot all lie on it, so their middle is what counts. */
static double
mean_miss(const Sites *sites, const Position *anchors, const Box *boxes)
{
	double miss = 0;

	for (int32_t site = 0, i = 0; site < sites->ends.count; site++)
	{
		Position off = {0, 0};

		for (; i < sites->ends.items[site]; i++)
		{
			int32_t box = sites->boxes.items[i];
			Position centre = rect_centre(rect_of_box(boxes[box]));

			off = (Position){off.x + centre.x - anchors[box].x,
							 off.y + centre.y - anchors[box].y};
		}
		miss += portable_hypot(off.x, off.y);
	}
	return miss / sites->boxes.count;
}

Problem
problem_at_scale(const Problem *problem, const AnchoredMap *map, double scale)
{
	Problem scaled = *problem;
	Position *anchors = NEW_ARRAY(Position, problem->count);

	for (int32_t i = 0; i < problem->count; i++)
		anchors[i] = (Position){map->points[i].x / scale, map->points[i].y / scale};
	if (map->frame)
		map->frame->cells_per_unit = scale;
	scaled.frame = map->frame;
	scaled.anchors = anchors;
	return scaled;
}

/* On the map, after a short search. */
static double
try_scale(const Solver *solver, const Problem *problem, const AnchoredMap *map,
		  const Sites *sites, double scale)
{
	Scope *scope = host_open_scope();
	Options options = *problem->options;
	Problem trial = problem_at_scale(problem, map, scale);
	double miss = INFINITY;

	options.effort = MIN(options.effort, TRIAL_EFFORT);
	trial.options = &options;
	if (map->frame == NULL || solver->fits_frame(&trial))
		miss = scale * mean_miss(sites, trial.anchors, run_solver(solver, &trial));
	host_close_scope(scope);
	return miss;
}

double
scale_for_anchors(const Solver *solver, const Problem *problem, const AnchoredMap *map,
				  double largest)
{
	Sites sites = find_sites(map->points, problem->count);
	double leeway = portable_pow(3, 2 * problem->options->compactness - 1);
	double allowed = leeway * ALLOWED_MISS * sqrt(map->area / sites.ends.count);
	double good =
		MIN(largest, sqrt(leeway * LEAST_FILL * map->area / problem_area(problem)));

	if (try_scale(solver, problem, map, &sites, largest) <= allowed)
		return largest;
	for (int i = 0; i < BISECTIONS; i++)
	{
		double scale = sqrt(good * largest);

		*(try_scale(solver, problem, map, &sites, scale) <= allowed ? &good
																	: &largest) = scale;
	}
	return good;
}
