/*
 * The y of each box follows from the heights on any path from the root.
 */
#include "base/sort.h"
#include "layout/hierarchy/drawing.h"

/* Makes bottoms equal that differ by no more than the slack. */
static void
even_out_bottoms(Box *boxes, int32_t count, Coordinate slack)
{
	double *bottoms = NEW_ARRAY(double, count);

	for (int32_t i = 0; i < count; i++)
		bottoms[i] = (double) boxes[i].bottom;

	const int32_t *order = order_by_rising(bottoms, count);

	for (int32_t i = 1; i < count; i++)
		if (boxes[order[i]].bottom - boxes[order[i - 1]].bottom <= slack)
			boxes[order[i]].bottom = boxes[order[i - 1]].bottom;
}

static bool
parents_agree(Drawing *drawing, int32_t box, Coordinate slack)
{
	const IndexList *parents = &drawing->family->parents[box];

	for (int32_t i = 1; i < parents->count; i++)
	{
		Coordinate difference = drawing->boxes[parents->items[i]].bottom -
								drawing->boxes[parents->items[0]].bottom;

		if (MAX(difference, -difference) <= slack)
			continue;
		drawing->fault = FAULT_HEIGHTS;
		APPEND(drawing->culprits, box);
		APPEND(drawing->culprits, parents->items[0]);
		APPEND(drawing->culprits, parents->items[i]);
		return false;
	}
	return true;
}

static Coordinate
top_of(const Drawing *drawing, int32_t box)
{
	const IndexList *parents = &drawing->family->parents[box];

	return parents->count > 0 ? drawing->boxes[parents->items[0]].bottom : 0;
}

bool
find_levels(Drawing *drawing)
{
	const Family *family = drawing->family;
	Coordinate slack = drawing->slack;

	for (int32_t i = 0; i < family->count; i++)
	{
		int32_t box = family->order[i];

		drawing->boxes[box] = box_at(
			0, top_of(drawing, box) - drawing->sizes[box].height, drawing->sizes[box]);
		if (!parents_agree(drawing, box, slack))
			return false;
	}
	even_out_bottoms(drawing->boxes, family->count, slack);
	for (int32_t box = 0; box < family->count; box++)
	{
		drawing->boxes[box].top = top_of(drawing, box);
		if (!parents_agree(drawing, box, 0))
			return false;
	}
	return true;
}
