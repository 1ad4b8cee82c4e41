/*
 * Branch and bound.  Equal leaves form a group, and a step chooses only how many of a
 * group go to a place.  The corners are one place, with room for four leaves of size 1.
 */
#include "layout/realize/leaves.h"

#include "base/random.h"
#include "base/sort.h"

#define PLACE_COUNT (IN_CORNER + 1)
#define PRICING_STEPS 24
#define PRICE_ROUNDING 1e-6
#define MAX_REMEMBERED 65536

typedef struct Group
{
	const int32_t *leaves;
	int32_t count;
	int32_t unplaced;
	double charge; /* the least that one leaf pays at the prices */
	Coordinate sizes[PLACE_COUNT];
	int32_t places[PLACE_COUNT]; /* in the order of their steps */
	int32_t taken[PLACE_COUNT];  /* in each step */

	/* Of this group and all later ones together. */
	int32_t rest_count;
	double rest_charge;
	Coordinate rest_smallest[PLACE_COUNT];
	Coordinate rest_divisors[PLACE_COUNT]; /* the greatest common one of the sizes */
} Group;

/* All that the search from a group on depends on. */
typedef struct State
{
	int64_t rest_count;
	Coordinate room[PLACE_COUNT];
} State;

typedef struct Seating
{
	LIST_OF(Group) groups; /* the bulkiest first */
	Coordinate room[PLACE_COUNT];
	Prices prices;
	State *seen; /* by their hash; a new state replaces an old one */
	int32_t seen_count;
} Seating;

static double
share_of_side(const Assignment *star, const Item *item, int kind)
{
	return item->sizes[kind] / MAX(star->capacities[kind], 1);
}

static bool
is_bulkier(int32_t a, int32_t b, const void *context)
{
	const Assignment *star = context;
	const Item *x = &star->items[a];
	const Item *y = &star->items[b];
	double excess = MIN(share_of_side(star, x, 0), share_of_side(star, x, 1)) -
					MIN(share_of_side(star, y, 0), share_of_side(star, y, 1));

	if (excess != 0)
		return excess > 0;
	return x->sizes[0] != y->sizes[0] ? x->sizes[0] > y->sizes[0]
									  : x->sizes[1] > y->sizes[1];
}

/* A group tries the corners first, and then the sides on which it costs less. */
static Group
empty_group(const Assignment *star, const Prices *prices, const int32_t *leaves)
{
	const Item *item = &star->items[leaves[0]];
	Group group = {.leaves = leaves, .sizes[IN_CORNER] = 1, .places[0] = IN_CORNER};
	double costs[2];

	group.charge = MIN(item_charge(star, item, prices->bins), prices->corner);
	for (int kind = 0; kind < 2; kind++)
		costs[kind] = prices->bins[kind] * item->sizes[kind] +
					  PRICE_ROUNDING * share_of_side(star, item, kind);
	for (int32_t bin = 0; bin < BIN_COUNT; bin++)
	{
		group.sizes[bin] = (Coordinate) item->sizes[bin % 2];
		group.places[bin + 1] = bin % 2 * 2 + (bin / 2 != (costs[1] < costs[0]));
	}
	return group;
}

static Coordinate
common_divisor(Coordinate a, Coordinate b)
{
	while (b != 0)
	{
		a %= b;
		SWAP(Coordinate, a, b);
	}
	return a;
}

static void
sum_up_rests(Seating *seating)
{
	const Group none = {0};
	const Group *later = &none;

	for (int32_t i = seating->groups.count - 1; i >= 0; i--)
	{
		Group *group = &seating->groups.items[i];

		group->unplaced = group->count;
		group->rest_count = group->count + later->rest_count;
		group->rest_charge = group->count * group->charge + later->rest_charge;
		for (int32_t place = 0; place < PLACE_COUNT; place++)
		{
			Coordinate size = group->sizes[place];

			group->rest_smallest[place] =
				later == &none ? size : MIN(size, later->rest_smallest[place]);
			group->rest_divisors[place] =
				common_divisor(size, later->rest_divisors[place]);
		}
		later = group;
	}
}

static Seating
create_seating(const Assignment *given, double work)
{
	Item *items = COPY_ARRAY(Item, given->items, given->count);
	Assignment star = *given;
	int32_t *order = ascending_indexes(star.count);
	Seating seating = {.room[IN_CORNER] = CORNER_COUNT};

	star.items = items;
	for (int32_t i = 0; i < star.count; i++)
		items[i].profit = 1;
	for (int32_t bin = 0; bin < BIN_COUNT; bin++)
		seating.room[bin] = (Coordinate) star.capacities[bin % 2];
	seating.prices = price_room(&star, PRICING_STEPS);
	sort_indexes(order, star.count, is_bulkier, &star);
	for (int32_t i = 0; i < star.count; i++)
	{
		if (i == 0 || is_bulkier(order[i - 1], order[i], &star))
			APPEND(seating.groups, empty_group(&star, &seating.prices, &order[i]));
		seating.groups.items[seating.groups.count - 1].count++;
	}
	sum_up_rests(&seating);

	double useful = MIN(work, 4.0 * star.count * star.count);

	seating.seen_count = (int32_t) CLAMP(useful, 1, MAX_REMEMBERED);
	seating.seen = NEW_ARRAY(State, seating.seen_count);
	return seating;
}

