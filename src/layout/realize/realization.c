#include "layout/realize/realization.h"

#define MAX_LISTED_WORDS 8

Task
part_of_task(const Task *task, const IndexList *members, int32_t *scratch)
{
	const Graph *graph = task->problem.graph;
	BoxSize *sizes = NEW_ARRAY(BoxSize, members->count);
	Word *words = NEW_ARRAY(Word, members->count);
	Task part = {task->problem, words};
	EdgeList edges = {0};

	/* The scratch has a 0 for each box, before and after. */
	for (int32_t i = 0; i < members->count; i++)
	{
		sizes[i] = task->problem.sizes[members->items[i]];
		words[i] = task->words[members->items[i]];
		FOR_EACH_ARC (arc, graph, members->items[i])
			if (scratch[arc->to] > 0)
				APPEND(edges, (Edge){scratch[arc->to] - 1, i, arc_profit(graph, arc)});
		scratch[members->items[i]] = i + 1;
		host_check_interrupts();
	}
	for (int32_t i = 0; i < members->count; i++)
		scratch[members->items[i]] = 0;
	part.problem.count = members->count;
	part.problem.sizes = sizes;
	part.problem.graph = graph_create(members->count, edges);
	return part;
}

int32_t
find_unrealized(const Problem *problem, const Box *boxes)
{
	for (int32_t i = 0; i < problem->graph->edge_count; i++)
		if (contact_between_boxes(boxes[problem->graph->edges[i].u],
								  boxes[problem->graph->edges[i].v]) <
			problem->min_contact)
			return i;
	return NO_EDGE;
}

Coordinate
rounding_slack(const Problem *problem)
{
	Coordinate slack = MIN(ROUNDING_SLACK, problem->size_tolerance);

	for (int32_t i = 0; i < problem->count; i++)
		slack = MIN(slack, MIN(problem->sizes[i].width, problem->sizes[i].height) / 4);
	return slack;
}

Problem
lenient_problem(const Problem *problem)
{
	Problem lenient = *problem;

	if (problem->min_contact > 0)
		lenient.min_contact = MAX(1, problem->min_contact - rounding_slack(problem));
	return lenient;
}

const char *
list_words(const Word *words, const int32_t *numbers, int32_t count)
{
	int32_t listed = count > MAX_LISTED_WORDS ? MAX_LISTED_WORDS - 1 : count;
	const char *list = "";

	for (int32_t i = 0; i < listed; i++)
		list = format_string("%s%s\"%s\"", list,
							 i == 0           ? ""
							 : i == count - 1 ? " and "
											  : ", ",
							 words[numbers[i]].text);
	return listed < count ? format_string("%s and %d more", list, count - listed)
						  : list;
}

Answer
answer_no_room(const Task *task, int32_t centre, const char *method)
{
	return (Answer){
		VERDICT_NO, method,
		format_string("There is no room around \"%s\" for its %d neighbours.",
					  task->words[centre].text,
					  graph_degree(task->problem.graph, centre))};
}
