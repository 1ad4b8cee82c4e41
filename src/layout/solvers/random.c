/*
 * Wordle (Viegas, Wattenberg and Feinberg, 2009), which the paper calls Random.  Each
 * word, the heaviest first, starts at a random point near the middle line, and moves
 * out along a spiral until it overlaps nothing.  Profits play no part.
 */
#include <math.h>

#include "base/elementary.h"
#include "base/random.h"
#include "geometry/box_index.h"
#include "layout/solvers/solvers.h"

#define TURNED_SHARE 0.25

/* A step along the spiral, as a share of the side of a square of a box's mean area. */
#define STEP 0.15

static Box
find_room(const Problem *problem, const BoxIndex *index, BoxSize size, Position start,
		  double step, double angle)
{
	double stretch = sqrt(problem->options->aspect_ratio);
	int32_t obstacle = NO_BOX;
	double radius = 0;

	for (size_t turn = 1;; turn++)
	{
		Box box = box_at(
			llround(start.x + radius * stretch * portable_cos(angle)) - size.width / 2,
			llround(start.y + radius / stretch * portable_sin(angle)) - size.height / 2,
			size);

		/* As in Wordle, the last obstacle is tested first. */
		if (obstacle == NO_BOX || !box_overlaps(box, index->boxes[obstacle]))
			obstacle = box_index_obstacle(index, box);
		if (obstacle == NO_BOX)
			return box;

		/* Far out the steps grow, which bounds their number. */
		double stride = MAX(step, radius / 40);
		double swept = stride / MAX(radius, stride);

		angle += swept;
		radius += stride * swept / (2 * M_PI);
		host_check_interrupts_at(turn);
	}
}

void
solve_random(const Problem *problem, Box *boxes)
{
	BoxIndex *index = box_index_create(problem->sizes, problem->count);
	Random random = {(uint64_t) problem->options->seed};
	Position spread = problem_ellipse(problem, 4);
	double step = STEP * sqrt(problem_area(problem) / problem->count);

	for (int32_t i = 0; i < problem->count; i++)
	{
		bool is_turned =
			problem->options->rotate && random_fraction(&random) < TURNED_SHARE;
		double x = (2 * random_fraction(&random) - 1) * spread.x;
		double y = (random_fraction(&random) - 0.5) * spread.y;

		boxes[i] =
			find_room(problem, index,
					  is_turned ? size_turned(problem->sizes[i]) : problem->sizes[i],
					  (Position){x, y}, step, 2 * M_PI * random_fraction(&random));
		box_index_add(index, i, boxes[i]);
		host_check_interrupts();
	}
}
