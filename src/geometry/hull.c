/*
 * Andrew's monotone chain.
 */
#include "geometry/hull.h"

#include "base/sort.h"

static bool
is_further_left(int32_t i, int32_t j, const void *corners)
{
	const Position *a = (const Position *) corners + i;
	const Position *b = (const Position *) corners + j;

	return a->x < b->x || (a->x == b->x && a->y < b->y);
}

/* Twice the signed area of a triangle. */
static double
turn(Position a, Position b, Position c)
{
	return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/* The area between the lower chain (or, backward, the upper) and its chord. */
static double
chain_area(const Position *corners, const int32_t *order, int32_t count, bool backward)
{
	Position *chain = NEW_ARRAY(Position, count);
	int32_t length = 0;
	double area = 0;

	for (int32_t i = 0; i < count; i++)
	{
		Position corner = corners[order[backward ? count - 1 - i : i]];

		while (length >= 2 && turn(chain[length - 2], chain[length - 1], corner) <= 0)
			length--;
		chain[length++] = corner;
	}
	for (int32_t i = 2; i < length; i++)
		area += turn(chain[0], chain[i - 1], chain[i]) / 2;
	return area;
}

double
hull_area(const Rect *rects, int32_t count)
{
	Scope *scope = host_open_scope();
	Position *corners = NEW_ARRAY(Position, 4 * count);
	int32_t *order = ascending_indexes(4 * count);

	for (int32_t i = 0; i < 4 * count; i++)
	{
		const Rect *rect = &rects[i / 4];

		corners[i] = (Position){i & 1 ? rect->right : rect->left,
								i & 2 ? rect->top : rect->bottom};
	}
	sort_indexes(order, 4 * count, is_further_left, corners);

	double area = chain_area(corners, order, 4 * count, false) +
				  chain_area(corners, order, 4 * count, true);

	host_close_scope(scope);
	return area;
}
