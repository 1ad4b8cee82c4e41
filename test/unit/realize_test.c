#include "instances.h"
#include "layout/realize/realize.h"
#include "test.h"

typedef struct Gadget
{
	LIST_OF(BoxSize) sizes;
	EdgeList edges;
} Gadget;

static int32_t
attach_box(Gadget *gadget, int32_t to, Coordinate width, Coordinate height)
{
	if (to != NO_VERTEX)
		APPEND(gadget->edges, (Edge){to, gadget->sizes.count, 1});
	APPEND(gadget->sizes, (BoxSize){width, height});
	return gadget->sizes.count - 1;
}

static Verdict
checked_verdict(const Task *task)
{
	Box *boxes = NEW_ARRAY(Box, task->problem.count);
	Verdict verdict = realize_graph(task, boxes).verdict;

	if (verdict == VERDICT_YES)
		assert_true(checked_profit(&task->problem, boxes) ==
					graph_total_profit(task->problem.graph));
	return verdict;
}

static Verdict
gadget_verdict(const Gadget *gadget, const Options *options)
{
	Task task = fine_task(gadget->sizes.items,
						  graph_create(gadget->sizes.count, gadget->edges), options);

	return checked_verdict(&task);
}

TEST(the_partition_star_decides_partition)
{
	int32_t yes_count = 0;

	for (int32_t seed = 0; seed < 100; seed++)
	{
		Random random = {(uint64_t) seed};
		Options *options = new_options();
		Gadget star = {0};
		uint64_t sums = 1;
		Coordinate total = 0;

		attach_box(&star, NO_VERTEX, 0, 1);
		for (int32_t i = 0; i < 3 + seed % 5; i++)
		{
			int32_t number = 1 + random_below(&random, 9);

			attach_box(&star, 0, 2 * number, 2 * number);
			sums |= sums << number;
			total += number;
		}
		star.sizes.items[0].width = total;
		for (int32_t i = 0; i < 4; i++)
			attach_box(&star, 0, 2 * total, 2 * total);
		options->rotate = seed % 2;

		bool splits = total % 2 == 0 && (sums >> total / 2 & 1) != 0;

		assert_for_seed(gadget_verdict(&star, options) ==
							(splits ? VERDICT_YES : VERDICT_NO),
						seed);
		yes_count += splits;
	}
	assert_in_range(yes_count, 10, 90);
}

/* The paper's tree for two triples of sum B, with all sizes doubled. */
static Verdict
three_partition_verdict(const Coordinate numbers[6], Coordinate sum)
{
	Coordinate length = 2 * (3 * sum + 3);
	Options *options = new_options();
	Gadget tree = {0};

	attach_box(&tree, NO_VERTEX, length, 1);
	for (int32_t i = 0; i < 6; i++)
		attach_box(&tree, 0, 2 * numbers[i], 2 * sum);
	for (int32_t i = 0; i < 5; i++)
		attach_box(&tree, 0, length, length);
	for (int32_t i = 0; i < 2; i++)
		attach_box(&tree, 0, sum, 2 * sum);
	for (int32_t i = 0; i < 3; i++)
	{
		int32_t divider = attach_box(&tree, 0, 2, 2 * sum);

		attach_box(&tree, divider, 2, 2 * sum);
		attach_box(&tree, divider, sum, 2 * sum);
		attach_box(&tree, divider, sum, 2 * sum);
	}
	options->effort = 0.1;
	return gadget_verdict(&tree, options);
}

TEST(the_three_partition_tree_gets_no_wrong_answer)
{
	assert_int_not_equal(three_partition_verdict((Coordinate[]){6, 7, 7, 6, 6, 8}, 20),
						 VERDICT_NO);
	assert_int_not_equal(three_partition_verdict((Coordinate[]){6, 6, 6, 6, 7, 9}, 20),
						 VERDICT_YES);
}

