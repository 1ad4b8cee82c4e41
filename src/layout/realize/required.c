#include "layout/realize/required.h"

#include "layout/anchors.h"
#include "layout/hierarchy/hierarchy.h"
#include "layout/realize/realize.h"

/* Contacts may be short by a rounding error, but only if there is no other way. */
static Answer
realize_hierarchy_with_slack(const Task *task, const Links *links, Box *boxes)
{
	Task lenient = {lenient_problem(&task->problem), task->words};
	Answer answer = realize_hierarchy(task, links, boxes);

	return answer.verdict == VERDICT_NO ? realize_hierarchy(&lenient, links, boxes)
										: answer;
}

Answer
lay_out_required(const WordGraph *graph, const Links *links, const Options *options,
				 Cloud *cloud)
{
	int32_t count = graph->graph->vertex_count;

	*cloud = (Cloud){0};
	refuse_anchors(graph->words, count, "a layout with required contacts");
	if (count == 0)
		return (Answer){VERDICT_YES, "no edges", NULL};

	Lattice lattice = lattice_for_words(graph->words, count, MAX_FINE_SIDE);
	Task task = {problem_create(lattice_sizes(lattice, graph->words, count, options),
								graph->graph, options),
				 graph->words};
	Box *boxes = NEW_ARRAY(Box, count);

	task.problem.size_tolerance = FINE_SCALE;

	/* A contact that must have a length needs one that rounding cannot give a point. */
	if (links || task.problem.min_contact > 0)
		task.problem.min_contact =
			MAX(task.problem.min_contact, 2 * rounding_slack(&task.problem));

	Answer answer = links ? realize_hierarchy_with_slack(&task, links, boxes)
						  : realize_graph(&task, boxes);

	if (answer.verdict != VERDICT_YES)
		return answer;
	task.problem = lenient_problem(&task.problem);
	validate_layout(&task.problem, boxes);
	if (find_unrealized(&task.problem, boxes) != NO_EDGE)
		host_fail(ERROR_INTERNAL, "a required contact was lost", NULL,
				  "This is a bug in crown.");
	*cloud = cloud_from_boxes(graph, lattice, &task.problem, boxes);
	return answer;
}
