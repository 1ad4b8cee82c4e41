#include "layout/hierarchy/choices.h"

#include <math.h>

#include "layout/hierarchy/drawing.h"
#include "layout/hierarchy/orders.h"
#include "layout/hierarchy/planar_order.h"

/* Boxes and edges in all tries together, at an effort of 1. */
#define SEARCH_WORK 8e6

/* Once in so many tries, a change is kept although the fault came earlier. */
#define SETBACK_ODDS 30

#define MAX_CULPRITS 16

/* What is kept of a try that failed. */
typedef struct Fault
{
	FaultKind kind;
	Coordinate depth; /* of the lowest culprit */
	int32_t count;
	int32_t culprits[MAX_CULPRITS];
} Fault;

typedef struct Chooser
{
	const Task *task;
	Family family;
	const bool *is_elastic;
	bool has_elastic;
	BoxSize *sizes;
	Coordinate slack;
	Coordinate contact_slack;
	Box *boxes;
	IndexList free_parents;
	IndexList turnable;
	double tries; /* that are left */
	Fault fault;  /* of the last try */
	Random random;
} Chooser;

static bool
try_drawing(Chooser *chooser)
{
	Scope *scope = host_open_scope();
	Drawing drawing = {.problem = &chooser->task->problem,
					   &chooser->family,
					   chooser->is_elastic,
					   COPY_ARRAY(BoxSize, chooser->sizes, chooser->family.count),
					   chooser->task->problem.min_contact,
					   chooser->contact_slack,
					   chooser->slack,
					   chooser->boxes};
	bool is_drawn = (!chooser->has_elastic || choose_heights(&drawing)) &&
					find_levels(&drawing) && find_separations(&drawing) &&
					(!chooser->has_elastic || choose_widths(&drawing)) &&
					has_columns(&drawing);

	chooser->fault = (Fault){.kind = drawing.fault, .count = drawing.culprits.count};
	for (int32_t i = 0; i < drawing.culprits.count; i++)
	{
		chooser->fault.depth =
			MAX(chooser->fault.depth, -chooser->boxes[drawing.culprits.items[i]].top);
		if (i < MAX_CULPRITS)
			chooser->fault.culprits[i] = drawing.culprits.items[i];
	}
	if (is_drawn)
		choose_columns(&drawing);
	host_close_scope(scope);
	host_check_interrupts();

	/* Wrong heights show much sooner than the other faults. */
	chooser->tries -= chooser->fault.kind == FAULT_HEIGHTS ? 0.05 : 1;
	if (chooser->has_elastic)
		chooser->tries -= chooser->fault.kind == FAULT_WIDTHS ? 4 : 0.5;
	return is_drawn;
}

static const char *
describe_fault(const Word *words, const Fault *fault)
{
	const char *first = words[fault->culprits[0]].text;

	if (fault->kind == FAULT_WIDTHS)
		return format_string("The order cannot be drawn: the widths of %s do not let "
							 "each child touch its parents.",
							 list_words(words, fault->culprits, fault->count));

	const char *parents = list_words(words, fault->culprits + 1, fault->count - 1);

	if (fault->kind == FAULT_HEIGHTS)
		return format_string("Two paths to \"%s\" are of unequal height: its parents "
							 "%s do not end level.",
							 first, parents);
	return format_string("The order cannot be drawn: another word lies between %s, the "
						 "parents of \"%s\".",
						 parents, first);
}

static Verdict
try_all_orders(Chooser *chooser, double order_count)
{
	bool is_allowed = true;

	for (int64_t step = 0; (double) step < order_count; step++)
	{
		if (is_allowed && try_drawing(chooser))
			return VERDICT_YES;

		/* Heights do not depend on the order. */
		if (step == 0 && chooser->fault.kind == FAULT_HEIGHTS)
			return VERDICT_NO;
		if (chooser->tries < 0 && (double) step + 1 < order_count)
			return VERDICT_UNKNOWN;
		next_orders(&chooser->family, &chooser->free_parents, &is_allowed);
	}
	return VERDICT_NO;
}

