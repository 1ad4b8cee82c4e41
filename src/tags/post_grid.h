/*
 * A grid of a fixed number of cells that holds all posts.
 *
 * Its cells are equal squares in and around the core, where most posts lie, and widen
 * with the distance from there.  So far outliers cost a dense city no detail.
 */
#ifndef CROWN_TAGS_POST_GRID_H
#define CROWN_TAGS_POST_GRID_H

#include "tags/posts.h"

#define GRID_BITS 9
#define GRID_SIDE (1 << GRID_BITS)

typedef struct PostGrid
{
	Position centre;
	double cell_width; /* in the core */
	double cell_height;
	bool is_geographic;
	double range_middle; /* of the words' longitudes: 0 or 180 */
} PostGrid;

typedef struct Cell
{
	int16_t column;
	int16_t row;
} Cell;

/* There must be a post. */
extern PostGrid grid_for_posts(const Posts *posts);

/* From 0 to below GRID_SIDE on each axis, so that the whole part is the cell. */
extern Position point_on_grid(const PostGrid *grid, Position point);
extern Position point_off_grid(const PostGrid *grid, Position spot);

static inline Cell
cell_at(Position spot)
{
	return (Cell){(int16_t) spot.x, (int16_t) spot.y};
}

#endif
