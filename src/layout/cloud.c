#include "layout/cloud.h"

#include <float.h>
#include <math.h>

#include "graph/communities.h"
#include "layout/anchors.h"
#include "layout/area/area.h"
#include "layout/shape/fitting.h"

#define EXTREME_PROFIT 1e100

/* The words' own, or else the communities of the graph. */
static const int32_t *
find_topics(const WordGraph *graph)
{
	int32_t count = graph->graph->vertex_count;
	int32_t *topics = NEW_ARRAY(int32_t, count);
	bool are_given = false;

	for (int32_t i = 0; i < count; i++)
	{
		topics[i] = graph->words[i].cluster;
		are_given |= topics[i] != NO_TOPIC;
	}
	if (are_given)
		return topics;
	topics = find_communities(graph->graph);
	for (int32_t i = 0; i < count; i++)
		topics[i]++;
	return topics;
}

/* All but the rects. */
static Cloud
describe_words(const WordGraph *graph, const Problem *problem, const Box *boxes)
{
	Cloud cloud = {.count = problem->count, NEW_ARRAY(PlacedWord, problem->count)};
	const int32_t *topics = problem->topics ? problem->topics : find_topics(graph);

	for (int32_t i = 0; i < problem->count; i++)
	{
		const Word *word = &graph->words[i];

		cloud.words[i] = (PlacedWord){
			.text = word->text,
			.weight = word->weight,
			.cluster = topics[i],
			.font = word->font,
			.font_size = word->font_size,
			.is_turned =
				problem->options->rotate && is_turned_box(boxes[i], problem->sizes[i]),
		};
	}
	return cloud;
}

static Cloud
cloud_at_offset(const WordGraph *graph, Lattice lattice, const Problem *problem,
				const Box *boxes, BoxSize offset)
{
	Cloud cloud = describe_words(graph, problem, boxes);

	for (int32_t i = 0; i < cloud.count; i++)
	{
		Box box = box_moved(boxes[i], offset.width, offset.height);

		cloud.words[i].rect = (Rect){
			lattice_to_float(lattice, box.left), lattice_to_float(lattice, box.bottom),
			lattice_to_float(lattice, box.right), lattice_to_float(lattice, box.top)};
	}
	return cloud;
}

Cloud
cloud_from_boxes(const WordGraph *graph, Lattice lattice, const Problem *problem,
				 const Box *boxes)
{
	Box bounds = box_around_all(boxes, problem->count);

	return cloud_at_offset(graph, lattice, problem, boxes,
						   (BoxSize){-bounds.left, -bounds.bottom});
}

static Rect
rect_in_shape(const Frame *frame, Box box)
{
	const Mask *mask = frame->mask;
	Rect cells = frame_to_cells(frame, box);

	return rect_of_plane(&mask->plane,
						 (Rect){mask->origin.x + cells.left * mask->cell_size,
								mask->origin.y + cells.bottom * mask->cell_size,
								mask->origin.x + cells.right * mask->cell_size,
								mask->origin.y + cells.top * mask->cell_size});
}

static Cloud
lay_out_in_shape(const WordGraph *graph, const Solver *solver, Lattice lattice,
				 Problem problem, const Shape *shape)
{
	const Mask *mask =
		mask_create(&shape->geometry, shape->is_geographic, problem.count);
	Frame frame;
	const Box *boxes =
		solve_in_shape(solver, &problem, mask,
					   anchors_on_mask(graph->words, problem.count, mask), &frame);
	Cloud cloud = describe_words(graph, &problem, boxes);

	problem.frame = &frame;
	validate_layout(&problem, boxes);
	cloud.srid = mask->srid;
	cloud.is_geographic = shape->is_geographic;
	for (int32_t i = 0; i < cloud.count; i++)
	{
		PlacedWord *word = &cloud.words[i];

		word->rect = rect_in_shape(&frame, boxes[i]);
		word->font_size.value *=
			frame.cells_per_unit * mask->cell_size / lattice_to_float(lattice, 1);
		if (!(rect_width(word->rect) > 0 && rect_height(word->rect) > 0))
			host_fail(
				ERROR_LIMIT,
				format_string(
					"the box of word \"%s\" is too small for the shape's coordinates",
					word->text),
				NULL,
				"Move the shape nearer to the origin, or make the sizes more alike.");
	}
	return cloud;
}

/* Sums of profits must not overflow.  Scaling by a power of two changes no comparison.
 */
static const Graph *
with_moderate_profits(const Graph *graph)
{
	double largest = graph_largest_profit(graph);

	if (largest == 0 || (largest > 1 / EXTREME_PROFIT && largest < EXTREME_PROFIT))
		return graph;

	Graph *scaled = COPY_ARRAY(Graph, graph, 1);

	scaled->edges = COPY_ARRAY(Edge, graph->edges, graph->edge_count);
	for (int32_t i = 0; i < graph->edge_count; i++)
	{
		scaled->edges[i].profit =
			MAX(ldexp(graph->edges[i].profit, -ilogb(largest)), DBL_MIN);
		host_check_interrupts_at((size_t) i);
	}
	return scaled;
}

Cloud
lay_out_cloud(const WordGraph *graph, const Solver *solver, const Options *options,
			  const Shape *shape)
{
	int32_t count = graph->graph->vertex_count;

	if (options->minimize_area && shape)
		host_fail(ERROR_UNSUPPORTED,
				  "option \"minimize_area\" cannot be used with a shape", NULL,
				  "Raise \"compactness\" for a denser cloud.");
	if (options->minimize_area)
		refuse_anchors(graph->words, count, "option \"minimize_area\"");
	if (solver->fits_frame == NULL)
		refuse_anchors(graph->words, count,
					   format_string("solver \"%s\"", solver->name));
	if (count == 0)
		return (Cloud){0};

	Lattice lattice = lattice_for_words(graph->words, count, MAX_SIDE);
	Problem problem = problem_create(lattice_sizes(lattice, graph->words, count),
									 with_moderate_profits(graph->graph), options);
	BoxSize offset;

	problem.topics = find_topics(graph);
	problem.words = graph->words;
	if (shape)
		return lay_out_in_shape(graph, solver, lattice, problem, shape);
	problem.anchors = anchors_on_lattice(graph->words, &problem, lattice, &offset);

	Box *boxes = run_solver(solver, &problem);

	if (options->minimize_area)
		minimize_area_of_layout(&problem, boxes);
	return problem.anchors ? cloud_at_offset(graph, lattice, &problem, boxes, offset)
						   : cloud_from_boxes(graph, lattice, &problem, boxes);
}

Rect *
cloud_rects(const Cloud *cloud)
{
	Rect *rects = NEW_ARRAY(Rect, cloud->count);

	for (int32_t i = 0; i < cloud->count; i++)
		rects[i] = cloud->words[i].rect;
	return rects;
}

Cloud
cloud_in_plane(const Cloud *cloud)
{
	Plane plane = plane_for(cloud_rects(cloud), cloud->count, cloud->is_geographic);
	Cloud projected = {.count = cloud->count,
					   COPY_ARRAY(PlacedWord, cloud->words, cloud->count)};

	for (PlacedWord *word = projected.words; word < projected.words + cloud->count;
		 word++)
	{
		word->rect = rect_to_plane(&plane, word->rect);
		if (!(rect_width(word->rect) > 0 && rect_height(word->rect) > 0))
			host_fail(
				ERROR_INVALID_VALUE,
				format_string("the box of word \"%s\" lies beyond a pole", word->text),
				NULL, "Check its SRID, and that longitude comes first.");
	}
	return projected;
}
