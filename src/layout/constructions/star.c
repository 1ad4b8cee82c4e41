#include "layout/constructions/star.h"

/* Sides 0 to 3 are the top, the left, the bottom and the right. */
static Coordinate
length_along(BoxSize size, int32_t side)
{
	return side % 2 == 0 ? size.width : size.height;
}

/* Under "rotate", a leaf turns its shorter side to the centre. */
static BoxSize
size_on_side(const Problem *problem, int32_t leaf, int32_t side)
{
	BoxSize size = problem->sizes[leaf];

	return problem->options->rotate &&
				   length_along(size, side) > length_along(size, side + 1)
			   ? size_turned(size)
			   : size;
}

Assignment
star_assignment(const Problem *problem, int32_t centre, const IndexList *leaves)
{
	Item *items = NEW_ARRAY(Item, leaves->count);
	BoxSize size = problem->sizes[centre];

	for (int32_t i = 0; i < leaves->count; i++)
	{
		int32_t leaf = leaves->items[i];

		items[i] = (Item){graph_profit(problem->graph, centre, leaf),
						  {(double) size_on_side(problem, leaf, 0).width,
						   (double) size_on_side(problem, leaf, 1).height}};
	}

	/* Each side leaves room for the contact of one corner's box. */
	return (Assignment){leaves->count,
						items,
						{(double) (size.width - problem->min_contact),
						 (double) (size.height - problem->min_contact)}};
}

/* Sides are filled counterclockwise, so each can overhang only the corner at its end.
 */
static Box
append_to_side(Box centre, int32_t side, Coordinate *used, BoxSize size)
{
	Coordinate start = used[side];

	used[side] += length_along(size, side);
	switch (side)
	{
		case 0:
			return box_at(centre.right - used[side], centre.top, size);
		case 1:
			return box_at(centre.left - size.width, centre.top - used[side], size);
		case 2:
			return box_at(centre.left + start, centre.bottom - size.height, size);
		default:
			return box_at(centre.right, centre.bottom + start, size);
	}
}

void
lay_out_star(const Problem *problem, int32_t centre, const IndexList *leaves,
			 const int32_t *places, Box *boxes)
{
	static const int32_t corner_sides[CORNER_COUNT] = {0, 2, 1, 3};
	Coordinate used[BIN_COUNT] = {0};
	int32_t corner = 0;

	boxes[centre] = box_at(0, 0, problem->sizes[centre]);
	for (int32_t i = 0; i < leaves->count; i++)
		if (places[i] < BIN_COUNT)
			boxes[leaves->items[i]] =
				append_to_side(boxes[centre], places[i], used,
							   size_on_side(problem, leaves->items[i], places[i]));
	for (int32_t i = 0; i < leaves->count; i++)
		if (places[i] == IN_CORNER)
			boxes[leaves->items[i]] =
				append_to_side(boxes[centre], corner_sides[corner++ % CORNER_COUNT],
							   used, problem->sizes[leaves->items[i]]);
}
