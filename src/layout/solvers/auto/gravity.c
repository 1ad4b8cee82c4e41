#include "layout/solvers/auto/gravity.h"

#include <math.h>

#include "layout/solvers/auto/tuning.h"

/* Keeps a word upright unless turning it gains something. */
#define TURNING_COST 0.05

/* Interpolates between the values for a compactness of 0, 0.5 and 1. */
static double
by_compactness(const Problem *problem, double loose, double usual, double dense)
{
	double compactness = problem->options->compactness;

	return compactness < 0.5 ? loose + (usual - loose) * 2 * compactness
							 : usual + (dense - usual) * (2 * compactness - 1);
}

Position
gravity_ellipse(const Problem *problem)
{
	/* A few boxes cannot fill an ellipse, and should not lose contacts trying. */
	double count = problem->count;
	double margin = 1 + ELLIPSE_MARGIN * 10 / count + 30 / (count * count);
	Position ellipse = problem_ellipse(
		problem, by_compactness(problem, 0.4, ELLIPSE_FILL, 1.05) / margin);

	/* Wide boxes stick out sideways, so the ellipse is a little rounder than asked. */
	ellipse.x *= sqrt(ELLIPSE_ROUNDING);
	ellipse.y /= sqrt(ELLIPSE_ROUNDING);
	for (int32_t i = 0; i < problem->count; i++)
	{
		ellipse.x = MAX(ellipse.x, (double) problem->sizes[i].width / 2);
		ellipse.y = MAX(ellipse.y, (double) problem->sizes[i].height / 2);
	}
	return ellipse;
}

static GravityAxis
create_axis(Coordinate side, double half_axis)
{
	double half_side = (double) side / 2;

	return (GravityAxis){(float) half_side, (float) (1 / half_axis),
						 (float) (BOX_REACH * half_side / half_axis)};
}

Gravity *
gravity_for_boxes(const Problem *problem, Position ellipse)
{
	Gravity *gravities = NEW_ARRAY(Gravity, 2 * problem->count);
	double mean_area = problem_area(problem) / problem->count;
	double pull = by_compactness(problem, 0.002, PULL_COST, 1.5);
	double wall = by_compactness(problem, 0, WALL_COST, 2 * WALL_COST);

	for (int32_t i = 0; i < 2 * problem->count; i++)
	{
		bool is_turned = i % 2;
		BoxSize size =
			is_turned ? size_turned(problem->sizes[i / 2]) : problem->sizes[i / 2];

		gravities[i] = (Gravity){
			create_axis(size.width, ellipse.x), create_axis(size.height, ellipse.y),
			is_turned ? (float) TURNING_COST : 0,
			(float) (pull * sqrt(size_area(size) / mean_area)), (float) wall};
	}
	return gravities;
}
