/*
 * Counts people in the patches of a grid, at all sizes.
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

typedef struct Level
{
	int32_t stride;
	int64_t *posts;   /* by tile */
	IndexList filled; /* the tiles that have posts, in no order */

	/* These are NULL until an author comes twice. */
	int64_t *repeats; /* by patch: the posts that are not their author's first there */
	int64_t *visitor; /* by patch: the last person who was seen there */
	IndexList repeated;
	int64_t repeat_count;
} Level;

typedef struct Pyramid
{
	Level levels[LEVELS];
	int64_t post_count;
	uint32_t author; /* of the last post */
	int64_t person;  /* a number for that author, which is never used again */
	Cell first_cell;
	bool has_repeated;
} Pyramid;

extern Pyramid *pyramid_create(void);

/* The posts of an author must come together. */
extern void pyramid_add(Pyramid *pyramid, uint32_t author, Cell cell);

/* Comes between adding and counting. */
extern void pyramid_finish(Pyramid *pyramid);

/* Takes time only for what was added. */
extern void pyramid_clear(Pyramid *pyramid);

/* In cells of the grid.  It may reach beyond that. */
extern Rect patch_bounds(const Pyramid *pyramid, int32_t level, int32_t tile);

static inline int64_t
people_in_patch(const Level *level, int32_t tile)
{
	int64_t people = level->repeats ? -level->repeats[tile] : 0;

	for (int32_t i = tile - level->stride; i <= tile + level->stride;
		 i += level->stride)
		people += level->posts[i - 1] + level->posts[i] + level->posts[i + 1];
	return people;
}

/* In patches that cover the grid once, as a mean over the nine ways to lay them. */
static inline double
people_on_level(const Pyramid *pyramid, int32_t level)
{
	return (double) pyramid->post_count -
		   (double) pyramid->levels[level].repeat_count / 9;
}

#endif
