#include "layout/solvers/auto/start.h"

#include "base/sort.h"
#include "layout/solvers/auto/probe.h"
#include "layout/solvers/auto/tuning.h"

#define RECENT_BOXES 2
#define MAX_OTHER_BOXES 200

static void
probe_placed_partners(Search *search, Probe *probe, int32_t box)
{
	const Partners *partners = &search->affinity.partners[box];
	int64_t enough = search->work + search_about(search, START_PARTNERS);

	for (int32_t i = 0; i < partners->count && search->work < enough; i++)
		probe_next_to(search, probe, partners->boxes[i]);
}

/* Boxes that were placed lately lie at the edge of the cloud, where there is room. */
static void
probe_recent_boxes(Search *search, Probe *probe, const int32_t *order, int32_t placed)
{
	for (int32_t i = 0; i < MIN(placed, MAX_OTHER_BOXES); i++)
	{
		if (i >= RECENT_BOXES && probe_has_spot(probe))
			return;
		probe_next_to(
			search, probe,
			order[placed - 1 -
				  random_below(&search->random, MIN(placed, 8 * (i + 1) * (i + 1)))]);
	}
}

/* The last resort, always free: outside the bounds, on the cheapest side. */
static void
probe_outside(Search *search, Probe *probe, Tile bounds)
{
	int32_t x = -probe->width / 2;
	int32_t y = -probe->height / 2;
	Spot spots[] = {{.x = x, bounds.top},
					{.x = x, bounds.bottom - probe->height},
					{.x = bounds.right, y},
					{.x = bounds.left - probe->width, y}};

	for (size_t i = 0; i < LENGTH_OF(spots); i++)
	{
		Spot spot = spots[i];

		spot.cost = search->kernel->cost_at(probe->gravity, spot.x, spot.y);
		if (MIN(spot.x, spot.y) < -BOARD_RADIUS || MAX(spot.x, spot.y) > BOARD_RADIUS)
			continue;
		if (!probe_has_spot(probe) || spot.cost < probe->best.cost)
			probe->best = spot;
	}
	if (!probe_has_spot(probe))
		host_fail(ERROR_LIMIT, "the cloud is too large for solver \"auto\"",
				  "It would span more than 400 times the longest box side.",
				  "Use fewer words, or solver \"cycle_cover\".");
}

void
place_greedily(Search *search)
{
	const Problem *problem = search->problem;
	double *areas = NEW_ARRAY(double, problem->count);
	Tile bounds = {0};

	for (int32_t i = 0; i < problem->count; i++)
		areas[i] = size_area(problem->sizes[i]);

	int32_t *order = order_by_falling(areas, problem->count);

	for (int32_t placed = 0; placed < problem->count; placed++)
	{
		int32_t box = order[placed];
		Probe probe = probe_begin(search, box, false, -INFINITY);

		if (placed == 0)
			probe.best =
				(Spot){-probe.width / 2, -probe.height / 2,
					   .cost = search->kernel->cost_at(probe.gravity, -probe.width / 2,
													   -probe.height / 2)};
		probe_placed_partners(search, &probe, box);
		probe_recent_boxes(search, &probe, order, placed);
		if (!probe_has_spot(&probe))
			probe_outside(search, &probe, bounds);
		search_put(search, box, &probe);
		search_keep_step(search);

		Tile tile = probe_tile(&probe);

		bounds = (Tile){MIN(bounds.left, tile.left), MIN(bounds.bottom, tile.bottom),
						MAX(bounds.right, tile.right), MAX(bounds.top, tile.top)};
		host_check_interrupts();
	}
}
