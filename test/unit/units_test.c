/*
 * Verdicts and guarantees do not depend on the unit of the sizes, nor on their
 * rounding.
 */
#include <math.h>

#include "instances.h"
#include "layout/draft.h"
#include "layout/realize/realize.h"
#include "layout/realize/required.h"
#include "test.h"

static double
random_divisor(Random *random)
{
	const double divisors[] = {3, 7, 3.28, 3.28084, 0.3, 1.1, 0.007};
	int32_t choice = random_below(random, LENGTH_OF(divisors) + 3);

	return choice < (int32_t) LENGTH_OF(divisors)
			   ? divisors[choice]
			   : exp(20 * random_fraction(random) - 10);
}

static WordGraph
divided_words(const BoxSize *sizes, const Graph *graph, double divisor)
{
	Word *words = NEW_ARRAY(Word, graph->vertex_count);

	for (int32_t i = 0; i < graph->vertex_count; i++)
		words[i] = (Word){.text = format_string("w%d", i),
						  .width = given_number((double) sizes[i].width / divisor),
						  .height = given_number((double) sizes[i].height / divisor)};
	return (WordGraph){words, graph};
}

/* The contacts of a tight layout of small whole sizes, and at times an edge more. */
static Problem
tight_problem(Random *random, int32_t count, Options *options)
{
	BoxSize *sizes = NEW_ARRAY(BoxSize, count);
	EdgeList edges = {0};

	for (int32_t i = 0; i < count; i++)
	{
		sizes[i].width = 2 + 2 * random_below(random, 4);
		sizes[i].height = 2 + 2 * random_below(random, 4);
	}
	options->effort = 0.05;

	Problem problem = problem_create(sizes, random_graph(random, count, 1), options);
	const Box *boxes = run_solver(find_solver("auto"), &problem);

	for (int32_t a = 0; a < count; a++)
		for (int32_t b = 0; b < a; b++)
			if (contact_length(boxes[a], boxes[b]) >= problem.min_contact ||
				random_below(random, 12) == 0)
				APPEND(edges, (Edge){a, b, 1});
	problem.graph = graph_create(count, edges);
	options->effort = 1;
	return problem;
}

/* Leaves that fill the sides of their centre to the brim, and at times one more. */
static Problem
full_star(Random *random, Options *options)
{
	int32_t on_side = 3 + random_below(random, 9);
	int32_t count = 1 + 4 * on_side + 4 + random_below(random, 2);
	BoxSize *sizes = NEW_ARRAY(BoxSize, count);
	EdgeList edges = {0};

	options->min_contact = 0;
	sizes[0] = (BoxSize){on_side, on_side};
	for (int32_t i = 1; i < count; i++)
	{
		sizes[i] = (BoxSize){1, 1};
		APPEND(edges, (Edge){0, i, 1});
	}
	return problem_create(sizes, graph_create(count, edges), options);
}

static Problem
problem_for_seed(Random *random, int32_t seed)
{
	Options *options = new_options();

	options->min_contact = (double[]){0, 0.5, 1}[seed % 3];
	options->minimize_area = seed % 7 == 0;
	return seed % 5 == 0 ? full_star(random, options)
						 : tight_problem(random, 3 + seed % 5, options);
}

static Verdict
verdict_in_unit(const Problem *problem, double divisor)
{
	WordGraph words = divided_words(problem->sizes, problem->graph, divisor);
	Cloud cloud;

	/* This fails on an overlap, a lost size or a lost contact. */
	return lay_out_required(&words, NULL, problem->options, &cloud).verdict;
}

TEST(a_verdict_is_the_same_in_any_unit)
{
	int32_t yes_count = 0;

	for (int32_t seed = 0; seed < 150; seed++)
	{
		Random random = {(uint64_t) seed};
		Problem problem = problem_for_seed(&random, seed);
		Verdict verdict = verdict_in_unit(&problem, 1);

		assert_for_seed(verdict != VERDICT_UNKNOWN, seed);
		for (int i = 0; i < 3; i++)
			assert_for_seed(
				verdict_in_unit(&problem, random_divisor(&random)) == verdict, seed);
		yes_count += verdict == VERDICT_YES;
	}
	assert_in_range(yes_count, 40, 135);
}

/* Widths and heights with no common measure have to be rounded. */
TEST(a_verdict_survives_the_rounding_of_every_side)
{
	for (int32_t seed = 0; seed < 150; seed++)
	{
		Random random = {(uint64_t) seed};
		Problem problem = problem_for_seed(&random, seed);
		Task task = fine_task(problem.sizes, problem.graph, problem.options);
		BoxSize *sizes = (BoxSize *) task.problem.sizes;
		Box *boxes = NEW_ARRAY(Box, problem.count);
		Verdict verdict = realize_graph(&task, boxes).verdict;

		for (int32_t i = 0; i < problem.count; i++)
		{
			sizes[i].width += random_below(&random, 3) - 1;
			sizes[i].height += random_below(&random, 3) - 1;
		}
		task.problem = problem_create(sizes, problem.graph, problem.options);
		task.problem.size_tolerance = ROUNDING_SLACK;
		assert_for_seed(realize_graph(&task, boxes).verdict == verdict, seed);
		if (verdict != VERDICT_YES)
			continue;
		task.problem = lenient_problem(&task.problem);
		validate_layout(&task.problem, boxes);
		assert_for_seed(find_unrealized(&task.problem, boxes) == NO_EDGE, seed);
	}
}

static double
profit_of_words(const char *solver, const WordGraph *words, const Options *options)
{
	Draft draft = draft_cloud(words, find_solver(solver), options);

	return profit_by(solver, &draft.problem);
}

TEST(exact_has_the_same_optimum_in_any_unit)
{
	for (int32_t seed = 0; seed < 60; seed++)
	{
		Random random = {(uint64_t) seed};
		Options *options = new_options();

		options->min_contact = seed % 2 ? 0.5 : 0;

		Problem problem = tight_problem(&random, 3 + seed % 4, options);
		WordGraph words =
			divided_words(problem.sizes, problem.graph, random_divisor(&random));

		assert_for_seed(profit_of_words("exact", &words, options) ==
							profit_by("exact", &problem),
						seed);
	}
}

TEST(a_cycle_has_contacts_of_half_a_side_in_any_unit)
{
	for (int32_t seed = 0; seed < 100; seed++)
	{
		Random random = {(uint64_t) seed};
		int32_t count = 3 + seed % 4;
		BoxSize *sizes = NEW_ARRAY(BoxSize, count);
		Options *options = new_options();
		EdgeList ring = {0};

		/* In half of the cases, the sides have no common measure on the lattice. */
		for (int32_t i = 0; i < count; i++)
		{
			sizes[i] = (BoxSize){seed % 8 < 4 ? 7654321 : 12345679, 7654321};
			APPEND(ring, (Edge){i, (i + 1) % count, 1});
		}
		options->min_contact = 0.5;

		WordGraph words =
			divided_words(sizes, graph_create(count, ring), random_divisor(&random));

		assert_for_seed(profit_of_words("cycle_cover", &words, options) == count, seed);
		assert_for_seed(profit_of_words("exact", &words, options) == count, seed);
	}
}
