#include "layout/cloud.h"

#include "graph/communities.h"
#include "layout/area/area.h"

Cloud
cloud_from_boxes(const WordGraph *graph, Lattice lattice, const Problem *problem,
				 const Box *boxes)
{
	int32_t count = graph->graph->vertex_count;
	Cloud cloud = {.count = count, NEW_ARRAY(PlacedWord, count)};
	int32_t *communities = find_communities(graph->graph);
	Box bounds = box_around_all(boxes, count);

	for (int32_t i = 0; i < count; i++)
	{
		const Word *word = &graph->words[i];
		Box box = box_moved(boxes[i], -bounds.left, -bounds.bottom);

		cloud.words[i] = (PlacedWord){
			.text = word->text,
			.weight = word->weight,
			.cluster = communities[i] + 1,
			.font = word->font,
			.font_size = word->font_size,
			.is_turned =
				problem->options->rotate && is_turned_box(box, problem->sizes[i]),
			.rect = {lattice_to_float(lattice, box.left),
					 lattice_to_float(lattice, box.bottom),
					 lattice_to_float(lattice, box.right),
					 lattice_to_float(lattice, box.top)},
		};
	}
	return cloud;
}

Cloud
lay_out_cloud(const WordGraph *graph, const Solver *solver, const Options *options)
{
	int32_t count = graph->graph->vertex_count;

	if (count == 0)
		return (Cloud){0};

	Lattice lattice = lattice_for_words(graph->words, count, MAX_SIDE);
	Problem problem = problem_create(lattice_sizes(lattice, graph->words, count),
									 graph->graph, options);

	Box *boxes = run_solver(solver, &problem);

	if (options->minimize_area)
		minimize_area_of_layout(&problem, boxes);
	return cloud_from_boxes(graph, lattice, &problem, boxes);
}

Rect *
cloud_rects(const Cloud *cloud)
{
	Rect *rects = NEW_ARRAY(Rect, cloud->count);

	for (int32_t i = 0; i < cloud->count; i++)
		rects[i] = cloud->words[i].rect;
	return rects;
}
