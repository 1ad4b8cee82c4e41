/*
 * A box and its neighbours: a layout for a star, and a proof for any graph.
 */
#include "layout/constructions/star.h"
#include "layout/realize/leaves.h"
#include "layout/realize/methods.h"
#include "layout/realize/slack.h"

#define METHOD "star"

/* In nodes, at an effort of 1. */
#define STAR_WORK 2e7
#define NEIGHBOURHOOD_WORK 20000

/* The sides get slack for the rounding of all that may stand on them. */
static Verdict
find_places(const Problem *problem, int32_t centre, const IndexList *leaves,
			double work, int32_t *places)
{
	Scope *scope = host_open_scope();
	Assignment star = star_assignment(problem, centre, leaves);

	for (int kind = 0; kind < 2; kind++)
		star.capacities[kind] += MIN(leaves->count + SIDE_SLACK, FINE_SCALE);

	Verdict verdict = place_all_leaves(&star, work, places);

	host_close_scope(scope);
	return verdict;
}

/* The centre's size, enlarged by as much of the slack as the leaves have used. */
static BoxSize
size_to_carry(const Problem *problem, int32_t centre, const IndexList *leaves,
			  const int32_t *places)
{
	Assignment star = star_assignment(problem, centre, leaves);
	BoxSize size = problem->sizes[centre];
	Coordinate used[BIN_COUNT] = {0};

	for (int32_t i = 0; i < leaves->count; i++)
		if (places[i] < BIN_COUNT)
			used[places[i]] += (Coordinate) star.items[i].sizes[places[i] % 2];
	return (BoxSize){MAX(size.width, MAX(used[0], used[2]) + problem->min_contact),
					 MAX(size.height, MAX(used[1], used[3]) + problem->min_contact)};
}

Answer
realize_star(const Task *task, Box *boxes)
{
	Problem problem = task->problem;
	int32_t centre = 0;

	if (problem.graph->edge_count != problem.count - 1 ||
		graph_max_degree(problem.graph) != problem.count - 1)
		return NO_ANSWER;
	while (graph_degree(problem.graph, centre) < problem.count - 1)
		centre++;

	IndexList leaves = graph_neighbours(problem.graph, centre);
	int32_t *places = NEW_ARRAY(int32_t, leaves.count);
	Verdict verdict = find_places(&problem, centre, &leaves,
								  STAR_WORK * problem.options->effort, places);

	if (verdict == VERDICT_NO && problem.min_contact == 0)
		return answer_no_room(task, centre, METHOD);
	if (verdict != VERDICT_YES)
		return NO_ANSWER;

	BoxSize *sizes = COPY_ARRAY(BoxSize, problem.sizes, problem.count);

	sizes[centre] = size_to_carry(&problem, centre, &leaves, places);
	problem.sizes = sizes;
	lay_out_star(&problem, centre, &leaves, places, boxes);
	return (Answer){VERDICT_YES, METHOD, NULL};
}

bool
is_crowded(const Problem *problem, int32_t centre)
{
	if (graph_degree(problem->graph, centre) <= CORNER_COUNT)
		return false;

	Problem with_points = *problem;
	IndexList leaves = graph_neighbours(problem->graph, centre);

	/* The model of a star is exact only where a point is a contact, which is no harder.
	 */
	with_points.min_contact = 0;
	return find_places(&with_points, centre, &leaves, NEIGHBOURHOOD_WORK,
					   NEW_ARRAY(int32_t, leaves.count)) == VERDICT_NO;
}
