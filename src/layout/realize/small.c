/*
 * Exhaustive search: on a small graph to decide it, and on small parts of a larger one
 * to find a part that cannot be realized.
 */
#include "layout/realize/methods.h"
#include "layout/realize/slack.h"

#define METHOD "exhaustive search"

/* In nodes, at an effort of 1.  Graphs of up to ALWAYS_DECIDED boxes get all they need.
 */
#define GRAPH_WORK 300000
#define PART_WORK 2000
#define ALL_PARTS_WORK 500000
#define ALWAYS_DECIDED 7

#define PART_SIZE 9

static Verdict
search_all_turnings(const Problem *problem, Coordinate slack, double *work, Box *boxes)
{
	BoxSize sizes[MAX_EXHAUSTIVE_BOXES];
	Problem turned = *problem;

	turned.sizes = sizes;
	for (uint32_t turning = 0; turning < count_turnings(problem); turning++)
	{
		if (!turn_sizes(problem, turning, sizes))
			continue;

		Verdict verdict =
			realize_exhaustively(&turned, problem->graph->edges,
								 problem->graph->edge_count, slack, work, boxes);

		if (verdict != VERDICT_NO)
			return verdict;
	}
	return VERDICT_NO;
}

static bool
is_impossible(const Task *task, const IndexList *members, int32_t *scratch,
			  double *work)
{
	Scope *scope = host_open_scope();
	Task part = part_of_task(task, members, scratch);
	Box boxes[MAX_EXHAUSTIVE_BOXES];
	Verdict verdict = search_all_turnings(&part.problem, SIDE_SLACK, work, boxes);

	host_close_scope(scope);
	return verdict == VERDICT_NO;
}

/* The members cannot be realized.  Leaves out each that is soon shown not to be at
 * fault. */
static Answer
blame(const Task *task, IndexList members, int32_t *scratch)
{
	for (int32_t i = members.count - 1; i >= 0; i--)
	{
		double work = 10 * PART_WORK;

		members.count--;
		SWAP(int32_t, members.items[i], members.items[members.count]);
		members.count += !is_impossible(task, &members, scratch, &work);
	}
	return (Answer){
		VERDICT_NO, METHOD,
		format_string("The edges among %s cannot all be contacts.",
					  list_words(task->words, members.items, members.count))};
}

Answer
realize_small(const Task *task, Box *boxes)
{
	int32_t count = task->problem.count;
	double work =
		count <= ALWAYS_DECIDED ? 1e15 : GRAPH_WORK * task->problem.options->effort;
	Verdict verdict =
		count <= MAX_EXHAUSTIVE_BOXES
			? decide_with_slack(search_all_turnings, &task->problem, work, boxes)
			: VERDICT_UNKNOWN;

	if (verdict == VERDICT_NO)
		return blame(task, (IndexList){ascending_indexes(count), count, count},
					 NEW_ARRAY(int32_t, count));
	return verdict == VERDICT_YES ? (Answer){VERDICT_YES, METHOD, NULL} : NO_ANSWER;
}

/* Grows a part from a box, each time by the neighbour that has the most edges into it.
 */
static void
grow_part(const Graph *graph, int32_t start, int32_t *links, IndexList *members)
{
	members->count = 0;
	for (int32_t next = start; next != NO_VERTEX && members->count < PART_SIZE;)
	{
		APPEND(*members, next);
		links[next] = -PART_SIZE;
		FOR_EACH_ARC (arc, graph, next)
			links[arc->to]++;
		next = NO_VERTEX;
		for (int32_t i = 0; i < members->count; i++)
			FOR_EACH_ARC (arc, graph, members->items[i])
				if (links[arc->to] > (next == NO_VERTEX ? 0 : links[next]))
					next = arc->to;
	}
	for (int32_t i = 0; i < members->count; i++)
		FOR_EACH_ARC (arc, graph, members->items[i])
			links[arc->to] = 0;
}

Answer
refute_by_parts(const Task *task, Box *boxes)
{
	int32_t *scratch = NEW_ARRAY(int32_t, task->problem.count);
	double all_work = ALL_PARTS_WORK * task->problem.options->effort;
	IndexList members = {0};

	for (int32_t start = 0; start < task->problem.count && all_work > 0; start++)
	{
		double work = PART_WORK;

		grow_part(task->problem.graph, start, scratch, &members);
		if (is_impossible(task, &members, scratch, &work))
			return blame(task, members, scratch);
		all_work -= PART_WORK - work;
	}
	return NO_ANSWER;
}
