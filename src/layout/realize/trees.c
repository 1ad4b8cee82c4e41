/*
 * A tree grows from the end of a longest path.  Children with children of their own
 * stand as far from the root as they can, and leaves as near, so that the way ahead
 * stays open.  Where a box finds no place, the last few are placed again with random
 * detours.
 */
#include <math.h>

#include "base/random.h"
#include "base/sort.h"
#include "geometry/box_index.h"
#include "layout/realize/methods.h"

#define METHOD "tree"

/* In places looked at for each box, at an effort of 1, beyond those of one pass. */
#define WORK_PER_BOX 4000
#define PASS_WORK_PER_BOX 200

/* After so many failures at one front, the search may go back one box further. */
#define FAILURES_PER_BOX 4

typedef struct Grower
{
	const Problem *problem;
	const int32_t *parents;
	BoxIndex *index;
	Random random;
	double work;
	bool takes_detours;

	int32_t box; /* that is being placed */
	Box best;
	double best_score;
} Grower;

/* Lists the boxes by their distance from the root, and writes their parents. */
static IndexList
list_by_depth(const Graph *graph, int32_t root, int32_t *parents)
{
	IndexList order = {0};

	parents[root] = NO_VERTEX;
	APPEND(order, root);
	for (int32_t i = 0; i < order.count; i++)
	{
		FOR_EACH_ARC (arc, graph, order.items[i])
		{
			if (arc->to == parents[order.items[i]])
				continue;
			parents[arc->to] = order.items[i];
			APPEND(order, arc->to);
		}
	}
	return order;
}

static bool
is_heavier(int32_t a, int32_t b, const void *weights)
{
	return ((const double *) weights)[a] > ((const double *) weights)[b];
}

/*
 * Siblings come together, the one with the largest subtree first.  That subtree then
 * comes last, so that boxes near in the layout are mostly near in the order too.
 */
static IndexList
order_of_growth(const Problem *problem, int32_t *parents)
{
	int32_t root = list_by_depth(problem->graph, 0, parents).items[problem->count - 1];
	IndexList by_depth = list_by_depth(problem->graph, root, parents);
	double *areas = NEW_ARRAY(double, problem->count);
	IndexList order = {0};
	IndexList waiting = {0};

	for (int32_t i = problem->count - 1; i > 0; i--)
	{
		int32_t box = by_depth.items[i];

		areas[box] += size_area(problem->sizes[box]);
		areas[parents[box]] += areas[box];
	}
	APPEND(order, root);
	APPEND(waiting, root);
	while (waiting.count > 0)
	{
		int32_t parent = waiting.items[--waiting.count];
		int32_t first = order.count;

		FOR_EACH_ARC (arc, problem->graph, parent)
			if (arc->to != parents[parent])
				APPEND(order, arc->to);
		sort_indexes(order.items + first, order.count - first, is_heavier, areas);
		for (int32_t i = first; i < order.count; i++)
			APPEND(waiting, order.items[i]);
	}
	return order;
}

static void
try_place(Grower *grower, Box box)
{
	const Problem *problem = grower->problem;
	Box parent = grower->index->boxes[grower->parents[grower->box]];

	grower->work--;
	if (contact_between_boxes(box, parent) < problem->min_contact ||
		box_index_obstacle(grower->index, box) != NO_BOX)
		return;

	Position centre = rect_centre(rect_of_box(box));
	Box both = box_around(box, parent);
	double score = sqrt(centre.x * centre.x + centre.y * centre.y);

	if (graph_degree(problem->graph, grower->box) == 1)
		score = -score;
	if (grower->takes_detours)
		score += random_fraction(&grower->random) * sqrt(area_of_box(both));
	if (score > grower->best_score)
	{
		grower->best = box;
		grower->best_score = score;
	}
}

/* Tries the four sides of the parent, just beyond each side of some area. */
static void
try_beyond(Grower *grower, Box area, BoxSize size)
{
	Box parent = grower->index->boxes[grower->parents[grower->box]];

	for (int i = 0; i < 4; i++)
	{
		try_place(grower,
				  box_at(i % 2 ? area.right : area.left - size.width,
						 i / 2 ? parent.top : parent.bottom - size.height, size));
		try_place(grower, box_at(i / 2 ? parent.right : parent.left - size.width,
								 i % 2 ? area.top : area.bottom - size.height, size));
	}
	host_check_interrupts();
}

/* A box that slides around its parent stops at a corner, or at another box. */
static void
try_around(Grower *grower, BoxSize size)
{
	Box parent = grower->index->boxes[grower->parents[grower->box]];
	Coordinate contact = grower->problem->min_contact;
	const IndexList *near = box_index_near(
		grower->index, (Box){parent.left - size.width, parent.bottom - size.height,
							 parent.right + size.width, parent.top + size.height});

	try_beyond(grower,
			   (Box){parent.left + contact, parent.bottom + contact,
					 parent.right - contact, parent.top - contact},
			   size);
	for (int32_t i = 0; i < near->count; i++)
		try_beyond(grower, grower->index->boxes[near->items[i]], size);
}

static bool
place_box(Grower *grower, int32_t box)
{
	grower->box = box;
	grower->best_score = -INFINITY;
	try_around(grower, grower->problem->sizes[box]);
	if (grower->problem->options->rotate)
		try_around(grower, size_turned(grower->problem->sizes[box]));
	if (isinf(grower->best_score))
		return false;
	box_index_add(grower->index, box, grower->best);
	return true;
}

static bool
grow(Grower *grower, const IndexList *order)
{
	int32_t front = 0; /* the furthest in the order that has failed */
	int32_t failures = 0;

	for (int32_t placed = 1; placed < order->count;)
	{
		if (grower->work < 0)
			return false;
		grower->takes_detours = placed <= front;
		if (place_box(grower, order->items[placed]))
		{
			placed++;
			continue;
		}
		failures = placed > front ? 0 : failures + 1;
		front = MAX(front, placed);
		for (int32_t back =
				 random_below(&grower->random, 4 + failures / FAILURES_PER_BOX);
			 back >= 0 && placed > 1; back--)
			box_index_remove(grower->index, order->items[--placed]);
	}
	return true;
}

Answer
realize_tree(const Task *task, Box *boxes)
{
	const Problem *problem = &task->problem;

	if (problem->graph->edge_count != problem->count - 1)
		return NO_ANSWER;

	Scope *scope = host_open_scope();
	int32_t *parents = NEW_ARRAY(int32_t, problem->count);
	IndexList order = order_of_growth(problem, parents);
	Grower grower = {.problem = problem,
					 parents,
					 box_index_create(problem->sizes, problem->count),
					 {(uint64_t) problem->options->seed},
					 problem->count *
						 (PASS_WORK_PER_BOX + WORK_PER_BOX * problem->options->effort)};

	box_index_add(grower.index, order.items[0],
				  box_at(0, 0, problem->sizes[order.items[0]]));

	bool is_grown = grow(&grower, &order);

	memcpy(boxes, grower.index->boxes, (size_t) problem->count * sizeof(Box));
	host_close_scope(scope);
	return is_grown ? (Answer){VERDICT_YES, METHOD, NULL} : NO_ANSWER;
}
