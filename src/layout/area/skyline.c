#include "layout/area/skyline.h"

void
skyline_reset(Skyline *skyline, Coordinate width)
{
	skyline->count = 0;
	APPEND(*skyline, (Ledge){0, 0});
	APPEND(*skyline, (Ledge){width, INT64_MAX});
}

int32_t
skyline_find(const Skyline *skyline, Coordinate x)
{
	int32_t low = 0;

	for (int32_t high = skyline->count; high - low > 1;)
	{
		int32_t middle = (low + high) / 2;

		*(skyline->items[middle].left <= x ? &low : &high) = middle;
	}
	return low;
}

static void
extend(Skyline *skyline, Ledge ledge)
{
	if (skyline->count == 0 ||
		skyline->items[skyline->count - 1].height != ledge.height)
		APPEND(*skyline, ledge);
}

void
skyline_add(Skyline *target, const Skyline *source, Box box)
{
	int32_t after = skyline_find(source, box.right);

	target->count = 0;
	for (int32_t i = 0; source->items[i].left < box.left; i++)
		extend(target, source->items[i]);
	extend(target, (Ledge){box.left, box.top});
	extend(target, (Ledge){box.right, source->items[after].height});
	for (int32_t i = after + 1; i < source->count; i++)
		extend(target, source->items[i]);
}
