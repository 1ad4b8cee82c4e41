/*
 * Branch and bound.  While its work lasts it drops a branch that cannot beat the best
 * assignment.  After that it drops one that cannot beat it by the guarantee's factor,
 * so the guarantee holds in any case.
 *
 * That second part is short.  The linear relaxation can be rounded so that each bin has
 * one item too many (Shmoys and Tardos, 1993), and a bin and a corner can keep the best
 * two of the bin's items, the extra one and the corner's.  So some assignment has 2/3
 * of the bound.
 */
#include "graph/assignment.h"

#include <math.h>
#include <string.h>

#include "base/sort.h"

/* 1 - 1/e, rounded up. */
#define GUARANTEE 0.6322
#define PRICING_STEPS 24
#define PLACE_COUNT (LEFT_OUT + 1)
#define ROUNDING 1e-12

typedef struct Packing
{
	double room[BIN_COUNT];
	int32_t corners;
	double profit;
} Packing;

/* A level of the search, at which one item is placed. */
typedef struct Level
{
	Packing before;
	double later_gains; /* the most that this and later items gain at the prices */
	double later_profits;
	int32_t places[PLACE_COUNT]; /* yet to be tried, the best last */
	int32_t place_count;
} Level;

typedef struct Packer
{
	const Assignment *problem;
	Prices prices;
	int32_t *places;
	int32_t *best_places;
	double best_profit;
	bool must_place_all;
} Packer;

static Packing
empty_packing(const Assignment *problem)
{
	const double *capacities = problem->capacities;

	return (Packing){
		{capacities[0], capacities[1], capacities[0], capacities[1]}, CORNER_COUNT, 0};
}

static Packing
packing_with(Packing packing, const Item *item, int32_t place)
{
	if (place < BIN_COUNT)
		packing.room[place] -= item->sizes[place % 2];
	packing.corners -= place == IN_CORNER;
	packing.profit += place == LEFT_OUT ? 0 : item->profit;
	return packing;
}

static double
place_charge(const Packer *packer, const Item *item, int32_t place)
{
	return place == LEFT_OUT ? item->profit
		   : place == IN_CORNER
			   ? packer->prices.corner
			   : packer->prices.bins[place % 2] * item->sizes[place % 2];
}

static bool
is_open(const Packer *packer, const Packing *packing, const Item *item, int32_t place)
{
	if (place == LEFT_OUT)
		return !packer->must_place_all;
	if (place == IN_CORNER)
		return packing->corners > 0;

	/* Of two equal bins, one is enough to try. */
	return item->sizes[place % 2] <= packing->room[place] &&
		   (place < 2 || packing->room[place] != packing->room[place - 2]);
}

/* Returns how many there are.  The cheapest is last. */
static int32_t
list_places(const Packer *packer, const Packing *packing, const Item *item,
			int32_t *places)
{
	int32_t count = 0;

	for (int32_t place = 0; place < PLACE_COUNT; place++)
	{
		if (!is_open(packer, packing, item, place))
			continue;

		int32_t i = count++;

		for (; i > 0 && place_charge(packer, item, places[i - 1]) <=
							place_charge(packer, item, place);
			 i--)
			places[i] = places[i - 1];
		places[i] = place;
	}
	return count;
}

static void
offer(Packer *packer, double profit)
{
	if (profit <= packer->best_profit)
		return;
	packer->best_profit = profit;
	memcpy(packer->best_places, packer->places,
		   (size_t) packer->problem->count * sizeof(int32_t));
}

/* Takes the items in the order of their keys, each to its cheapest place with room. */
static void
pack_greedily(Packer *packer, const double *keys)
{
	const Assignment *problem = packer->problem;
	const int32_t *order = order_by_falling(keys, problem->count);
	Packing packing = empty_packing(problem);

	for (int32_t i = 0; i < problem->count; i++)
	{
		const Item *item = &problem->items[order[i]];
		int32_t places[PLACE_COUNT];
		int32_t count = list_places(packer, &packing, item, places);

		if (count == 0)
			return;
		count -= count > 1 && places[count - 1] == LEFT_OUT;
		packer->places[order[i]] = places[count - 1];
		packing = packing_with(packing, item, places[count - 1]);
	}
	offer(packer, packing.profit);
}

