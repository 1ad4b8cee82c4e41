#include "layout/solvers/auto/slide.h"

#include "layout/solvers/auto/probe.h"
#include "layout/solvers/auto/tuning.h"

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

/* How far the group can go before it runs into a box, if that is within reach; else 0.
 */
static int32_t
free_distance(Search *search, int direction, int32_t reach)
{
	const Step *step = &search->step;
	int32_t distance = reach + 1;
	int32_t to_corner = reach + 1;

	for (int32_t member = 0; member < step->lifted_count; member++)
	{
		Tile from = step->lifted[member].tile;
		Tile to = tile_moved(from, direction, reach);
		Tile own = facing_right(from, direction);
		int32_t count = search->kernel->find_near(
			&search->board,
			(Tile){MIN(from.left, to.left), MIN(from.bottom, to.bottom),
				   MAX(from.right, to.right), MAX(from.top, to.top)},
			search->found);

		for (int32_t i = 0; i < count; i++)
		{
			Tile other = facing_right(search->board.tiles[search->found[i]], direction);

			if (other.left < own.right)
				continue;
			if (other.bottom < own.top && own.bottom < other.top)
				distance = MIN(distance, other.left - own.right);
			else if (other.left > own.right)
				to_corner = MIN(to_corner, other.left - own.right);
		}
	}
	if (to_corner < distance && (distance > reach || search_chance(search, 0.5)))
		distance = to_corner;
	return distance > reach ? 0 : distance;
}

bool
try_slide(Search *search, int32_t box, float threshold)
{
	const Step *step = &search->step;
	int direction = random_below(&search->random, 4);
	Tile first = facing_right(search->board.tiles[box], direction);

	search_lift(search, box);
	if (!gather_group(search, direction))
		return false;
	search->work += step->lifted_count;

	int32_t distance = free_distance(search, direction, first.right - first.left);

	for (int32_t i = 0; i < step->lifted_count && distance > 0; i++)
	{
		Tile tile = tile_moved(step->lifted[i].tile, direction, distance);

		if (!put_at_tile(search, step->lifted[i].box, tile))
			return false;
	}
	return distance > 0 && step->gain >= threshold;
}
