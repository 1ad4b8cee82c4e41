/*
 * Finds the boxes near a place, through a hashed grid.  Unlike the board of the solver
 * auto, it takes coordinates of any size.
 */
#ifndef CROWN_GEOMETRY_BOX_INDEX_H
#define CROWN_GEOMETRY_BOX_INDEX_H

#include "geometry/box.h"

#define NO_BOX (-1)

typedef struct BoxIndex
{
	Box *boxes; /* of those in the index */
	bool *has;
	int32_t count;
	int shifts[2];      /* a cell's width and height are these powers of two */
	IndexList *buckets; /* a box is in that of each of its cells */
	uint32_t bucket_mask;
	IndexList oversized; /* in too many cells for that */
	int64_t *marks;
	int64_t mark;
	IndexList found;
} BoxIndex;

/* An empty index for boxes of these sizes. */
extern BoxIndex *box_index_create(const BoxSize *sizes, int32_t count);
extern void box_index_add(BoxIndex *index, int32_t number, Box box);
extern void box_index_remove(BoxIndex *index, int32_t number);

/* Some box that overlaps the area, or NO_BOX. */
extern int32_t box_index_obstacle(const BoxIndex *index, Box area);

/* The boxes that touch or overlap the area.  Valid until the next call. */
extern const IndexList *box_index_near(BoxIndex *index, Box area);

#endif
