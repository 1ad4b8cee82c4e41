#include "layout/realize/slack.h"

#include "base/sort.h"

/* Makes sides equal that are no further apart than the slack.  Their order is kept. */
static void
align_columns(Box *boxes, int32_t count)
{
	double *sides = NEW_ARRAY(double, 2 * count);

	for (int32_t i = 0; i < count; i++)
	{
		sides[i] = (double) boxes[i].left;
		sides[count + i] = (double) boxes[i].right;
	}

	const int32_t *order = order_by_rising(sides, 2 * count);
	Coordinate column = 0;

	for (int32_t i = 0; i < 2 * count; i++)
	{
		if (i == 0 || sides[order[i]] - sides[order[i - 1]] > SIDE_SLACK)
			column = (Coordinate) sides[order[i]];
		if (order[i] < count)
			boxes[order[i]].left = column;
		else
			boxes[order[i] - count].right = column;
	}
}

/* Returns false if a box or a contact is so small that it is lost. */
static bool
close_gaps(const Problem *problem, Box *boxes)
{
	Problem lenient = lenient_problem(problem);

	for (int axis = 0; axis < 2; axis++)
	{
		align_columns(boxes, problem->count);
		for (int32_t i = 0; i < problem->count; i++)
		{
			if (boxes[i].left == boxes[i].right)
				return false;
			boxes[i] = box_transposed(boxes[i]);
		}
	}
	return find_unrealized(&lenient, boxes) == NO_EDGE;
}

Verdict
decide_with_slack(SlackSearch *search, const Problem *problem, double work, Box *boxes)
{
	double work_with_slack = work;
	Verdict verdict = search(problem, 0, &work, boxes);

	if (verdict != VERDICT_NO)
		return verdict;
	verdict = search(problem, SIDE_SLACK, &work_with_slack, boxes);
	return verdict == VERDICT_YES && !close_gaps(problem, boxes) ? VERDICT_UNKNOWN
																 : verdict;
}
