#include "geometry/box_index.h"

#include <math.h>

#define MAX_CELLS_PER_BOX 64

/* About the mean side, unless a few huge boxes raise that far above the typical one. */
static int
cell_shift(const BoxSize *sizes, int32_t count, bool is_width)
{
	double sum = 0;
	double logarithms = 0;

	for (int32_t i = 0; i < count; i++)
	{
		double side = (double) (is_width ? sizes[i].width : sizes[i].height);

		sum += side;
		logarithms += ilogb(side);
	}
	return MIN(ilogb(sum / count) + 1, (int) (logarithms / count) + 3);
}

BoxIndex *
box_index_create(const BoxSize *sizes, int32_t count)
{
	BoxIndex *index = NEW(BoxIndex);

	uint32_t bucket_count = 64;

	while (bucket_count < 4 * (uint32_t) count)
		bucket_count *= 2;
	*index = (BoxIndex){
		.boxes = NEW_ARRAY(Box, count),
		.has = NEW_ARRAY(bool, count),
		.count = count,
		.shifts = {cell_shift(sizes, count, true), cell_shift(sizes, count, false)},
		.buckets = NEW_ARRAY(IndexList, bucket_count),
		.bucket_mask = bucket_count - 1,
		.marks = NEW_ARRAY(int64_t, count),
	};
	return index;
}

/* The first and last column and row. */
static Box
cells_of(const BoxIndex *index, Box box)
{
	return (Box){box.left >> index->shifts[0], box.bottom >> index->shifts[1],
				 box.right >> index->shifts[0], box.top >> index->shifts[1]};
}

static double
cell_count(Box cells)
{
	return (double) (cells.right - cells.left + 1) *
		   (double) (cells.top - cells.bottom + 1);
}

static IndexList *
bucket_at(const BoxIndex *index, Coordinate column, Coordinate row)
{
	uint64_t hash = (uint64_t) column * UINT64_C(0x9E3779B97F4A7C15) +
					(uint64_t) row * UINT64_C(0xC2B2AE3D27D4EB4F);

	return &index->buckets[(hash >> 40) & index->bucket_mask];
}

static void
change_list(IndexList *list, int32_t number, bool is_added)
{
	int32_t place = 0;

	if (is_added)
	{
		APPEND(*list, number);
		return;
	}
	while (list->items[place] != number)
		place++;
	list->items[place] = list->items[--list->count];
}

static void
change_lists(BoxIndex *index, int32_t number, bool is_added)
{
	Box cells = cells_of(index, index->boxes[number]);

	index->has[number] = is_added;
	if (cell_count(cells) > MAX_CELLS_PER_BOX)
	{
		change_list(&index->oversized, number, is_added);
		return;
	}
	for (Coordinate row = cells.bottom; row <= cells.top; row++)
		for (Coordinate column = cells.left; column <= cells.right; column++)
			change_list(bucket_at(index, column, row), number, is_added);
}

void
box_index_add(BoxIndex *index, int32_t number, Box box)
{
	index->boxes[number] = box;
	change_lists(index, number, true);
}

void
box_index_remove(BoxIndex *index, int32_t number)
{
	change_lists(index, number, false);
}

static int32_t
obstacle_in(const BoxIndex *index, const IndexList *list, Box area)
{
	for (int32_t i = 0; i < list->count; i++)
		if (box_overlaps(index->boxes[list->items[i]], area))
			return list->items[i];
	return NO_BOX;
}

int32_t
box_index_obstacle(const BoxIndex *index, Box area)
{
	Box cells = cells_of(index, area);
	int32_t obstacle = obstacle_in(index, &index->oversized, area);

	if (cell_count(cells) > index->count)
	{
		for (int32_t i = 0; i < index->count; i++)
			if (index->has[i] && box_overlaps(index->boxes[i], area))
				return i;
		return NO_BOX;
	}
	for (Coordinate row = cells.bottom; row <= cells.top && obstacle == NO_BOX; row++)
		for (Coordinate column = cells.left;
			 column <= cells.right && obstacle == NO_BOX; column++)
			obstacle = obstacle_in(index, bucket_at(index, column, row), area);
	return obstacle;
}

static void
collect(BoxIndex *index, int32_t number, Box area)
{
	if (index->marks[number] == index->mark ||
		contact_between_boxes(index->boxes[number], area) < 0)
		return;
	index->marks[number] = index->mark;
	APPEND(index->found, number);
}

const IndexList *
box_index_near(BoxIndex *index, Box area)
{
	Box cells = cells_of(index, area);

	index->found.count = 0;
	index->mark++;
	if (cell_count(cells) > index->count)
	{
		for (int32_t i = 0; i < index->count; i++)
			if (index->has[i])
				collect(index, i, area);
		return &index->found;
	}
	for (int32_t i = 0; i < index->oversized.count; i++)
		collect(index, index->oversized.items[i], area);
	for (Coordinate row = cells.bottom; row <= cells.top; row++)
	{
		for (Coordinate column = cells.left; column <= cells.right; column++)
		{
			const IndexList *bucket = bucket_at(index, column, row);

			for (int32_t i = 0; i < bucket->count; i++)
				collect(index, bucket->items[i], area);
		}
	}
	return &index->found;
}