/* A Gray code turns one box at a time. */
static Verdict
try_everything(Chooser *chooser, double order_count)
{
	for (uint64_t turning = 1;; turning++)
	{
		Verdict verdict = try_all_orders(chooser, order_count);
		int32_t next = __builtin_ctzll(turning);

		if (verdict != VERDICT_NO || next == chooser->turnable.count)
			return verdict;
		if (chooser->tries < 0)
			return VERDICT_UNKNOWN;
		chooser->sizes[chooser->turnable.items[next]] =
			size_turned(chooser->sizes[chooser->turnable.items[next]]);
	}
}

/* A culprit, or one of its ancestors. */
static int32_t
draw_suspect(Chooser *chooser, const Fault *fault)
{
	int32_t box =
		fault
			->culprits[random_below(&chooser->random, MIN(fault->count, MAX_CULPRITS))];
	int32_t odds =
		2 + random_below(&chooser->random,
						 fault->kind == FAULT_HEIGHTS ? chooser->family.count : 4);

	while (chooser->family.parents[box].count > 0 &&
		   random_below(&chooser->random, odds) != 0)
		box = chooser->family.parents[box].items[random_below(
			&chooser->random, chooser->family.parents[box].count)];
	return box;
}

/* Changes one thing near the fault, and keeps that unless the fault then comes earlier.
 */
static Verdict
search_locally(Chooser *chooser)
{
	Link *former_children = NEW_ARRAY(Link, chooser->family.count);

	for (Fault fault = chooser->fault; chooser->tries > 0; chooser->tries -= 0.01)
	{
		int32_t box = draw_suspect(chooser, &fault);
		Links *children = &chooser->family.children[box];
		BoxSize former_size = chooser->sizes[box];
		bool may_shuffle = fault.kind != FAULT_HEIGHTS && has_free_order(children);

		for (int32_t i = 0; i < children->count; i++)
			former_children[i] = children->items[i];
		if (chooser->turnable.count > 0 && !chooser->is_elastic[box] &&
			(!may_shuffle || random_below(&chooser->random, 2) == 0))
			chooser->sizes[box] = size_turned(former_size);
		else if (may_shuffle)
			shuffle_children(children, &chooser->random);
		else
		{
			host_check_interrupts();
			continue;
		}
		if (try_drawing(chooser))
			return VERDICT_YES;

		bool is_earlier = chooser->fault.kind != fault.kind
							  ? chooser->fault.kind < fault.kind
							  : chooser->fault.depth < fault.depth;

		if (!is_earlier || random_below(&chooser->random, SETBACK_ODDS) == 0)
		{
			fault = chooser->fault;
			continue;
		}
		chooser->sizes[box] = former_size;
		for (int32_t i = 0; i < children->count; i++)
			children->items[i] = former_children[i];
	}
	return VERDICT_UNKNOWN;
}

/* In any order, all children but the two outer ones must fit under their parent. */
static const char *
find_crowded_parent(const Chooser *chooser)
{
	bool may_turn = chooser->turnable.count > 0;

	for (int32_t parent = 0; parent < chooser->family.count; parent++)
	{
		const Links *children = &chooser->family.children[parent];
		BoxSize room = chooser->sizes[parent];
		Coordinate widest[2] = {0};
		Coordinate inner = 0;

		for (int32_t i = 0; i < children->count; i++)
		{
			BoxSize size = chooser->sizes[children->items[i].child];
			Coordinate width = may_turn ? MIN(size.width, size.height) : size.width;

			for (int w = 0; w < 2; w++)
				if (width > widest[w])
					SWAP(Coordinate, width, widest[w]);
			inner += width;
		}
		if (!chooser->is_elastic[parent] &&
			inner >= (may_turn ? MAX(room.width, room.height) : room.width))
			return format_string(
				"\"%s\" is too narrow for its %d children, in any order.",
				chooser->task->words[parent].text, children->count);
	}
	return NULL;
}

