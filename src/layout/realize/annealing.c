/*
 * The last resort: the solver auto, again and again, with more profit each time on the
 * edges that it missed.  It can find a layout, but never prove that there is none.
 */
#include "layout/realize/methods.h"
#include "layout/solvers/auto/auto.h"

#define METHOD "heuristic search"
#define MAX_ROUNDS 12

/* A large graph gets fewer rounds, so that this many boxes are laid out in all. */
#define BOXES_IN_ALL_ROUNDS 6000

#define FIRST_EFFORT 0.5
#define EFFORT_GROWTH 1.3
#define PROFIT_GROWTH 1.5

static Coordinate
coarse_side(Coordinate side)
{
	return MAX(1, (side + FINE_SCALE / 2) / FINE_SCALE);
}

/* On the solvers' lattice, with edges of its own whose profits are 1. */
static Problem
coarse_problem(const Problem *problem, const Options *options)
{
	BoxSize *sizes = NEW_ARRAY(BoxSize, problem->count);
	Graph *graph = allocate_copy(problem->graph, sizeof(Graph));
	Problem coarse = {.count = problem->count,
					  sizes,
					  graph,
					  (problem->min_contact + FINE_SCALE - 1) / FINE_SCALE,
					  options};

	for (int32_t i = 0; i < problem->count; i++)
	{
		sizes[i] = (BoxSize){coarse_side(problem->sizes[i].width),
							 coarse_side(problem->sizes[i].height)};
		coarse.min_contact =
			MIN(coarse.min_contact, MIN(sizes[i].width, sizes[i].height));
	}
	graph->edges = COPY_ARRAY(Edge, graph->edges, graph->edge_count);
	for (int32_t i = 0; i < graph->edge_count; i++)
		graph->edges[i].profit = 1;
	return coarse;
}

Answer
realize_by_annealing(const Task *task, Box *boxes)
{
	const Problem *problem = &task->problem;
	Options options = *problem->options;
	Problem coarse = coarse_problem(problem, &options);
	int32_t fewest_missed = INT32_MAX;
	Edge example = {0};

	options.compactness = 0;
	options.effort *= FIRST_EFFORT;
	for (int32_t round = 0;
		 round < CLAMP(BOXES_IN_ALL_ROUNDS / problem->count, 1, MAX_ROUNDS); round++)
	{
		Scope *scope = host_open_scope();
		int32_t missed = 0;

		anneal(&coarse, fastest_kernel(), boxes);
		host_close_scope(scope);
		for (Box *box = boxes; box < boxes + problem->count; box++)
			*box = (Box){box->left * FINE_SCALE, box->bottom * FINE_SCALE,
						 box->right * FINE_SCALE, box->top * FINE_SCALE};
		for (Edge *edge = coarse.graph->edges;
			 edge < coarse.graph->edges + coarse.graph->edge_count; edge++)
		{
			if (contact_between_boxes(boxes[edge->u], boxes[edge->v]) >=
				problem->min_contact)
				continue;
			edge->profit *= PROFIT_GROWTH;
			example = *edge;
			missed++;
		}
		if (missed == 0)
			return (Answer){VERDICT_YES, METHOD, NULL};
		fewest_missed = MIN(fewest_missed, missed);
		options.effort *= EFFORT_GROWTH;
		options.seed = (int32_t) ((uint32_t) options.seed + 1);
	}
	return (Answer){VERDICT_UNKNOWN, METHOD,
					format_string("Every try missed at least %d of %d edges; the last "
								  "missed that of \"%s\" and \"%s\".",
								  fewest_missed, problem->graph->edge_count,
								  task->words[example.u].text,
								  task->words[example.v].text)};
}
