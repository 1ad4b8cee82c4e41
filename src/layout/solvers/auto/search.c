#include "layout/solvers/auto/search.h"

#include <math.h>

#include "layout/solvers/auto/tuning.h"

/* Each rank is PARTNER_DECAY times as likely as the one before. */
static void
tabulate_partner_ranks(Search *search)
{
	double share = 1 - PARTNER_DECAY;
	double reached = share;
	uint8_t rank = 0;

	for (int i = 0; i < 256; i++)
	{
		for (; (i + 0.5) / 256 > reached && rank < MAX_PARTNERS - 1; rank++)
		{
			share *= PARTNER_DECAY;
			reached += share;
		}
		search->partner_ranks[i] = rank;
	}
}

Search *
search_create(const Problem *problem, const Kernel *kernel, Strength strength,
			  bool is_blind)
{
	Search *search = NEW(Search);
	Zones zones = zones_create(problem);
	Position ellipse = gravity_ellipse(problem, &zones);
	double mean_area = problem_area(problem) / problem->count;

	*search = (Search){
		.problem = problem,
		.kernel = kernel,
		.zones = zones,
		.ellipse = ellipse,
		.board = board_create(problem, ellipse.x, ellipse.y),
		.affinity = affinity_create(
			is_blind ? graph_create(problem->count, (EdgeList){0}) : problem->graph,
			zones.topics, (float) (zones.firmness * TOPIC_BOND)),
		.gravities = NEW_ARRAY(Gravity, 2 * problem->count),
		.pieces = NEW_ARRAY(Piece, problem->count),
		.prices = NEW_ARRAY(float, problem->count),
		.barriers = NEW_ARRAY(float, problem->count),
		.found = NEW_ARRAY(int32_t, problem->count + BLOCK_SIZE),
		.random = {(uint64_t) problem->options->seed},
	};
	for (int32_t i = 0; i < problem->count; i++)
	{
		BoxSize size = problem->sizes[i];

		search->pieces[i] = (Piece){
			(int32_t) size.width, (int32_t) size.height,
			.hope =
				(float) (HOPE_OF_PROFITS * search->affinity.partners[i].best_three +
						 HOPE_OF_BOX + HOPE_OF_BONDS * search->affinity.rows[i].bond)};
		search->barriers[i] = is_pinned_box(problem, i) ? INFINITY : 0;
		search->prices[i] =
			(float) (PRICE_OF_AREA * size_area(size) / mean_area + PRICE_OF_BOX);
	}
	tabulate_partner_ranks(search);
	arrange_zones(&search->zones, problem, ellipse);
	set_gravities(search->gravities, problem, ellipse, &search->zones, strength);
	return search;
}

static Position
centre_of_zone(const Search *search, const Zone *zone)
{
	Position centre = {0, 0};

	for (int32_t i = 0; i < zone->boxes.count; i++)
	{
		int32_t box = zone->boxes.items[i];
		Tile tile = search->board.tiles[box];
		double share = size_area(search->problem->sizes[box]) / zone->area;

		centre.x += share * ((double) tile.left + tile.right) / 2;
		centre.y += share * ((double) tile.bottom + tile.top) / 2;
	}
	return centre;
}

void
search_change_gravity(Search *search, Strength strength)
{
	Zones *zones = &search->zones;

	for (int32_t topic = 0; topic < zones->count; topic++)
		zones->items[topic].centre = centre_of_zone(search, &zones->items[topic]);
	set_gravities(search->gravities, search->problem, search->ellipse, zones, strength);
	for (int32_t box = 0; box < search->problem->count; box++)
	{
		Tile tile = search->board.tiles[box];
		Piece *piece = &search->pieces[box];
		bool is_turned = tile.right - tile.left != piece->width;
		float cost = search->kernel->cost_at(&search->gravities[2 * box + is_turned],
											 tile.left, tile.bottom);

		search->prices[box] += (float) PRICE_OF_WORTH * (piece->cost - cost);
		piece->cost = cost;
	}
}

static inline void
change_worth(Search *search, int32_t box, float change)
{
	APPEND(search->step.price_changes, (PriceChange){box, search->prices[box]});
	search->prices[box] += (float) PRICE_OF_WORTH * change;
}

static inline void
add_to_rim(Step *step, int32_t box)
{
	if (step->rim_count < MAX_RIM)
		step->rim[step->rim_count++] = box;
}

/* Books a box, which is off the board, as coming to its tile (+1) or leaving it (-1).
 */
static inline void
book_contacts(Search *search, int32_t box, Tile tile, float sign)
{
	int32_t count = search->kernel->find_near(&search->board, tile, search->found);
	float worth = -search->pieces[box].cost;

	for (int32_t i = 0; i < count; i++)
	{
		int32_t other = search->found[i];
		Tile shared = tile_shared(tile, search->board.tiles[other]);
		float profit = affinity_with(&search->affinity.rows[box], other);

		if (sign < 0)
			add_to_rim(&search->step, other);
		if ((shared.right - shared.left) + (shared.top - shared.bottom) <
			search->problem->min_contact)
			continue;
		change_worth(search, other, sign * profit);
		worth += profit;
	}
	change_worth(search, box, sign * worth);
	search->step.gain += sign * worth;
	search->step.hope -= sign * search->pieces[box].hope;
}

bool
search_lift(Search *search, int32_t box)
{
	Step *step = &search->step;
	Tile tile = search->board.tiles[box];

	if (step->lifted_count == MAX_LIFTED || is_pinned_box(search->problem, box))
		return false;
	step->lifted[step->lifted_count++] = (Lifted){box, tile, search->pieces[box].cost};
	board_lift(&search->board, box);
	book_contacts(search, box, tile, -1);
	step->rim_ends[step->lifted_count - 1] = step->rim_count;
	return true;
}

void
search_put(Search *search, int32_t box, const Probe *probe)
{
	search->pieces[box].cost = probe->best.cost;
	book_contacts(search, box, probe_tile(probe), 1);
	board_place(&search->board, box, probe_tile(probe));
	add_to_rim(&search->step, box);
}

void
search_keep_step(Search *search)
{
	Step *step = &search->step;

	step->gain = step->hope = 0;
	step->lifted_count = step->rim_count = step->price_changes.count = 0;
}

void
search_undo_step(Search *search)
{
	Step *step = &search->step;

	for (int32_t i = step->lifted_count - 1; i >= 0; i--)
	{
		const Lifted *lifted = &step->lifted[i];

		if (board_has(&search->board, lifted->box))
			board_lift(&search->board, lifted->box);
		board_place(&search->board, lifted->box, lifted->tile);
		search->pieces[lifted->box].cost = lifted->cost;
	}
	for (int32_t i = step->price_changes.count - 1; i >= 0; i--)
		search->prices[step->price_changes.items[i].box] =
			step->price_changes.items[i].former;
	search_keep_step(search);
}
