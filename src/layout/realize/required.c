#include "layout/realize/required.h"

#include "layout/anchors.h"
#include "layout/hierarchy/hierarchy.h"
#include "layout/realize/realize.h"

Answer
lay_out_required(const WordGraph *graph, const Hierarchy *hierarchy,
				 const Options *options, Cloud *cloud)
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
	if (!hierarchy && task.problem.min_contact > 0)
		task.problem.min_contact =
			MAX(task.problem.min_contact, 2 * rounding_slack(&task.problem));

	Answer answer = hierarchy ? realize_hierarchy(&task, hierarchy, boxes)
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