static double
priced_charge(const Packer *packer, const Item *item)
{
	return MIN(packer->prices.corner,
			   item_charge(packer->problem, item, packer->prices.bins));
}

static double
branch_bound(const Packer *packer, const Level *level)
{
	const Packing *packing = &level->before;
	double room = packer->prices.corner * packing->corners;

	for (int bin = 0; bin < BIN_COUNT; bin++)
		room += packer->prices.bins[bin % 2] * packing->room[bin];
	return packing->profit + MIN(level->later_profits, level->later_gains + room);
}

static Level *
create_levels(const Packer *packer, const int32_t *order)
{
	Level *levels = NEW_ARRAY(Level, packer->problem->count + 1);

	levels[0].before = empty_packing(packer->problem);
	for (int32_t i = packer->problem->count - 1; i >= 0; i--)
	{
		const Item *item = &packer->problem->items[order[i]];

		levels[i].later_profits = levels[i + 1].later_profits + item->profit;
		levels[i].later_gains =
			levels[i + 1].later_gains + item->profit - priced_charge(packer, item);
	}
	return levels;
}

/* Returns false if all items must be placed and the work ran out. */
static bool
branch_and_bound(Packer *packer, const int32_t *order, double max_work)
{
	const Assignment *problem = packer->problem;
	Level *levels = create_levels(packer, order);
	int32_t depth = 0;

	for (size_t work = 0;; work++)
	{
		bool has_work = (double) work < max_work;
		Level *level = &levels[depth];

		level->place_count = 0;
		if (depth == problem->count)
			offer(packer, level->before.profit);
		else if (branch_bound(packer, level) *
					 (has_work || packer->must_place_all ? 1 - ROUNDING : GUARANTEE) >
				 packer->best_profit)
		{
			if (packer->must_place_all && !has_work)
				return false;
			level->place_count = list_places(
				packer, &level->before, &problem->items[order[depth]], level->places);
		}
		while (levels[depth].place_count == 0)
			if (--depth < 0)
				return true;
		level = &levels[depth];
		packer->places[order[depth]] = level->places[--level->place_count];
		level[1].before = packing_with(level->before, &problem->items[order[depth]],
									   packer->places[order[depth]]);
		depth++;
		if (packer->must_place_all && packer->best_profit == problem->count)
			return true;
		host_check_interrupts_at(work);
	}
}

static Packer
create_packer(const Assignment *problem)
{
	return (Packer){.problem = problem,
					price_room(problem, PRICING_STEPS),
					NEW_ARRAY(int32_t, problem->count),
					filled_indexes(problem->count, LEFT_OUT)};
}

int32_t *
assign_items(const Assignment *problem, double max_work)
{
	if (problem->count <= CORNER_COUNT)
		return filled_indexes(problem->count, IN_CORNER);

	Packer packer = create_packer(problem);
	double *profits = NEW_ARRAY(double, problem->count);
	double *yields = NEW_ARRAY(double, problem->count);

	for (int32_t i = 0; i < problem->count; i++)
	{
		profits[i] = problem->items[i].profit;
		yields[i] = 1 - priced_charge(&packer, &problem->items[i]) / profits[i] +
					ROUNDING * profits[i] / packer.prices.bound;
	}
	pack_greedily(&packer, yields);
	pack_greedily(&packer, profits);
	branch_and_bound(&packer, order_by_falling(profits, problem->count), max_work);
	return packer.best_places;
}

int32_t *
assign_all_items(const Assignment *problem, double max_work, bool *is_proven)
{
	Item *items = COPY_ARRAY(Item, problem->items, problem->count);
	Assignment counted = {
		problem->count, items, {problem->capacities[0], problem->capacities[1]}};
	double *bulks = NEW_ARRAY(double, problem->count);

	for (int32_t i = 0; i < problem->count; i++)
	{
		items[i].profit = 1;
		bulks[i] = MIN(items[i].sizes[0] / MAX(problem->capacities[0], 1),
					   items[i].sizes[1] / MAX(problem->capacities[1], 1));
	}

	Packer packer = create_packer(&counted);

	/* With a profit of 1 for each, only an assignment of all beats this. */
	packer.best_profit = problem->count - 1e-6;
	packer.must_place_all = true;
	*is_proven =
		branch_and_bound(&packer, order_by_falling(bulks, problem->count), max_work);
	return packer.best_profit == problem->count ? packer.best_places : NULL;
}