/* The room that this group and the later ones can use, at most. */
static Coordinate
usable_room(const Seating *seating, const Group *group, int32_t place)
{
	Coordinate room = seating->room[place];

	return room < group->rest_smallest[place]
			   ? 0
			   : room - room % group->rest_divisors[place];
}

/* Whether the room suffices for the rest, both by their number and by their price. */
static bool
has_room_for_rest(const Seating *seating, const Group *group, int32_t step)
{
	int32_t placed = group->count - group->unplaced;
	double worth = placed * group->charge;
	int64_t seats = placed;

	/* The places of earlier steps are left to later groups. */
	for (int32_t i = group->rest_count > group->count ? 0 : step; i < PLACE_COUNT; i++)
	{
		const Group *user = i < step ? group + 1 : group;
		int32_t place = group->places[i];
		Coordinate room = usable_room(seating, user, place);

		seats += room / user->rest_smallest[place];
		worth += (double) room * (place == IN_CORNER ? seating->prices.corner
													 : seating->prices.bins[place % 2]);
	}
	return seats >= group->rest_count && worth + PRICE_ROUNDING >= group->rest_charge;
}

/* A state that comes again has failed before.  Opposite sides are alike. */
static bool
is_new_state(Seating *seating, const Group *group)
{
	State state = {.rest_count = group->rest_count};

	for (int32_t place = 0; place < PLACE_COUNT; place++)
		state.room[place] = usable_room(seating, group, place);
	for (int kind = 0; kind < 2; kind++)
		if (state.room[kind] > state.room[kind + 2])
			SWAP(Coordinate, state.room[kind], state.room[kind + 2]);

	Random hash = {(uint64_t) state.rest_count};

	for (int32_t place = 0; place < PLACE_COUNT; place++)
		hash.state = random_bits(&hash) + (uint64_t) state.room[place];

	State *slot = &seating->seen[random_below(&hash, seating->seen_count)];
	bool is_new = memcmp(slot, &state, sizeof(State)) != 0;

	*slot = state;
	return is_new;
}

static int64_t
count_seats(const Seating *seating, const Group *group, int32_t step)
{
	return seating->room[group->places[step]] / group->sizes[group->places[step]];
}

/* Changes what a step takes.  Returns whether the later steps can seat the others. */
static bool
take(Seating *seating, Group *group, int32_t step, int32_t more)
{
	int64_t seats = 0;

	group->taken[step] += more;
	group->unplaced -= more;
	seating->room[group->places[step]] -= more * group->sizes[group->places[step]];
	for (int32_t later = step + 1; later < PLACE_COUNT && seats < group->unplaced;
		 later++)
		seats += count_seats(seating, group, later);
	return seats >= group->unplaced;
}

/* A step first takes all that it can, and one fewer each time that the search returns.
 */
static bool
try_next_choice(Seating *seating, Group *group, int32_t step, bool is_first)
{
	if (!is_first)
		return group->taken[step] > 0 && take(seating, group, step, -1);
	if (!has_room_for_rest(seating, group, step) ||
		(step == 0 && !is_new_state(seating, group)))
		return false;
	return take(seating, group, step,
				(int32_t) MIN(group->unplaced, count_seats(seating, group, step)));
}

static void
write_places(const Group *group, int32_t *places)
{
	const int32_t *leaf = group->leaves;

	for (int32_t step = 0; step < PLACE_COUNT; step++)
		for (int32_t i = 0; i < group->taken[step]; i++)
			places[*leaf++] = group->places[step];
}

Verdict
place_all_leaves(const Assignment *star, double work, int32_t *places)
{
	Seating seating = create_seating(star, work);
	int32_t depth = 0;
	bool is_advancing = true;

	for (size_t node = 0; depth < seating.groups.count * PLACE_COUNT; node++)
	{
		Group *group = &seating.groups.items[depth / PLACE_COUNT];
		int32_t step = depth % PLACE_COUNT;

		if (!is_advancing && (double) node > work)
			return VERDICT_UNKNOWN;
		is_advancing = try_next_choice(&seating, group, step, is_advancing);
		if (!is_advancing)
			take(&seating, group, step, -group->taken[step]);
		depth += is_advancing ? 1 : -1;
		if (depth < 0)
			return VERDICT_NO;
		host_check_interrupts_at(node);
	}
	for (int32_t i = 0; i < seating.groups.count; i++)
		write_places(&seating.groups.items[i], places);
	return VERDICT_YES;
}
