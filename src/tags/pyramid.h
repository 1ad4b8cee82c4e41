/*
 * Sums tallies over the patches of a grid, at all sizes.
 *
 * The tiles of level 0 are the grid's cells, and those of each further level are twice
 * as wide.  A patch is a tile with the eight around it, so patches overlap.
 */
#ifndef CROWN_TAGS_PYRAMID_H
#define CROWN_TAGS_PYRAMID_H

#include "tags/post_grid.h"

#define LEVELS 7

/* So many empty tiles surround each level. */
#define PYRAMID_MARGIN 2

/* Votes are cast on a short sample of each person's words, and on a long one. */
#define SAMPLES 2

/* Sums are of whole numbers, so that the order of the posts cannot matter. */
#define ONE_PERSON (INT64_C(1) << 32)

/*
 * Of some posts.  All but the visits are weighted, and no person adds more than
 * ONE_PERSON to any of those sums.
 */
typedef struct CellCounts
{
	int64_t visits; /* pairs of a person and a cell */
	int64_t people; /* each by the share of their words that these posts have */
	int64_t votes[SAMPLES];
	int64_t squares[SAMPLES]; /* the votes, weighted twice */
} CellCounts;

typedef struct Level
{
	int32_t stride;
	int32_t *slots;              /* by tile: its place among the tallies */
	LIST_OF(CellCounts) tallies; /* the first is that of all empty tiles */
	IndexList filled;            /* the tiles of the others, in their order */
} Level;

typedef struct Pyramid
{
	Level levels[LEVELS];
	CellCounts total;
} Pyramid;

extern Pyramid *pyramid_create(void);
extern void pyramid_add(Pyramid *pyramid, Cell cell, const CellCounts *tally);

/* Comes between adding and counting. */
extern void pyramid_finish(Pyramid *pyramid);

/* Takes time only for what was added. */
extern void pyramid_clear(Pyramid *pyramid);

/* In cells of the grid.  It may reach beyond that. */
extern Rect patch_bounds(const Pyramid *pyramid, int32_t level, int32_t tile);

static inline void
tally_add(CellCounts *sum, const CellCounts *tally)
{
	sum->visits += tally->visits;
	sum->people += tally->people;
	for (int i = 0; i < SAMPLES; i++)
	{
		sum->votes[i] += tally->votes[i];
		sum->squares[i] += tally->squares[i];
	}
}

static inline const CellCounts *
tally_of_tile(const Level *level, int32_t tile)
{
	return &level->tallies.items[level->slots[tile]];
}

/* What gathers around a lone visit fills a larger tile better. */
static inline bool
is_tested(const CellCounts *tile)
{
	return tile->visits > 1;
}

static inline CellCounts
tally_of_patch(const Level *level, int32_t tile)
{
	CellCounts sum = {0};

	for (int32_t dy = -1; dy <= 1; dy++)
		for (int32_t dx = -1; dx <= 1; dx++)
			tally_add(&sum, tally_of_tile(level, tile + dy * level->stride + dx));
	return sum;
}

#endif
