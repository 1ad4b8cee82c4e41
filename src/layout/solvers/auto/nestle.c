#include "layout/solvers/auto/nestle.h"

#define MAX_ROUNDS 40
#define STEPS_PER_HEIGHT 20
#define STEPS_PER_WIDTH 100

/* An outline further than this share of a box's width leaves room for another box. */
#define MAX_SLIVER 0.9

/* Follows gravity, also along a slanted outline. */
static void
settle(Search *search, Probe *probe)
{
	static const int8_t ways[][2] = {{0, 1}, {0, -1}, {1, 0},  {-1, 0},
									 {2, 1}, {2, -1}, {-2, 1}, {-2, -1}};

	for (int32_t step = probe->height, moves = 0;
		 step > probe->height / STEPS_PER_HEIGHT && moves < MAX_ROUNDS; moves++)
	{
		Spot from = probe->best;

		for (size_t i = 0; i < LENGTH_OF(ways); i++)
			probe_spot(search, probe, (Coordinate) from.x + ways[i][0] * step,
					   (Coordinate) from.y + ways[i][1] * step);
		if (probe->best.score == from.score)
			step /= 2;
	}
}

/* How far the box can go sideways in the frame, up to its own width. */
static int32_t
way_to_coast(const Probe *probe, int sign)
{
	int32_t way = 0;

	for (int32_t step = probe->width / 2; step > probe->width / STEPS_PER_WIDTH;
		 step /= 2)
		way += step * probe_stays_inside(probe, probe->best.x + sign * (way + step),
										 probe->best.y);
	return way;
}

/* A sliver between a box and the outline would be lost. */
static void
hug_coast(Search *search, Probe *probe)
{
	int32_t left = way_to_coast(probe, -1);
	int32_t right = way_to_coast(probe, 1);
	Probe moved = *probe;

	if (MIN(left, right) > MAX_SLIVER * probe->width)
		return;
	moved.best = (Spot){.x = INT32_MIN, .score = -INFINITY};
	probe_spot(search, &moved,
			   (Coordinate) probe->best.x + (left <= right ? -left : right),
			   probe->best.y);
	if (probe_has_spot(&moved))
		*probe = moved;
}

void
nestle(Search *search, Probe *probe)
{
	settle(search, probe);
	if (probe->gravity->tether == 0)
		hug_coast(search, probe);
}
