/*
 * Folds a path into a strip.  Each box is dropped beside or onto the one before it.  A
 * beam search keeps the skylines that are lowest and flattest: those with the least
 * integral of the squared height.
 */
#include <math.h>

#include "base/elementary.h"
#include "base/heap.h"
#include "layout/area/heuristics.h"
#include "layout/area/skyline.h"

#define STRIP_WIDTHS 6

/* At an effort of 1, the beam is this wide, or narrower for a short or a long path. */
#define BEAM_WIDTH 700
#define MIN_BEAM_WIDTH 24
#define MAX_STEPS 400000

typedef struct Step
{
	Box box;
	int32_t before; /* the step that placed the box before, or -1 */
	double cost;
} Step;

typedef struct Folder
{
	const Problem *problem;
	Coordinate width;
	LIST_OF(Step) steps; /* those that were kept, box after box */
	int32_t first_in_beam;
	Skyline *skylines; /* of the steps in the beam */
	Skyline *next_skylines;
	LIST_OF(Step) offers;
	Heap ranking;
} Folder;

static double
added_cost(const Skyline *skyline, int32_t ledge, Box box)
{
	double cost = 0;

	for (const Ledge *under = skyline->items + ledge; under->left < box.right; under++)
		cost += (double) (MIN(under[1].left, box.right) - MAX(under->left, box.left)) *
				(double) (box.top - under->height) * (double) (box.top + under->height);
	return cost;
}

static void
offer_place(Folder *folder, int32_t before, BoxSize size, Coordinate left)
{
	const Skyline *skyline = &folder->skylines[before - folder->first_in_beam];
	const Step *last = &folder->steps.items[before];
	Coordinate min_contact = folder->problem->min_contact;

	if (left < 0 || left + size.width > folder->width)
		return;

	int32_t ledge = skyline_find(skyline, left);
	Coordinate rest = skyline_rest(skyline, ledge, left + size.width);

	/* A box that would fall past the one before it hangs on to that. */
	Box box =
		box_at(left, MAX(rest, last->box.bottom - size.height + min_contact), size);
	Step step = {box, before, last->cost + added_cost(skyline, ledge, box)};

	if (before > 0 && contact_between_boxes(box, last->box) < min_contact)
		return;
	heap_push(&folder->ranking, step.cost, folder->offers.count);
	APPEND(folder->offers, step);
}

static void
offer_places(Folder *folder, int32_t before, BoxSize size)
{
	const Skyline *skyline = &folder->skylines[before - folder->first_in_beam];
	Box last = folder->steps.items[before].box;

	offer_place(folder, before, size, last.right);
	offer_place(folder, before, size, last.left - size.width);
	for (int32_t i = skyline_find(skyline, last.left - size.width);
		 i < skyline->count && skyline->items[i].left <= last.right + size.width; i++)
	{
		Coordinate edge = skyline->items[i].left;

		if (edge > last.left - size.width && edge < last.right)
			offer_place(folder, before, size, edge);
		if (edge > last.left && edge < last.right + size.width)
			offer_place(folder, before, size, edge - size.width);
	}
	host_check_interrupts();
}

/* Places one more box in all ways, and keeps the best. */
static void
advance(Folder *folder, BoxSize size, int32_t beam_width)
{
	int32_t end = folder->steps.count;
	double last_cost = -1;

	folder->offers.count = folder->ranking.count = 0;
	for (int32_t before = folder->first_in_beam; before < end; before++)
	{
		offer_places(folder, before, size);
		if (folder->problem->options->rotate)
			offer_places(folder, before, size_turned(size));
	}
	while (folder->ranking.count > 0 && folder->steps.count - end < beam_width)
	{
		Step step = folder->offers.items[heap_pop(&folder->ranking).item];

		/* Steps of equal cost are nearly always alike, and would crowd out the others.
		 */
		if (step.cost == last_cost)
			continue;
		last_cost = step.cost;
		skyline_add(&folder->next_skylines[folder->steps.count - end],
					&folder->skylines[step.before - folder->first_in_beam], step.box);
		APPEND(folder->steps, step);
		host_check_interrupts();
	}
	SWAP(Skyline *, folder->skylines, folder->next_skylines);
	folder->first_in_beam = end;
}

static void
keep_if_smaller(const Folder *folder, const IndexList *path, int32_t last, Box *boxes,
				double *area)
{
	const Step *steps = folder->steps.items;
	Box bounds = steps[last].box;

	for (int32_t step = last; step > 0; step = steps[step].before)
		bounds = box_around(bounds, steps[step].box);

	/* A column would be smaller still, but not of the shape that was asked for. */
	bounds.right =
		MAX(bounds.right, bounds.left + llround((double) folder->width / WIDTH_RANGE));
	if (area_of_box(bounds) >= *area)
		return;
	*area = area_of_box(bounds);
	for (int32_t i = path->count - 1, step = last; i >= 0;
		 i--, step = steps[step].before)
		boxes[path->items[i]] = steps[step].box;
}

void
fold_path(const Problem *problem, const IndexList *path, Box *boxes)
{
	double wanted_beam = MIN(BEAM_WIDTH, 14 * path->count) * problem->options->effort;
	int32_t beam_width = (int32_t) MAX(
		MIN_BEAM_WIDTH, MIN(wanted_beam, (double) MAX_STEPS / path->count));
	Folder folder = {.problem = problem,
					 .skylines = NEW_ARRAY(Skyline, beam_width),
					 .next_skylines = NEW_ARRAY(Skyline, beam_width)};
	double best_area = area_of_box(box_around_members(boxes, path));
	double area = 0;
	Coordinate widest = 0;

	for (int32_t i = 0; i < path->count; i++)
	{
		area += size_area(problem->sizes[path->items[i]]);
		widest = MAX(widest, problem->sizes[path->items[i]].width);
	}
	for (int strip = 0; strip < STRIP_WIDTHS; strip++)
	{
		folder.width = MAX(
			widest,
			llround(sqrt(area * problem->options->aspect_ratio) *
					portable_pow(WIDTH_RANGE, 2.0 * strip / (STRIP_WIDTHS - 1) - 1)));
		folder.steps.count = folder.first_in_beam = 0;

		/* Step 0 is a point in the corner, for the first box to follow. */
		APPEND(folder.steps, (Step){.before = -1});
		skyline_reset(&folder.skylines[0], folder.width);
		for (int32_t i = 0; i < path->count; i++)
			advance(&folder, problem->sizes[path->items[i]], beam_width);
		for (int32_t last = folder.first_in_beam; last < folder.steps.count; last++)
			keep_if_smaller(&folder, path, last, boxes, &best_area);
	}
}
