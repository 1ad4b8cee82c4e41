/*
 * Proofs that count: a graph has too many edges, or a box too many neighbours.
 */
#include "graph/planarity.h"
#include "layout/realize/methods.h"
#include "layout/constructions/star.h"

#define METHOD "counting"
#define STAR_WORK 2000

static bool
is_crowded(const Problem *problem, int32_t centre)
{
	Scope *scope = host_open_scope();
	Problem with_points = *problem;
	IndexList leaves = graph_neighbours(problem->graph, centre);
	bool is_proven;

	/* The model of a star is exact only where a point is a contact, which is no harder.
	 */
	with_points.min_contact = 0;

	Assignment star = star_assignment(&with_points, centre, &leaves);
	bool has_room = assign_all_items(&star, STAR_WORK, &is_proven) != NULL;

	host_close_scope(scope);
	return !has_room && is_proven;
}

Answer
refute_by_crowding(const Task *task, Box *boxes)
{
	const Problem *problem = &task->problem;
	const Graph *graph = problem->graph;
	const char *words =
		list_words(task->words, ascending_indexes(problem->count), problem->count);

	if (problem->count > 2 && graph->edge_count > 4 * problem->count - 8)
		return (Answer){
			VERDICT_NO, METHOD,
			format_string(
				"%s have %d edges, and so many boxes have at most %d contacts.", words,
				graph->edge_count, 4 * problem->count - 8)};
	if (problem->min_contact > 0 && !is_planar(graph))
		return (Answer){VERDICT_NO, METHOD,
						format_string("The graph of %s is not planar.", words)};
	for (int32_t v = 0; v < problem->count; v++)
		if (graph_degree(graph, v) > CORNER_COUNT && is_crowded(problem, v))
			return answer_no_room(task, v, METHOD);
	return NO_ANSWER;
}
