#include "layout/solvers/projection.h"

#include <math.h>

#include "base/elementary.h"
#include "base/random.h"
#include "base/sort.h"
#include "geometry/box_index.h"

#define SCALING_ROUNDS 120

/* The wanted distance of the most related pair; that of an unrelated pair is 1. */
#define LEAST_DISTANCE 0.03

/* One step of stress majorization (Gansner, Koren and North, 2004) for one point. */
static Position
majorize(const Position *points, const double *distances, int32_t count, int32_t moved)
{
	Position sum = {0, 0};
	double weights = 0;

	for (int32_t i = 0; i < count; i++)
	{
		double dx = points[moved].x - points[i].x;
		double dy = points[moved].y - points[i].y;
		double weight = i == moved ? 0 : 1 / (distances[i] * distances[i]);
		double scale = distances[i] / (sqrt(dx * dx + dy * dy) + 1e-9);

		sum.x += weight * (points[i].x + scale * dx);
		sum.y += weight * (points[i].y + scale * dy);
		weights += weight;
	}
	return weights > 0 ? (Position){sum.x / weights, sum.y / weights} : points[moved];
}

/* Gives the points the mean and the variance of points spread evenly over an ellipse.
 */
static void
spread_over(Position *points, int32_t count, Position ellipse)
{
	Position mean = {0, 0};
	double variance = 1e-18;

	for (int32_t i = 0; i < count; i++)
		mean = (Position){mean.x + points[i].x / count, mean.y + points[i].y / count};
	for (int32_t i = 0; i < count; i++)
		variance +=
			(squared(points[i].x - mean.x) + squared(points[i].y - mean.y)) / count;
	for (int32_t i = 0; i < count; i++)
		points[i] = (Position){(points[i].x - mean.x) * ellipse.x / sqrt(2 * variance),
							   (points[i].y - mean.y) * ellipse.y / sqrt(2 * variance)};
}

Position *
project_words(const Problem *problem, double fill)
{
	int32_t count = problem->count;
	Position *points = NEW_ARRAY(Position, count);
	double *distances = NEW_ARRAY(double, count);
	double largest = graph_largest_profit(problem->graph);
	Random random = {(uint64_t) problem->options->seed};

	for (int32_t i = 0; i < count; i++)
	{
		points[i].x = random_fraction(&random);
		points[i].y = random_fraction(&random);
	}
	for (int32_t round = 0; round < SCALING_ROUNDS * problem->options->effort; round++)
	{
		for (int32_t v = 0; v < count; v++)
		{
			for (int32_t i = 0; i < count; i++)
				distances[i] = 1;
			FOR_EACH_ARC (arc, problem->graph, v)
				distances[arc->to] =
					LEAST_DISTANCE +
					(1 - LEAST_DISTANCE) *
						squared(squared(1 - arc_profit(problem->graph, arc) / largest));
			points[v] = majorize(points, distances, count, v);
			host_check_interrupts();
		}
	}
	spread_over(points, count, problem_ellipse(problem, fill));
	return points;
}

void
add_repulsion(const Problem *problem, const Position *centres, double strength,
			  Position *forces)
{
	const BoxSize *sizes = problem->sizes;

	for (int32_t a = 1; a < problem->count; a++)
	{
		for (int32_t b = 0; b < a; b++)
		{
			double dx = centres[a].x - centres[b].x;
			double dy = centres[a].y - centres[b].y;
			double depth_x = (double) (sizes[a].width + sizes[b].width) / 2 - fabs(dx);
			double depth_y =
				(double) (sizes[a].height + sizes[b].height) / 2 - fabs(dy);

			if (depth_x <= 0 || depth_y <= 0)
				continue;

			Position push = depth_x < depth_y
								? (Position){copysign(strength * depth_x, dx), 0}
								: (Position){0, copysign(strength * depth_y, dy)};

			forces[a] = (Position){forces[a].x + push.x, forces[a].y + push.y};
			forces[b] = (Position){forces[b].x - push.x, forces[b].y - push.y};
		}
		host_check_interrupts();
	}
}

void
place_without_overlap(const Problem *problem, const Position *centres, Box *boxes)
{
	BoxIndex *index = box_index_create(problem->sizes, problem->count);
	double *radii = NEW_ARRAY(double, problem->count);

	for (int32_t i = 0; i < problem->count; i++)
		radii[i] =
			portable_hypot(centres[i].x / problem->options->aspect_ratio, centres[i].y);

	const int32_t *order = order_by_rising(radii, problem->count);

	for (int32_t i = 0; i < problem->count; i++)
	{
		Position centre = centres[order[i]];
		BoxSize size = problem->sizes[order[i]];
		Box box = box_at(llround(centre.x) - size.width / 2,
						 llround(centre.y) - size.height / 2, size);

		/* It moves only outward, so it meets no obstacle twice. */
		for (int32_t obstacle; (obstacle = box_index_obstacle(index, box)) != NO_BOX;)
		{
			Coordinate dx = centre.x < 0 ? boxes[obstacle].left - box.right
										 : boxes[obstacle].right - box.left;
			Coordinate dy = centre.y < 0 ? boxes[obstacle].bottom - box.top
										 : boxes[obstacle].top - box.bottom;

			box = MAX(dx, -dx) < MAX(dy, -dy) ? box_moved(box, dx, 0)
											  : box_moved(box, 0, dy);
		}
		boxes[order[i]] = box;
		box_index_add(index, order[i], box);
		host_check_interrupts();
	}
}
