/*
 * Rectangular duals, by the paper's staircase algorithm.
 *
 * The west and south boxes stand for two rays.  The inner boxes fill the corner between
 * them, always in the shape of a staircase.  The box for each concavity is forced, as
 * it must touch the boxes left of it and below it.  So if the algorithm is stuck, there
 * is no layout.
 */
#include <stdlib.h>

#include "graph/irreducible.h"
#include "layout/realize/methods.h"

#define METHOD "rectangular dual"
#define FAR (INT64_MAX / 4)
#define NO_CONCAVITY (-1)
#define MAX_COMMON_NEIGHBOURS 4

/* In counterclockwise order. */
enum
{
	WEST,
	SOUTH,
	EAST,
	NORTH
};

/* The boxes along a concavity's floor, or up its wall, as a list. */
typedef struct Lining
{
	Coordinate start; /* the concavity's x for the floor, and its y for the wall */
	int32_t first;
	int32_t last;
	int32_t next_concavity; /* at which it ends */
} Lining;

/* Index 0 is along x, and 1 along y. */
typedef struct Concavity
{
	Lining linings[2];
	int32_t box; /* the inner one that belongs here, or NO_VERTEX */
	bool is_filled;
} Concavity;

typedef struct Staircase
{
	const Task *task;
	const int32_t *outer;
	Coordinate slack;
	Box *boxes;
	bool *is_taken; /* placed, or outer */
	int32_t *next_in_lining[2];
	LIST_OF(Concavity) concavities;
	IndexList pending; /* concavities whose box may fit now */
} Staircase;

static Coordinate
far_side(Box box, int axis)
{
	return axis == 0 ? box.right : box.top;
}

static int32_t
add_concavity(Staircase *stairs, Concavity concavity)
{
	int32_t common[MAX_COMMON_NEIGHBOURS];
	int32_t count = find_common_neighbours(
		stairs->task->problem.graph, concavity.linings[0].first,
		concavity.linings[1].first, common, MAX_COMMON_NEIGHBOURS);

	concavity.box = NO_VERTEX;
	for (int32_t i = 0; i < count; i++)
		if (!stairs->is_taken[common[i]])
			concavity.box = common[i];
	APPEND(stairs->concavities, concavity);
	return stairs->concavities.count - 1;
}

/* Where the box would end along an axis.  It must be within the step. */
static Coordinate
fitted_end(const Staircase *stairs, const Concavity *concavity, int axis)
{
	const Lining *lining = &concavity->linings[axis];
	BoxSize size = stairs->task->problem.sizes[concavity->box];
	Coordinate end = lining->start + (axis == 0 ? size.width : size.height);
	int32_t box = lining->first;

	while (far_side(stairs->boxes[box], axis) < end - stairs->slack)
		box = stairs->next_in_lining[axis][box];
	return far_side(stairs->boxes[box], axis) <= end + stairs->slack
			   ? far_side(stairs->boxes[box], axis)
			   : end;
}

static bool
is_within_step(const Staircase *stairs, const Concavity *concavity, int axis)
{
	BoxSize size = stairs->task->problem.sizes[concavity->box];
	const Lining *lining = &concavity->linings[axis];

	return lining->start + (axis == 0 ? size.width : size.height) <=
		   far_side(stairs->boxes[lining->last], axis) + stairs->slack;
}

/* Returns the concavity at the new box's far end along an axis: a new one, or the next.
 */
static int32_t
split_lining(Staircase *stairs, Concavity filled, int axis)
{
	Lining rest = filled.linings[axis];
	int32_t box = filled.box;

	rest.start = far_side(stairs->boxes[box], axis);
	if (rest.start == far_side(stairs->boxes[rest.last], axis))
	{
		Lining *across =
			&stairs->concavities.items[rest.next_concavity].linings[1 - axis];

		stairs->next_in_lining[1 - axis][across->last] = box;
		across->last = box;
		return rest.next_concavity;
	}
	while (far_side(stairs->boxes[rest.first], axis) <= rest.start)
		rest.first = stairs->next_in_lining[axis][rest.first];

	Concavity concavity = {0};
	int32_t number = stairs->concavities.count;

	concavity.linings[axis] = rest;
	concavity.linings[1 - axis] =
		(Lining){filled.linings[1 - axis].start, box, box, NO_CONCAVITY};
	if (rest.next_concavity != NO_CONCAVITY)
		stairs->concavities.items[rest.next_concavity]
			.linings[1 - axis]
			.next_concavity = number;
	return add_concavity(stairs, concavity);
}

static void
fill_if_fitting(Staircase *stairs, int32_t number)
{
	Concavity concavity = stairs->concavities.items[number];

	if (concavity.is_filled || concavity.box == NO_VERTEX ||
		stairs->is_taken[concavity.box] || !is_within_step(stairs, &concavity, 0) ||
		!is_within_step(stairs, &concavity, 1))
		return;
	stairs->boxes[concavity.box] =
		(Box){concavity.linings[0].start, concavity.linings[1].start,
			  fitted_end(stairs, &concavity, 0), fitted_end(stairs, &concavity, 1)};
	stairs->is_taken[concavity.box] = true;
	stairs->concavities.items[number].is_filled = true;

	int32_t lower = split_lining(stairs, concavity, 0);
	int32_t upper = split_lining(stairs, concavity, 1);

	stairs->concavities.items[lower].linings[1].next_concavity = upper;
	stairs->concavities.items[upper].linings[0].next_concavity = lower;
	APPEND(stairs->pending, lower);
	APPEND(stairs->pending, upper);
}

static const char *
name_of(const Staircase *stairs, int32_t box)
{
	return stairs->task->words[box].text;
}

