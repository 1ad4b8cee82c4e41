/*
 * What holds for every solver.
 */
#include "instances.h"
#include "test.h"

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
			assert_memory_equal(boxes, run_solver(solver, &problem),
								(size_t) problem.count * sizeof(Box));
			host_close_scope(scope);
		}
	}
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
