/*
 * Strip packing: each box in turn goes to the lowest place on the skyline.  A hill
 * climb varies the order, which starts as the tallest first, and the strip's width.
 */
#include <math.h>
#include <string.h>

#include "base/elementary.h"
#include "base/random.h"
#include "base/sort.h"
#include "layout/area/heuristics.h"
#include "layout/area/skyline.h"

/* Ledges looked at, at an effort of 1. */
#define PACKING_WORK 4e6
#define FIRST_WIDTHS 16

typedef struct Packer
{
	int32_t count;
	BoxSize *sizes;
	int32_t *order;
	Coordinate width;
	Skyline skylines[2];
	Box *boxes;
	double work;
} Packer;

static Box
lowest_place(const Skyline *skyline, BoxSize size)
{
	Box best = {.bottom = INT64_MAX};

	for (int32_t i = 0; i + 1 < skyline->count; i++)
	{
		Coordinate left = skyline->items[i].left;
		Coordinate rest =
			skyline->items[i].height >= best.bottom ||
					left + size.width > skyline->items[skyline->count - 1].left
				? INT64_MAX
				: skyline_rest(skyline, i, left + size.width);

		if (rest < best.bottom)
			best = box_at(left, rest, size);
	}
	return best;
}

/* Returns the area of the bounding box. */
static double
pack_in_order(Packer *packer)
{
	Coordinate width = packer->width;

	for (int32_t i = 0; i < packer->count; i++)
		width = MAX(width, packer->sizes[i].width);
	skyline_reset(&packer->skylines[0], width);
	for (int32_t i = 0; i < packer->count; i++)
	{
		const Skyline *skyline = &packer->skylines[i % 2];
		int32_t box = packer->order[i];

		packer->boxes[box] = lowest_place(skyline, packer->sizes[box]);
		skyline_add(&packer->skylines[1 - i % 2], skyline, packer->boxes[box]);
		packer->work += skyline->count;
		host_check_interrupts();
	}
	return area_of_box(box_around_all(packer->boxes, packer->count));
}

void
pack_boxes(const BoxSize *sizes, int32_t count, bool may_turn, const Options *options,
		   Box *boxes)
{
	Packer packer = {.count = count,
					 COPY_ARRAY(BoxSize, sizes, count),
					 .boxes = NEW_ARRAY(Box, count)};
	Random random = {(uint64_t) options->seed};
	double *heights = NEW_ARRAY(double, count);
	double budget = options->effort * MIN(PACKING_WORK, 4000.0 * count * count);
	double area = 0;
	double best_area = INFINITY;

	for (int32_t i = 0; i < count; i++)
	{
		heights[i] = (double) sizes[i].height;
		area += size_area(sizes[i]);
	}
	packer.order = order_by_falling(heights, count);
	for (int64_t turn = 0; turn == 0 || packer.work < budget; turn++)
	{
		Coordinate former_width = packer.width;
		int32_t a = random_below(&random, count);
		int32_t b =
			turn < FIRST_WIDTHS || turn % 8 == 0 ? a : random_below(&random, count);
		int32_t turned =
			may_turn && turn >= FIRST_WIDTHS && turn % 4 == 1 ? a : NO_VERTEX;

		if (turned != NO_VERTEX)
			packer.sizes[turned] = size_turned(packer.sizes[turned]);
		else if (a == b)
			packer.width =
				llround(sqrt(area * options->aspect_ratio) *
						portable_pow(WIDTH_RANGE, 2 * random_fraction(&random) - 1));
		else
			SWAP(int32_t, packer.order[a], packer.order[b]);

		double packed_area = pack_in_order(&packer);

		if (packed_area <= best_area)
		{
			best_area = packed_area;
			memcpy(boxes, packer.boxes, (size_t) count * sizeof(Box));
		}
		else if (turned != NO_VERTEX)
			packer.sizes[turned] = size_turned(packer.sizes[turned]);
		else
		{
			SWAP(int32_t, packer.order[a], packer.order[b]);
			packer.width = former_width;
		}
	}
}