/* Returns why the inner boxes do not form a rectangle, or NULL if they do. */
static const char *
find_misfit(const Staircase *stairs, Box *inside)
{
	const Concavity *hollow = NULL;

	*inside = (Box){0};
	for (int32_t i = 0; i < stairs->concavities.count; i++)
	{
		const Concavity *concavity = &stairs->concavities.items[i];
		const Lining *linings = concavity->linings;

		if (concavity->is_filled)
			continue;
		if (concavity->box != NO_VERTEX && !stairs->is_taken[concavity->box])
			return format_string(
				"\"%s\" fits no concavity: it belongs beside \"%s\" and on \"%s\".",
				name_of(stairs, concavity->box), name_of(stairs, linings[1].first),
				name_of(stairs, linings[0].first));
		if (linings[0].start > 0 && linings[1].start > 0)
			hollow = concavity;
		*inside = box_around(*inside, (Box){0, 0, linings[0].start, linings[1].start});
	}
	if (hollow)
		return format_string("No word fills the concavity between \"%s\" and \"%s\".",
							 name_of(stairs, hollow->linings[1].first),
							 name_of(stairs, hollow->linings[0].first));
	for (int32_t box = 0; box < stairs->task->problem.count; box++)
		if (!stairs->is_taken[box])
			return format_string("\"%s\" fits no concavity.", name_of(stairs, box));
	return NULL;
}

/*
 * Bit i of owners says whether side i, or else the next, reaches past the corner
 * between the two.  Returns the side that does not fit, or -1.
 */
static int
place_frame(const Staircase *stairs, Box inside, unsigned owners)
{
	const Problem *problem = &stairs->task->problem;

	for (int side = WEST; side <= NORTH; side++)
	{
		BoxSize size = problem->sizes[stairs->outer[side]];
		Coordinate spare =
			side % 2 == 0 ? size.height - inside.top : size.width - inside.right;
		bool owns_end = (owners >> side & 1) != 0;
		bool owns_start = (owners >> (side + 3) % 4 & 1) == 0;

		spare = llabs(spare) <= stairs->slack ? 0 : spare;
		if (spare < problem->min_contact * (owns_start + owns_end) ||
			(spare > 0 && !owns_start && !owns_end))
			return side;

		Coordinate before = !owns_start ? 0 : owns_end ? spare / 2 : spare;
		Coordinate after = spare - before;
		Box frame[] = {
			[WEST] = {-size.width, -after, 0, inside.top + before},
			[SOUTH] = {-before, -size.height, inside.right + after, 0},
			[EAST] = {inside.right, -before, inside.right + size.width,
					  inside.top + after},
			[NORTH] = {-after, inside.top, inside.right + before,
					   inside.top + size.height},
		};

		stairs->boxes[stairs->outer[side]] = frame[side];
	}
	return -1;
}

static const char *
find_frame(const Staircase *stairs, Box inside)
{
	/* North and south take the corners if they can, as in a floor plan. */
	for (unsigned change = 0; change < 16; change++)
		if (place_frame(stairs, inside, 0xA ^ change) < 0)
			return NULL;
	return format_string(
		"\"%s\" is too short for the side that it must cover.",
		name_of(stairs, stairs->outer[place_frame(stairs, inside, 0xF)]));
}

/* Returns why it failed, or NULL, and counts the boxes that it placed. */
static const char *
climb(const Task *task, const int32_t *outer, Box *boxes, int32_t *progress)
{
	const Problem *problem = &task->problem;
	Staircase stairs = {
		.task = task,
		outer,
		rounding_slack(problem),
		boxes,
		NEW_ARRAY(bool, problem->count),
		{NEW_ARRAY(int32_t, problem->count), NEW_ARRAY(int32_t, problem->count)}};
	Box inside;

	for (int side = WEST; side <= NORTH; side++)
		stairs.is_taken[outer[side]] = true;
	boxes[outer[WEST]] = (Box){0, 0, 0, FAR};
	boxes[outer[SOUTH]] = (Box){0, 0, FAR, 0};
	APPEND(stairs.pending,
		   add_concavity(
			   &stairs,
			   (Concavity){.linings = {{0, outer[SOUTH], outer[SOUTH], NO_CONCAVITY},
									   {0, outer[WEST], outer[WEST], NO_CONCAVITY}}}));
	while (stairs.pending.count > 0)
		fill_if_fitting(&stairs, stairs.pending.items[--stairs.pending.count]);
	for (int32_t i = 0; i < problem->count; i++)
		*progress += stairs.is_taken[i];

	const char *reason = find_misfit(&stairs, &inside);

	if (reason == NULL)
		reason = find_frame(&stairs, inside);
	if (reason)
		return reason;

	int32_t missed = find_unrealized(problem, boxes);

	if (missed == NO_EDGE)
		return NULL;
	return format_string(
		"\"%s\" and \"%s\" do not touch where the other contacts force them to be.",
		name_of(&stairs, problem->graph->edges[missed].u),
		name_of(&stairs, problem->graph->edges[missed].v));
}

Answer
realize_dual(const Task *task, Box *boxes)
{
	Task lenient = {lenient_problem(&task->problem), task->words};
	int32_t outer[5];
	int32_t progress[2] = {0};
	const char *reasons[2];

	if (!is_irreducible_triangulation(task->problem.graph, outer))
		return NO_ANSWER;

	/* Up to mirroring, the only choice is which pair is north and south. */
	outer[4] = outer[0];
	for (int i = 0; i < 2; i++)
	{
		reasons[i] = climb(&lenient, outer + i, boxes, &progress[i]);
		if (reasons[i] == NULL)
			return (Answer){VERDICT_YES, METHOD, NULL};
	}
	return task->problem.options->rotate
			   ? NO_ANSWER
			   : (Answer){VERDICT_NO, METHOD, reasons[progress[1] > progress[0]]};
}
