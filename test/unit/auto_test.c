#include "instances.h"
#include "geometry/hull.h"
#include "layout/solvers/auto/auto.h"
#include "test.h"

static Problem
word_like_problem(int32_t seed, int32_t count, Options *options)
{
	Random random = {(uint64_t) seed};
	BoxSize *sizes = NEW_ARRAY(BoxSize, count);

	for (int32_t i = 0; i < count; i++)
	{
		sizes[i].height = 100 + random_below(&random, 200);
		sizes[i].width = sizes[i].height * (20 + random_below(&random, 30)) / 10;
	}
	return problem_create(sizes, random_graph(&random, count, 12.0 / count), options);
}

TEST(both_kernels_give_the_same_layout)
{
	const Kernel *vector_kernel = find_avx2_kernel();

	if (vector_kernel == NULL)
		skip();
	for (int32_t seed = 0; seed < 24; seed++)
	{
		Options *options = new_options();

		options->effort = 0.02;
		options->rotate = seed % 2;
		options->min_contact = seed % 3 == 0 ? 0.3 : 0;

		/* The larger ones use the grid. */
		Problem problem = random_problem(seed, seed < 16 ? 60 : 400, options);
		Box *portable = NEW_ARRAY(Box, problem.count);
		Box *vector = NEW_ARRAY(Box, problem.count);

		anneal(&problem, &portable_kernel, portable);
		anneal(&problem, vector_kernel, vector);
		checked_profit(&problem, portable);
		assert_memory_equal(portable, vector, (size_t) problem.count * sizeof(Box));
	}
}

TEST(more_effort_gives_more_profit)
{
	Options *options = new_options();
	Problem problem = word_like_problem(1, 40, options);

	options->effort = 0;

	double start = profit_by("auto", &problem);

	options->effort = 0.5;
	assert_true(profit_by("auto", &problem) > 1.1 * start);
}

TEST(hashed_profits_guide_a_large_cloud)
{
	Options *options = new_options();
	Problem problem = word_like_problem(2, 1500, options);

	options->effort = 0.02;
	assert_true(profit_by("auto", &problem) > 0.1 * graph_total_profit(problem.graph));
}

TEST(clouds_follow_the_aspect_ratio)
{
	for (int32_t seed = 0; seed < 4; seed++)
	{
		Options *options = new_options();
		Problem problem = word_like_problem(seed, 100, options);

		options->effort = 0.1;
		options->aspect_ratio = 0.5 * (1 << seed);

		BoxSize size = size_of_box(
			box_around_all(run_solver(find_solver("auto"), &problem), problem.count));
		double error =
			(double) size.width / (double) size.height / options->aspect_ratio;

		assert_for_seed(error > 0.75 && error < 1.3, seed);
	}
}

TEST(compactness_makes_clouds_denser)
{
	double areas[3];

	for (int32_t i = 0; i < 3; i++)
	{
		Options *options = new_options();
		Problem problem = word_like_problem(3, 60, options);
		Rect rects[60];

		options->effort = 0.2;
		options->compactness = i / 2.0;

		Box *boxes = run_solver(find_solver("auto"), &problem);

		for (int32_t j = 0; j < 60; j++)
			rects[j] = rect_of_box(boxes[j]);
		areas[i] = hull_area(rects, 60);
	}
	assert_true(areas[0] > areas[1] && areas[1] > areas[2]);
}

TEST(min_contact_is_sought)
{
	Options *options = new_options();
	Problem blind = word_like_problem(4, 40, options);

	options->effort = 0.2;

	Box *boxes = run_solver(find_solver("auto"), &blind);

	options->min_contact = 0.5;

	Problem problem = word_like_problem(4, 40, options);

	assert_true(profit_by("auto", &problem) > checked_profit(&problem, boxes));
}
