#include "layout/realize/realize.h"

#include <string.h>

#include "layout/area/area.h"
#include "layout/constructions/cycle.h"
#include "layout/constructions/pieces.h"
#include "layout/realize/methods.h"

static Answer
realize_chain(const Task *task, Box *boxes)
{
	const Problem *problem = &task->problem;

	if (graph_max_degree(problem->graph) > 2)
		return NO_ANSWER;
	lay_out_cycle(problem, find_chains(problem->graph).items[0].items, problem->count,
				  boxes);
	if (find_unrealized(problem, boxes) != NO_EDGE)
		return NO_ANSWER;
	return (Answer){VERDICT_YES,
					problem->graph->edge_count < problem->count ? "path" : "cycle",
					NULL};
}

static Answer
realize_component(const Task *task, Box *boxes)
{
	static RealizeFunction *const methods[] = {
		realize_chain,      realize_star,        realize_dual,
		refute_by_crowding, realize_tree,        realize_small,
		refute_by_parts,    realize_by_learning, realize_by_annealing};
	Answer answer = NO_ANSWER;

	for (size_t i = 0; i < LENGTH_OF(methods) && answer.verdict == VERDICT_UNKNOWN; i++)
		answer = methods[i](task, boxes);
	return answer;
}

Answer
realize_graph(const Task *task, Box *boxes)
{
	const Problem *problem = &task->problem;
	Groups components = find_components(problem->graph);
	int32_t *scratch = NEW_ARRAY(int32_t, problem->count);
	Answer all = {VERDICT_YES, NULL, NULL};

	for (int32_t c = 0; c < components.count; c++)
	{
		const IndexList *members = &components.items[c];
		Task part = part_of_task(task, members, scratch);
		Box *part_boxes = NEW_ARRAY(Box, members->count);
		Answer answer = realize_component(&part, part_boxes);

		if (answer.verdict == VERDICT_NO)
			return answer;
		if (all.verdict == VERDICT_UNKNOWN)
			continue;
		if (answer.verdict == VERDICT_UNKNOWN)
			all = answer;
		else if (members->count > 1 &&
				 (all.method == NULL || strstr(all.method, answer.method) == NULL))
			all.method = all.method ? format_string("%s, %s", all.method, answer.method)
									: answer.method;
		for (int32_t i = 0; i < members->count; i++)
			boxes[members->items[i]] = part_boxes[i];
	}
	if (all.verdict != VERDICT_YES)
		return all;
	join_pieces(problem, &components, boxes);
	if (problem->options->minimize_area)
	{
		/* It keeps only the contacts that count, and some may have needed slack. */
		Problem met = find_unrealized(problem, boxes) == NO_EDGE
						  ? *problem
						  : lenient_problem(problem);

		minimize_area(&met, boxes);
	}
	return (Answer){VERDICT_YES, all.method ? all.method : "no edges", NULL};
}
