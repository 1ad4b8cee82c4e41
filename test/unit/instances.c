#include "instances.h"

#include <math.h>

#include "geometry/delaunay.h"
#include "test.h"

static Coordinate
random_side(Random *random, int32_t kind)
{
	switch (kind)
	{
		case 0:
			return 1000;
		case 1:
			return 1 + random_below(random, 4);
		case 2:
			return (Coordinate) pow(MAX_SIDE, random_fraction(random));
		default:
			return 1000 + random_below(random, 9000);
	}
}

BoxSize *
random_sizes(Random *random, int32_t count)
{
	BoxSize *sizes = NEW_ARRAY(BoxSize, count);
	int32_t kind = random_below(random, 5);

	for (int32_t i = 0; i < count; i++)
	{
		sizes[i].width = random_side(random, kind);
		sizes[i].height = random_side(random, kind);
	}
	return sizes;
}

const Graph *
random_graph(Random *random, int32_t count, double density)
{
	EdgeList edges = {0};

	for (int32_t u = 0; u < count; u++)
		for (int32_t v = u + 1; v < count; v++)
			if (random_fraction(random) < density)
				APPEND(edges, (Edge){u, v, 1 + random_below(random, 20)});
	return graph_create(count, edges);
}

const Graph *
random_tree(Random *random, int32_t count)
{
	int32_t *names = ascending_indexes(count);
	EdgeList edges = {0};

	random_shuffle(random, names, count);
	for (int32_t v = 1; v < count; v++)
	{
		int32_t parent = random_below(random, 1 + random_below(random, v));

		APPEND(edges, (Edge){names[v], names[parent], 1 + random_below(random, 20)});
	}
	return graph_create(count, edges);
}

const Graph *
random_planar_graph(Random *random, int32_t count, double kept_share)
{
	Position *points = NEW_ARRAY(Position, count);
	EdgeList edges = {0};

	for (int32_t i = 0; i < count; i++)
	{
		points[i].x = random_fraction(random);
		points[i].y = random_fraction(random);
	}

	Triangles mesh = triangulate(points, count);

	for (int32_t i = 0; i < 3 * mesh.count; i++)
		if (random_fraction(random) < kept_share)
			APPEND(edges, (Edge){mesh.items[i / 3].corners[i % 3],
								 mesh.items[i / 3].corners[(i + 1) % 3],
								 1 + random_below(random, 20)});
	return graph_create(count, edges);
}

Options *
new_options(void)
{
	Options *options = NEW(Options);

	*options = options_default();
	return options;
}

Problem
random_problem(int32_t seed, int32_t max_count, Options *options)
{
	Random random = {(uint64_t) seed};
	int32_t count = 1 + random_below(&random, max_count);
	const BoxSize *sizes = random_sizes(&random, count);
	double density = random_below(&random, 6) / 5.0;

	options->seed = seed;
	return problem_create(sizes, random_graph(&random, count, density * density),
						  options);
}

Coordinate
contact_length(Box a, Box b)
{
	Coordinate width = MIN(a.right, b.right) - MAX(a.left, b.left);
	Coordinate height = MIN(a.top, b.top) - MAX(a.bottom, b.bottom);

	if (width < 0 || height < 0)
		return -1;
	return width > 0 && height > 0 ? -2 : width + height;
}

double
checked_profit(const Problem *problem, const Box *boxes)
{
	double profit = 0;

	for (int32_t i = 0; i < problem->count; i++)
	{
		BoxSize size = size_of_box(boxes[i]);

		if (problem->options->rotate && size.width != problem->sizes[i].width)
			size = size_turned(size);
		assert_for_seed(size.width == problem->sizes[i].width &&
							size.height == problem->sizes[i].height,
						problem->options->seed);
		for (int32_t j = 0; j < i; j++)
		{
			Coordinate length = contact_length(boxes[i], boxes[j]);

			assert_for_seed(length != -2, problem->options->seed);
			if (length >= problem->min_contact)
				profit += graph_profit(problem->graph, i, j);
		}
	}
	return profit;
}

double
profit_by(const char *solver, const Problem *problem)
{
	return checked_profit(problem, run_solver(find_solver(solver), problem));
}

Task
fine_task(const BoxSize *sizes, const Graph *graph, const Options *options)
{
	BoxSize *fine = NEW_ARRAY(BoxSize, graph->vertex_count);
	Word *words = NEW_ARRAY(Word, graph->vertex_count);

	for (int32_t i = 0; i < graph->vertex_count; i++)
	{
		fine[i] = (BoxSize){sizes[i].width * FINE_SCALE, sizes[i].height * FINE_SCALE};
		words[i].text = format_string("w%d", i);
	}

	Task task = {problem_create(fine, graph, options), words};

	task.problem.size_tolerance = FINE_SCALE;
	return task;
}
