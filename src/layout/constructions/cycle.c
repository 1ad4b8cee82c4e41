#include "layout/constructions/cycle.h"

#include <stdlib.h>

void
lay_out_cycle(const Problem *problem, const int32_t *chain, int32_t count, Box *boxes)
{
	const BoxSize *sizes = problem->sizes;
	Coordinate total = 0;
	Coordinate top_end = 0;
	int32_t closing = 0;

	for (int32_t i = 0; i < count; i++)
		total += sizes[chain[i]].width;
	for (; 2 * (top_end + sizes[chain[closing]].width) < total; closing++)
	{
		boxes[chain[closing]] = box_at(top_end, 0, sizes[chain[closing]]);
		top_end = boxes[chain[closing]].right;
	}

	BoxSize size = sizes[chain[closing]];
	Coordinate bottom_end = total - top_end - size.width;

	/* Channels that end too close together for a contact are made to end together. */
	if (llabs(bottom_end - top_end) < problem->min_contact)
		bottom_end = top_end;

	Coordinate right = bottom_end;

	for (int32_t i = closing + 1; i < count; i++)
	{
		right -= sizes[chain[i]].width;
		boxes[chain[i]] = box_at(right, -sizes[chain[i]].height, sizes[chain[i]]);
	}

	/* The closing box joins the shorter channel, or on a tie straddles the line. */
	boxes[chain[closing]] = box_at(MIN(top_end, bottom_end),
								   top_end < bottom_end   ? 0
								   : top_end > bottom_end ? -size.height
														  : -size.height / 2,
								   size);
}
