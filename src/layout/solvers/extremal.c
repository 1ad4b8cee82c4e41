/*
 * The paper's extremal theorem: any n >= 4 boxes can have 2n - 2 contacts.
 *
 * Four boxes whose corners meet have six.  Each further one extends the shorter of two
 * channels, and so touches the box before it and one in the other channel.
 */
#include "layout/solvers/solvers.h"

void
solve_extremal(const Problem *problem, Box *boxes)
{
	Coordinate ends[2] = {0, 0};

	for (int32_t i = 0; i < problem->count; i++)
	{
		BoxSize size = problem->sizes[i];
		bool is_below = i < 4 ? i % 2 == 1 : ends[1] < ends[0];
		bool is_left = i == 2 || i == 3;

		boxes[i] = box_at(is_left ? -size.width : ends[is_below],
						  is_below ? -size.height : 0, size);
		if (!is_left)
			ends[is_below] += size.width;
	}
}
