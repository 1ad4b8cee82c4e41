#include "tags/pyramid.h"

Pyramid *
pyramid_create(void)
{
	Pyramid *pyramid = NEW(Pyramid);

	for (int32_t i = 0; i < LEVELS; i++)
	{
		Level *level = &pyramid->levels[i];

		level->stride = (GRID_SIDE >> i) + 2 * PYRAMID_MARGIN;
		level->slots = NEW_ARRAY(int32_t, level->stride * level->stride);
		APPEND(level->tallies, (CellCounts){0});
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
add_to_tile(Level *level, int32_t tile, const CellCounts *tally)
{
	if (level->slots[tile] != 0)
	{
		tally_add(&level->tallies.items[level->slots[tile]], tally);
		return;
	}
	level->slots[tile] = level->tallies.count;
	APPEND(level->tallies, *tally);
	APPEND(level->filled, tile);
}

void
pyramid_add(Pyramid *pyramid, Cell cell, const CellCounts *tally)
{
	add_to_tile(pyramid->levels, tile_at(pyramid->levels, cell.column, cell.row),
				tally);
	tally_add(&pyramid->total, tally);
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
						&level->tallies.items[i + 1]);
		}
	}
}

void
pyramid_clear(Pyramid *pyramid)
{
	for (Level *level = pyramid->levels; level < pyramid->levels + LEVELS; level++)
	{
		while (level->filled.count > 0)
			level->slots[level->filled.items[--level->filled.count]] = 0;
		level->tallies.count = 1;
	}
	pyramid->total = (CellCounts){0};
}

Rect
patch_bounds(const Pyramid *pyramid, int32_t level, int32_t tile)
{
	Cell place = place_of_tile(&pyramid->levels[level], tile);
	double side = 1 << level;

	return (Rect){(place.column - 1) * side, (place.row - 1) * side,
				  (place.column + 2) * side, (place.row + 2) * side};
}
