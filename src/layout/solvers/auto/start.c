#include "layout/solvers/auto/start.h"

#include "base/sort.h"
#include "layout/solvers/auto/nestle.h"
#include "layout/solvers/auto/tuning.h"

/* How many placed boxes are tried besides partners: at least, and if there is no room.
 */
#define RECENT_BOXES 2
#define RECENT_BOXES_IN_FRAME 8
#define RECENT_MATES 4
#define MAX_OTHER_BOXES 200

#define ANCHOR_ROUNDS 9
#define SPOTS_PER_ROUND 3

/* Places in a frame that are tried for a box that can touch no other. */
#define MAX_LONE_PLACES 2000

static void
probe_placed_partners(Search *search, Probe *probe, int32_t box)
{
	const Partners *partners = &search->affinity.partners[box];
	int64_t enough = search->work + search_about(search, START_PARTNERS);

	for (int32_t i = 0; i < partners->count && search->work < enough; i++)
		probe_next_to(search, probe, partners->boxes[i]);
}

/* Each attempt reaches further back among the placed boxes. */
static int32_t
draw_age(Search *search, int32_t placed, int32_t attempt)
{
	return random_below(&search->random,
						MIN(placed, 8 * (attempt + 1) * (attempt + 1)));
}

/* Boxes that were placed lately lie at the edge of the cloud, where there is room. */
static void
probe_recent_boxes(Search *search, Probe *probe, const int32_t *order, int32_t placed)
{
	for (int32_t i = 0; i < MIN(placed, MAX_OTHER_BOXES); i++)
	{
		if (i >= (probe->frame ? RECENT_BOXES_IN_FRAME : RECENT_BOXES) &&
			probe_has_spot(probe))
			return;

		int32_t age =
			probe->frame && placed <= MAX_OTHER_BOXES ? i : draw_age(search, placed, i);

		probe_next_to(search, probe, order[placed - 1 - age]);
	}
}

/* A zone grows from its centre. */
static void
probe_zone(Search *search, Probe *probe, int32_t box, const IndexList *mates)
{
	const Zone *zone = &search->zones.items[search->zones.topics[box]];

	for (int32_t i = 0; i < MIN(mates->count, RECENT_MATES); i++)
	{
		int32_t age =
			mates->count <= RECENT_MATES ? i : draw_age(search, mates->count, i);

		probe_next_to(search, probe, mates->items[mates->count - 1 - age]);
	}
	if (zone->pulls && mates->count < 2)
		probe_around(search, probe, zone->centre);
	if (zone->pulls)
		probe_near(search, probe, zone->centre);
}

/* Looks ever further from the anchor, until there is room. */
static void
probe_from_anchor(Search *search, Probe *probe, int32_t box)
{
	double reach = 0.3;

	probe_around(search, probe, search->problem->anchors[box]);
	for (int round = 0, found = 0; round < ANCHOR_ROUNDS && found < 2; round++)
	{
		found += probe_has_spot(probe);
		for (int i = 0; i < SPOTS_PER_ROUND; i++)
		{
			Position point =
				scatter(search, probe, search->problem->anchors[box], reach);

			probe_around(search, probe, point);
			probe_near(search, probe, point);
		}
		reach *= 1.5;
	}
}

/* For the first box, and the first on each island. */
static void
probe_frame(Search *search, Probe *probe)
{
	const Mask *mask = probe->frame->mask;
	const IndexList *cells = cells_of_part(mask, probe->part);

	for (int32_t i = 0; i < MIN(MAX_LONE_PLACES, cells->count); i++)
	{
		int32_t cell = cells->items[random_below(&search->random, cells->count)];

		probe_around(search, probe,
					 frame_from_cells(probe->frame, mask_cell_centre(mask, cell)));
	}
}

/* Outside the bounds there is always room, unless a frame or the board ends there. */
static void
probe_outside(Search *search, Probe *probe, Tile bounds)
{
	bounds = tile_grown(bounds, probe->gap, probe->gap);
	probe_spot(search, probe, -probe->width / 2, bounds.top);
	probe_spot(search, probe, -probe->width / 2,
			   (Coordinate) bounds.bottom - probe->height);
	probe_spot(search, probe, bounds.right, -probe->height / 2);
	probe_spot(search, probe, (Coordinate) bounds.left - probe->width,
			   -probe->height / 2);
}

static Probe
find_spot(Search *search, const int32_t *order, int32_t placed, bool is_turned,
		  Tile bounds, const IndexList *mates)
{
	int32_t box = order[placed];
	Probe probe = probe_begin(search, box, is_turned, -INFINITY);

	if (placed == 0)
		probe_around(search, &probe, (Position){0, 0});
	if (probe.gravity->tether > 0)
		probe_from_anchor(search, &probe, box);
	probe_zone(search, &probe, box, mates);
	probe_placed_partners(search, &probe, box);
	probe_recent_boxes(search, &probe, order, placed);
	if (!probe_has_spot(&probe) && probe.frame)
		probe_frame(search, &probe);
	if (!probe_has_spot(&probe) && probe.frame && probe.part != ANY_PART)
	{
		probe.part = ANY_UNINFLATED_PART;
		probe_recent_boxes(search, &probe, order, placed);
		probe_frame(search, &probe);
	}
	if (!probe_has_spot(&probe))
		probe_outside(search, &probe, bounds);
	if (probe.frame && probe_has_spot(&probe))
		nestle(search, &probe);
	return probe;
}

bool
place_greedily(Search *search)
{
	const Problem *problem = search->problem;
	double *bulks = NEW_ARRAY(double, problem->count);
	IndexList *mates = NEW_ARRAY(IndexList, search->zones.count);
	Tile bounds = {0};

	/* In a frame, wide places are the scarce ones. */
	for (int32_t i = 0; i < problem->count; i++)
		bulks[i] = size_area(problem->sizes[i]) /
				   (problem->frame ? sqrt((double) problem->sizes[i].height) : 1);

	int32_t *order = order_by_falling(bulks, problem->count);

	for (int32_t placed = 0; placed < problem->count; placed++)
	{
		int32_t topic = search->zones.topics[order[placed]];
		Probe probe = find_spot(search, order, placed, false, bounds, &mates[topic]);

		if (!probe_has_spot(&probe) && problem->options->rotate)
			probe = find_spot(search, order, placed, true, bounds, &mates[topic]);
		if (!probe_has_spot(&probe))
			return false;
		search_put(search, order[placed], &probe);
		search_keep_step(search);
		if (topic != NO_TOPIC)
			APPEND(mates[topic], order[placed]);
		bounds = tile_around(bounds, probe_tile(&probe));
		host_check_interrupts();
	}
	return true;
}
