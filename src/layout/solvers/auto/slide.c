#include "layout/solvers/auto/slide.h"

#include "layout/solvers/auto/probe.h"
#include "layout/solvers/auto/tuning.h"

#define MAX_PASSINGS 128

/* A contact that the group has while it has gone between two distances. */
typedef struct Passing
{
	int32_t from;
	int32_t to;
	float profit;
} Passing;

typedef struct Course
{
	int32_t limit; /* at which the group runs into a box, or its reach ends */
	int32_t count;
	Passing passings[MAX_PASSINGS];
} Course;

/* Directions 0 to 3 are right, left, up and down.  This turns a tile so that it goes
 * right. */
static Tile
facing_right(Tile tile, int direction)
{
	if (direction >= 2)
		tile = (Tile){tile.bottom, tile.left, tile.top, tile.right};
	return direction % 2 == 0 ? tile
							  : (Tile){-tile.right, tile.bottom, -tile.left, tile.top};
}

static Tile
tile_moved(Tile tile, int direction, int32_t distance)
{
	int32_t dx = direction == 0 ? distance : direction == 1 ? -distance : 0;
	int32_t dy = direction == 2 ? distance : direction == 3 ? -distance : 0;

	return (Tile){tile.left + dx, tile.bottom + dy, tile.right + dx, tile.top + dy};
}

/* Lifts the boxes that the group would push, and likely those whose contact it would
 * lose. */
static bool
gather_group(Search *search, int direction)
{
	Step *step = &search->step;

	for (int32_t member = 0; member < step->lifted_count; member++)
	{
		Lifted lifted = step->lifted[member];
		Tile own = facing_right(lifted.tile, direction);

		for (int32_t seen = member > 0 ? step->rim_ends[member - 1] : 0;
			 seen < step->rim_ends[member]; seen++)
		{
			int32_t box = step->rim[seen];
			Tile other = facing_right(search->board.tiles[box], direction);
			bool is_pushed = other.left == own.right && other.bottom < own.top &&
							 own.bottom < other.top;
			bool is_pulled = other.right == own.left &&
							 affinity_with(&search->affinity.rows[lifted.box], box) >
								 SLIDE_BOND * random_fraction(&search->random);

			if ((is_pushed || is_pulled) && board_has(&search->board, box) &&
				!search_lift(search, box))
				return false;
		}
	}
	return step->rim_count < MAX_RIM;
}

static void
add_passing(Course *course, Tile own, Tile other, int32_t min_contact, float profit)
{
	int32_t shared = MIN(own.top, other.top) - MAX(own.bottom, other.bottom);
	int32_t gap = other.left - own.right;
	Passing passing = {gap + min_contact, other.right - own.left - min_contact, profit};

	if (shared > 0)
	{
		/* It is behind the group, or in its way. */
		if (gap < 0)
			return;
		course->limit = MIN(course->limit, gap);
		passing = (Passing){gap, gap, shared >= min_contact ? profit : 0};
	}
	if (course->count < MAX_PASSINGS)
		course->passings[course->count++] = passing;
}

static void
survey(Search *search, int direction, int32_t reach, Course *course)
{
	const Step *step = &search->step;

	course->count = 0;
	course->limit = reach;
	for (const Lifted *member = step->lifted;
		 member < step->lifted + step->lifted_count; member++)
	{
		Tile from = member->tile;
		Tile to = tile_moved(from, direction, course->limit);
		int32_t count = search->kernel->find_near(
			&search->board,
			tile_grown(tile_around(from, to), search->zones.gap, search->zones.gap),
			search->found);

		for (int32_t i = 0; i < count; i++)
			add_passing(
				course, facing_right(from, direction),
				facing_right(obstacle_for(search, member->box, search->found[i]),
							 direction),
				(int32_t) search->problem->min_contact,
				affinity_with(&search->affinity.rows[member->box], search->found[i]));
	}
}

/* The stop with the most profit, of those where a contact begins or ends; or 0. */
static int32_t
best_distance(Search *search, const Course *course)
{
	int32_t best = 0;
	float best_profit = -1;

	for (int32_t i = 0; i < 2 * course->count; i++)
	{
		int32_t distance =
			i % 2 == 0 ? course->passings[i / 2].from : course->passings[i / 2].to;

		if (distance <= 0 || distance > course->limit)
			continue;

		/* The noise lets a group wander among stops of about equal profit. */
		float profit = (float) (SLIDE_NOISE * random_fraction(&search->random));

		for (const Passing *passing = course->passings;
			 passing < course->passings + course->count; passing++)
			profit += passing->profit *
					  (float) ((passing->from <= distance) & (distance <= passing->to));
		best = profit > best_profit ? distance : best;
		best_profit = MAX(best_profit, profit);
	}
	return best;
}

bool
try_slide(Search *search, int32_t box, float threshold)
{
	const Step *step = &search->step;
	int direction = random_below(&search->random, 4);
	Tile first = facing_right(search->board.tiles[box], direction);
	Course course;

	search_lift(search, box);

	bool is_gathered = gather_group(search, direction);

	search->work += step->lifted_count;
	if (!is_gathered)
		return false;
	survey(search, direction, (int32_t) (SLIDE_REACH * (first.right - first.left)),
		   &course);

	int32_t distance = best_distance(search, &course);

	for (int32_t i = 0; i < step->lifted_count && distance > 0; i++)
		if (!put_at_tile(search, step->lifted[i].box,
						 tile_moved(step->lifted[i].tile, direction, distance)))
			return false;
	return distance > 0 && step->gain >= threshold;
}
