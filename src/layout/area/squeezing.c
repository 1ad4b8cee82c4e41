/*
 * Simulated annealing in which a box moves only to where it touches all its neighbours.
 * The cost rises steeply toward the sides of a rectangle, and the smallest layout is
 * kept.
 */
#include <math.h>

#include "base/elementary.h"
#include "base/random.h"
#include "layout/area/heuristics.h"
#include "geometry/box_index.h"

#define SWEEPS 3000
#define MAX_MOVES 3e6
#define FIRST_TEMPERATURE 0.5
#define TARGET_FILL 0.8

typedef struct Squeezer
{
	const Problem *problem;
	const IndexList *members;
	BoxIndex *index;
	Position centre;
	Position half_size; /* of the rectangle */
	Random random;
} Squeezer;

static double
cost_of(const Squeezer *squeezer, Box box)
{
	double x = MAX(squeezer->centre.x - (double) box.left,
				   (double) box.right - squeezer->centre.x) /
			   squeezer->half_size.x;
	double y = MAX(squeezer->centre.y - (double) box.bottom,
				   (double) box.top - squeezer->centre.y) /
			   squeezer->half_size.y;

	return x * x * x * x + y * y * y * y;
}

static Box
random_neighbour(Squeezer *squeezer, int32_t number)
{
	const Graph *graph = squeezer->problem->graph;
	int32_t degree = graph_degree(graph, number);

	if (degree == 0)
		return squeezer->index->boxes[squeezer->members->items[random_below(
			&squeezer->random, squeezer->members->count)]];
	return squeezer->index->boxes
		[graph->arcs[graph->first_arc[number] + random_below(&squeezer->random, degree)]
			 .to];
}

/* Flush with the outside or the inside of a side of the other box, or unchanged. */
static Coordinate
random_start(Squeezer *squeezer, Coordinate own, Coordinate length, Coordinate low,
			 Coordinate high)
{
	Coordinate choices[] = {low - length, high, low, high - length, own};

	return choices[random_below(&squeezer->random, LENGTH_OF(choices))];
}

static bool
touches_neighbours(const Squeezer *squeezer, int32_t number, Box box)
{
	FOR_EACH_ARC (arc, squeezer->problem->graph, number)
	{
		Box other = squeezer->index->boxes[arc->to];

		if (box_overlaps(box, other) ||
			contact_between_boxes(box, other) < squeezer->problem->min_contact)
			return false;
	}
	return true;
}

static void
try_move(Squeezer *squeezer, int32_t number, double temperature)
{
	Box former = squeezer->index->boxes[number];
	Box across = random_neighbour(squeezer, number);
	Box along = graph_degree(squeezer->problem->graph, number) == 0
					? across
					: random_neighbour(squeezer, number);
	BoxSize size = size_of_box(former);

	if (squeezer->problem->options->rotate && random_below(&squeezer->random, 4) == 0)
		size = size_turned(size);

	Coordinate left =
		random_start(squeezer, former.left, size.width, across.left, across.right);
	Box box = box_at(
		left,
		random_start(squeezer, former.bottom, size.height, along.bottom, along.top),
		size);

	if (!touches_neighbours(squeezer, number, box) ||
		cost_of(squeezer, box) - cost_of(squeezer, former) >
			-temperature * portable_log(1 - random_fraction(&squeezer->random)))
		return;
	box_index_remove(squeezer->index, number);
	box_index_add(squeezer->index, number,
				  box_index_obstacle(squeezer->index, box) == NO_BOX ? box : former);
}

void
squeeze_boxes(const Problem *problem, const IndexList *members, Box *boxes)
{
	Box best = box_around_members(boxes, members);
	Squeezer squeezer = {
		problem, members, box_index_create(problem->sizes, problem->count),
		rect_centre(rect_of_box(best)), .random = {(uint64_t) problem->options->seed}};
	int64_t sweeps =
		(int64_t) (problem->options->effort *
				   MIN(MIN(SWEEPS, 100 * members->count), MAX_MOVES / problem->count));
	double area = 0;

	for (int32_t i = 0; i < members->count; i++)
	{
		box_index_add(squeezer.index, members->items[i], boxes[members->items[i]]);
		area += area_of_box(boxes[members->items[i]]) / TARGET_FILL;
	}
	squeezer.half_size = (Position){sqrt(area * problem->options->aspect_ratio) / 2,
									sqrt(area / problem->options->aspect_ratio) / 2};
	for (int64_t sweep = 0; sweep < sweeps; sweep++)
	{
		for (int32_t i = 0; i < members->count; i++)
			try_move(&squeezer, members->items[i],
					 FIRST_TEMPERATURE * squared(1 - (double) sweep / (double) sweeps));
		host_check_interrupts();

		Box bounds = box_around_members(squeezer.index->boxes, members);

		if (area_of_box(bounds) >= area_of_box(best))
			continue;
		best = bounds;
		for (int32_t i = 0; i < members->count; i++)
			boxes[members->items[i]] = squeezer.index->boxes[members->items[i]];
	}
}
