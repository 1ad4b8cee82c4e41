#include "geometry/bands.h"

#include <math.h>

#include "base/sort.h"

/* Only long boxes that cross each other give so many. */
#define MAX_SPANS 500000

typedef struct Sweep
{
	Plots crossing;
	Plots found;
	IndexList open; /* those found in the last band, from left to right */
	IndexList still_open;
} Sweep;

static void
insert_by_left(Plots *plots, Plot plot)
{
	int32_t place = plots->count;

	APPEND(*plots, plot);
	for (; place > 0 && plots->items[place - 1].rect.left > plot.rect.left; place--)
		plots->items[place] = plots->items[place - 1];
	plots->items[place] = plot;
	host_check_interrupts();
}

/* Keeps the plots that go on above the level, and returns the lowest of their tops. */
static double
drop_ended(Plots *plots, double level)
{
	double lowest = INFINITY;
	int32_t kept = 0;

	for (int32_t i = 0; i < plots->count; i++)
	{
		if (plots->items[i].rect.top <= level)
			continue;
		lowest = MIN(lowest, plots->items[i].rect.top);
		plots->items[kept++] = plots->items[i];
	}
	plots->count = kept;
	return lowest;
}

static void
add_band(Sweep *sweep, const Plots *spans, double bottom, double top)
{
	int32_t next = 0;

	sweep->still_open.count = 0;
	for (int32_t i = 0; i < spans->count; i++)
	{
		Plot span = spans->items[i];
		int32_t number = sweep->found.count;

		for (; next < sweep->open.count; next++)
		{
			const Plot *below = &sweep->found.items[sweep->open.items[next]];

			if (below->rect.left > span.rect.left)
				break;
			if (below->rect.left == span.rect.left &&
				below->rect.right == span.rect.right && below->owner == span.owner)
				number = sweep->open.items[next];
		}
		span.rect.bottom = bottom;
		if (number == sweep->found.count)
			APPEND(sweep->found, span);
		sweep->found.items[number].rect.top = top;
		APPEND(sweep->still_open, number);
	}
	SWAP(IndexList, sweep->open, sweep->still_open);
	if (sweep->found.count > MAX_SPANS)
		host_fail(ERROR_LIMIT, "the boxes cross each other too often to be outlined",
				  NULL, "Give fewer boxes, or ones that overlap less.");
}

Plots
sweep_bands(const Plots *plots, SpanFinder find, const void *context)
{
	double *bottoms = NEW_ARRAY(double, plots->count);
	Sweep sweep = {0};
	Plots spans = {0};
	double level = -INFINITY;

	for (int32_t i = 0; i < plots->count; i++)
		bottoms[i] = plots->items[i].rect.bottom;

	const int32_t *order = order_by_rising(bottoms, plots->count);

	for (int32_t next = 0; level < INFINITY;)
	{
		while (next < plots->count && bottoms[order[next]] <= level)
			insert_by_left(&sweep.crossing, plots->items[order[next++]]);

		double top = drop_ended(&sweep.crossing, level);

		if (next < plots->count)
			top = MIN(top, bottoms[order[next]]);
		spans.count = 0;
		if (sweep.crossing.count > 0)
			find(&sweep.crossing, &spans, context);
		add_band(&sweep, &spans, level, top);
		level = top;
		host_check_interrupts();
	}
	return sweep.found;
}