TEST(realize_agrees_with_the_exact_solver)
{
	for (int32_t seed = 0; seed < 150; seed++)
	{
		Options *options = new_options();

		options->minimize_area = seed % 2;
		options->rotate = seed % 5 == 0;
		options->min_contact = seed % 3 == 0 ? 1 : 0;
		options->effort = 0.1;

		Problem problem = random_problem(seed, 6, options);
		Task task = fine_task(problem.sizes, problem.graph, options);
		bool is_realizable =
			profit_by("exact", &problem) == graph_total_profit(problem.graph);

		assert_for_seed(
			checked_verdict(&task) == (is_realizable ? VERDICT_YES : VERDICT_NO), seed);
	}
}

TEST(the_contacts_of_a_layout_are_never_refuted)
{
	for (int32_t seed = 0; seed < 150; seed++)
	{
		Options *options = new_options();
		Problem problem = random_problem(seed, 40, options);
		EdgeList contacts = {0};

		/* With no effort, every search runs out of work, and must not take that for a
		 * proof. */
		options->effort = 0;

		const Box *boxes =
			run_solver(find_solver(seed % 2 ? "star_forest" : "auto"), &problem);

		for (int32_t a = 0; a < problem.count; a++)
			for (int32_t b = 0; b < a; b++)
				if (contact_length(boxes[a], boxes[b]) >= 0 && (seed % 3 > 0 || b == 0))
					APPEND(contacts, (Edge){a, b, 1});

		Task task =
			fine_task(problem.sizes, graph_create(problem.count, contacts), options);

		assert_for_seed(checked_verdict(&task) != VERDICT_NO, seed);
	}
}

TEST(the_search_realizes_a_tree_too_large_to_exhaust)
{
	Gadget tree = {0};

	for (int32_t i = 0; i < 30; i++)
		attach_box(&tree, i == 0 ? NO_VERTEX : (i - 1) / 2, 400 - 10 * i, 200 - 5 * i);
	assert_int_equal(gadget_verdict(&tree, new_options()), VERDICT_YES);
}

TEST(a_clique_in_a_large_graph_is_found_and_named)
{
	Gadget gadget = {0};
	Box boxes[40];

	for (int32_t i = 0; i < 40; i++)
		attach_box(&gadget, i - 1, 30, 10);
	for (int32_t u = 20; u < 25; u++)
		for (int32_t v = u + 2; v < 25; v++)
			APPEND(gadget.edges, (Edge){u, v, 1});

	Task task =
		fine_task(gadget.sizes.items, graph_create(40, gadget.edges), new_options());
	Answer answer = realize_graph(&task, boxes);

	assert_int_equal(answer.verdict, VERDICT_NO);
	assert_true(strstr(answer.reason, "w20") && strstr(answer.reason, "w24") &&
				!strstr(answer.reason, "w19") && !strstr(answer.reason, "w25"));
}

TEST(minimize_area_shrinks_and_keeps_contacts)
{
	for (int32_t seed = 0; seed < 24; seed++)
	{
		Random random = {(uint64_t) seed};
		Options *options = new_options();
		Gadget gadget = {0};
		Box boxes[2][30];

		/* No edges, one path, short paths, and a cycle. */
		for (int32_t i = 0; i < 30; i++)
		{
			Coordinate width = 200 + random_below(&random, 400);

			attach_box(&gadget,
					   seed % 4 == 0 || (seed % 4 == 2 && i % 5 == 0) ? NO_VERTEX
																	  : i - 1,
					   width, 50 + random_below(&random, 100));
		}
		if (seed % 4 == 3)
			APPEND(gadget.edges, (Edge){0, 29, 1});
		options->effort = 0.2;
		options->rotate = seed % 3 == 0;
		options->min_contact = seed % 5 == 0 ? 0.3 : 0;

		Task task =
			fine_task(gadget.sizes.items, graph_create(30, gadget.edges), options);

		for (int i = 0; i < 2; i++)
		{
			options->minimize_area = i;
			assert_for_seed(realize_graph(&task, boxes[i]).verdict == VERDICT_YES,
							seed);
			assert_for_seed(checked_profit(&task.problem, boxes[i]) ==
								task.problem.graph->edge_count,
							seed);
		}
		assert_for_seed(area_of_box(box_around_all(boxes[1], 30)) <
							(seed % 4 == 3 ? 1.0001 : 1) *
								area_of_box(box_around_all(boxes[0], 30)),
						seed);
	}
}
