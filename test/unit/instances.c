#include "instances.h"

#include <math.h>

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
