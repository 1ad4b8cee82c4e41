#include "tags/pyramid.h"

Pyramid *
pyramid_create(void)
{
	Pyramid *pyramid = NEW(Pyramid);

	for (int32_t i = 0; i < LEVELS; i++)
	{
		Level *level = &pyramid->levels[i];

		level->stride = (GRID_SIDE >> i) + 2 * PYRAMID_MARGIN;
		level->posts = NEW_ARRAY(int64_t, level->stride * level->stride);
	}
	return pyramid;
}

static inline int32_t
tile_at(const Level *level, int32_t column, int32_t row)
{
	return (row + PYRAMID_MARGIN) * level->stride + column + PYRAMID_MARGIN;
}

static inline Cell
place_of_tile(const Level *level, int32_t tile)
{
	return (Cell){(int16_t) (tile % level->stride - PYRAMID_MARGIN),
				  (int16_t) (tile / level->stride - PYRAMID_MARGIN)};
}

static inline void
add_to_tile(Level *level, int32_t tile, int64_t posts)
{
	if (level->posts[tile] == 0)
		APPEND(level->filled, tile);
	level->posts[tile] += posts;
}

static inline void
visit_patch(Level *level, int32_t tile, int64_t person)
{
	if (level->visitor[tile] == person)
	{
		if (level->repeats[tile]++ == 0)
			APPEND(level->repeated, tile);
		level->repeat_count++;
	}
	level->visitor[tile] = person;
}

static void
visit_patches(Pyramid *pyramid, Cell cell)
{
	for (int32_t i = 0; i < LEVELS; i++)
	{
		Level *level = &pyramid->levels[i];
		int32_t tile = tile_at(level, cell.column >> i, cell.row >> i);

		if (level->repeats == NULL)
		{
			level->repeats = NEW_ARRAY(int64_t, level->stride * level->stride);
			level->visitor = NEW_ARRAY(int64_t, level->stride * level->stride);
		}
		for (int32_t dy = -1; dy <= 1; dy++)
			for (int32_t dx = -1; dx <= 1; dx++)
				visit_patch(level, tile + dy * level->stride + dx, pyramid->person);
	}
}

/* Most people use a word once, so their patches are marked only when they come again.
 */
void
pyramid_add(Pyramid *pyramid, uint32_t author, Cell cell)
{
	add_to_tile(pyramid->levels, tile_at(pyramid->levels, cell.column, cell.row), 1);
	pyramid->post_count++;
	if (author == NO_AUTHOR || author != pyramid->author)
	{
		pyramid->author = author;
		pyramid->person++;
		pyramid->first_cell = cell;
		pyramid->has_repeated = false;
		return;
	}
	if (!pyramid->has_repeated)
		visit_patches(pyramid, pyramid->first_cell);
	pyramid->has_repeated = true;
	visit_patches(pyramid, cell);
}

void
pyramid_finish(Pyramid *pyramid)
{
	for (Level *level = pyramid->levels; level + 1 < pyramid->levels + LEVELS; level++)
	{
		for (int32_t i = 0; i < level->filled.count; i++)
		{
			int32_t tile = level->filled.items[i];
			Cell place = place_of_tile(level, tile);

			add_to_tile(level + 1,
						tile_at(level + 1, place.column >> 1, place.row >> 1),
						level->posts[tile]);
		}
	}
}

void
pyramid_clear(Pyramid *pyramid)
{
	for (Level *level = pyramid->levels; level < pyramid->levels + LEVELS; level++)
	{
		while (level->filled.count > 0)
			level->posts[level->filled.items[--level->filled.count]] = 0;
		while (level->repeated.count > 0)
			level->repeats[level->repeated.items[--level->repeated.count]] = 0;
		level->repeat_count = 0;
	}
	pyramid->post_count = 0;
	pyramid->author = NO_AUTHOR;
}

Rect
patch_bounds(const Pyramid *pyramid, int32_t level, int32_t tile)
{
	Cell place = place_of_tile(&pyramid->levels[level], tile);
	double side = 1 << level;

	return (Rect){(place.column - 1) * side, (place.row - 1) * side,
				  (place.column + 2) * side, (place.row + 2) * side};
}