static Answer
search_choices(Chooser *chooser)
{
	const char *first_reason = describe_fault(chooser->task->words, &chooser->fault);
	const char *crowded = find_crowded_parent(chooser);
	double order_count = count_orders(&chooser->family);
	double choice_count = ldexp(order_count, chooser->turnable.count);
	const char *method = "heuristic search";
	Verdict verdict;

	if (choice_count == 1)
		return (Answer){VERDICT_NO, "fixed order", first_reason};
	if (chooser->turnable.count == 0 && chooser->fault.kind == FAULT_HEIGHTS)
		return (Answer){VERDICT_NO, "counting", first_reason};
	if (crowded)
		return (Answer){VERDICT_NO, "counting", crowded};

	/* Most turnings fail on their heights, so this may well end within the tries. */
	if (order_count <= chooser->tries && choice_count <= 100 * chooser->tries &&
		chooser->turnable.count < 60)
	{
		verdict = try_everything(chooser, order_count);
		method = "exhaustive search";
	}
	else
		verdict = search_locally(chooser);
	if (verdict == VERDICT_YES)
		return (Answer){verdict, method, NULL};
	return (Answer){verdict, method,
					format_string("Every %s, and the first like this. %s",
								  verdict == VERDICT_NO ? "choice fails" : "try failed",
								  first_reason)};
}

/* Each box on a path may add a unit, but no box may vanish in the slack. */
static Coordinate
slack_of_sums(const Problem *problem)
{
	Coordinate slack = MIN(problem->count, problem->size_tolerance / 2);

	for (int32_t box = 0; box < problem->count; box++)
		slack =
			MIN(slack, MIN(problem->sizes[box].width, problem->sizes[box].height) / 4);
	return MAX(slack, rounding_slack(problem));
}

/* Given heights could make room where levels leave none. */
static bool
has_only_levels(const Chooser *chooser)
{
	for (int32_t box = 0; box < chooser->family.count; box++)
		if (!chooser->is_elastic[box])
			return false;
	return true;
}

Answer
choose_drawing(const Task *task, const Hierarchy *hierarchy, Box *boxes)
{
	const bool *is_elastic = hierarchy->is_elastic;
	const Problem *problem = &task->problem;
	Chooser chooser = {
		.task = task,
		.is_elastic = is_elastic ? is_elastic : NEW_ARRAY(bool, problem->count),
		.has_elastic = is_elastic != NULL,
		.slack = slack_of_sums(problem),
		.contact_slack = problem->min_contact - lenient_problem(problem).min_contact,
		.sizes = COPY_ARRAY(BoxSize, problem->sizes, problem->count),
		.boxes = boxes,
		.tries = SEARCH_WORK * problem->options->effort /
				 (problem->count + problem->graph->edge_count),
		.random = {(uint64_t) problem->options->seed},
	};
	const char *reason = create_family(task, &hierarchy->links, &chooser.family);

	if (reason)
		return (Answer){VERDICT_NO, "structure", reason};
	for (int32_t box = 0; box < problem->count; box++)
	{
		if (has_free_order(&chooser.family.children[box]))
			APPEND(chooser.free_parents, box);
		if (problem->options->rotate && !chooser.is_elastic[box] &&
			problem->sizes[box].width != problem->sizes[box].height)
			APPEND(chooser.turnable, box);
	}
	if (chooser.free_parents.count > 0)
		guess_orders(&chooser.family, chooser.sizes, chooser.is_elastic);
	if (try_drawing(&chooser))
		return (Answer){
			VERDICT_YES,
			chooser.free_parents.count > 0 ? "heuristic search" : "fixed order", NULL};
	if (chooser.has_elastic && chooser.free_parents.count > 0 &&
		chooser.fault.kind == FAULT_CROSSING)
	{
		if (!seek_planar_order(&chooser.family) && has_only_levels(&chooser))
			return (Answer){
				VERDICT_NO, "structure",
				format_string("Every order has a crossing, and the first like this. %s",
							  describe_fault(task->words, &chooser.fault))};
		if (try_drawing(&chooser))
			return (Answer){VERDICT_YES, "heuristic search", NULL};
	}
	return search_choices(&chooser);
}
