/*
 * What holds for every solver.
 */
#include "instances.h"
#include "layout/metrics/upper_bound.h"
#include "test.h"

static double
bound_for(const Problem *problem)
{
	Rect *rects = NEW_ARRAY(Rect, problem->count);

	for (int32_t i = 0; i < problem->count; i++)
		rects[i] = rect_of_box(box_at(0, 0, problem->sizes[i]));
	return profit_upper_bound(rects, problem->graph, problem->options->rotate,
							  problem->min_contact == 0);
}

TEST(every_solver_gives_valid_and_repeatable_layouts)
{
	for (const Solver *solver = solvers; solver < solvers + solver_count; solver++)
	{
		for (int32_t seed = 0; seed < 60; seed++)
		{
			Scope *scope = host_open_scope();
			Options *options = new_options();

			options->effort = seed % 10 == 0 ? 0 : 0.02;
			options->rotate = seed % 3 == 0;
			options->min_contact = seed % 4 == 0 ? (seed % 8 == 0 ? 1 : 0.25) : 0;
			options->compactness = seed % 5 / 4.0;
			options->aspect_ratio = seed % 7 == 0 ? 20 : seed % 7 == 1 ? 0.05 : 1.6;

			Problem problem =
				random_problem(seed, MIN(40, solver->max_words - 3), options);
			Box *boxes = run_solver(solver, &problem);

			assert_for_seed(checked_profit(&problem, boxes) ==
								realized_profit(&problem, boxes),
							seed);
			assert_for_seed(checked_profit(&problem, boxes) <= bound_for(&problem),
							seed);
			assert_memory_equal(boxes, run_solver(solver, &problem),
								(size_t) problem.count * sizeof(Box));
			host_close_scope(scope);
		}
	}
}

TEST(no_solver_beats_the_exact_one_nor_that_the_bound)
{
	for (int32_t seed = 0; seed < 80; seed++)
	{
		Options *options = new_options();

		options->effort = 0.2;
		options->compactness = 0;
		options->rotate = seed % 4 == 0;
		options->min_contact = seed % 3 == 0 ? 0.5 : 0;

		Problem problem = random_problem(seed, options->rotate ? 5 : 6, options);
		double optimum = profit_by("exact", &problem);

		assert_for_seed(optimum <= bound_for(&problem), seed);
		for (int32_t i = 0; i < solver_count; i++)
			assert_for_seed(profit_by(solvers[i].name, &problem) <= optimum, seed);
	}
}

TEST(the_bound_knows_a_perimeter)
{
	BoxSize sizes[41];
	EdgeList edges = {0};

	for (int32_t i = 0; i < 41; i++)
		sizes[i] = (BoxSize){10, 10};
	for (int32_t i = 1; i < 41; i++)
		APPEND(edges, (Edge){0, i, 1});

	/* The centre has room for 8 of the 40. */
	Problem problem = problem_create(sizes, graph_create(41, edges), new_options());

	assert_float_equal(bound_for(&problem), 8, 0.05);
}

static void
validate_pair(void *boxes)
{
	BoxSize sizes[] = {{2, 1}, {2, 1}};
	Problem problem =
		problem_create(sizes, graph_create(2, (EdgeList){0}), new_options());

	validate_layout(&problem, boxes);
}

TEST(the_validator_refuses_bad_layouts)
{
	assert_false(fails(validate_pair, (Box[]){{0, 0, 2, 1}, {2, 0, 4, 1}}));
	assert_true(fails(validate_pair, (Box[]){{0, 0, 2, 1}, {1, 0, 3, 1}}));
	assert_message_has("overlap");
	assert_true(fails(validate_pair, (Box[]){{0, 0, 2, 1}, {2, 0, 3, 2}}));
	assert_message_has("lost its size");
}
