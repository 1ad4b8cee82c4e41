/*
 * Proofs that count: a graph has too many edges, or a box too many neighbours.
 */
#include "graph/planarity.h"
#include "layout/realize/methods.h"

#define METHOD "counting"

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
		if (is_crowded(problem, v))
			return answer_no_room(task, v, METHOD);
	return NO_ANSWER;
}
