#include <math.h>

#include "base/random.h"
#include "instances.h"
#include "layout/hierarchy/hierarchy.h"
#include "test.h"

typedef struct Instance
{
	int32_t count;
	BoxSize *sizes; /* on the fine lattice */
	bool *is_elastic;
	Links links;
	Options *options;
	Box *boxes;
	Random random;
} Instance;

static Instance
elastic_words(int32_t count, int32_t seed)
{
	Instance instance = {count,
						 NEW_ARRAY(BoxSize, count),
						 NEW_ARRAY(bool, count),
						 .options = new_options(),
						 NEW_ARRAY(Box, count),
						 {(uint64_t) seed}};

	for (int32_t box = 0; box < count; box++)
	{
		instance.sizes[box].width =
			(Coordinate) 1e8 * (1 + random_below(&instance.random, 30));
		instance.sizes[box].height =
			(Coordinate) 1e8 * (2 + random_below(&instance.random, 4));
		instance.is_elastic[box] = true;
	}
	return instance;
}

static void
check_boxes(const Instance *instance, const Problem *problem)
{
	const Box *boxes = instance->boxes;
	Coordinate min_contact =
		problem_create(problem->sizes, problem->graph, problem->options).min_contact;

	validate_layout(problem, boxes);
	for (int32_t box = 0; box < instance->count; box++)
	{
		BoxSize chosen = problem->sizes[box];
		BoxSize least = instance->sizes[box];

		assert_true(chosen.width >= least.width && chosen.height >= least.height);
		if (!instance->is_elastic || !instance->is_elastic[box])
			assert_true(chosen.width == least.width && chosen.height == least.height);
	}
	for (int32_t i = 0; i < instance->links.count; i++)
	{
		Link link = instance->links.items[i];

		assert_true(boxes[link.child].top == boxes[link.parent].bottom);
		assert_true(contact_length(boxes[link.child], boxes[link.parent]) >=
					MAX(1, min_contact - ROUNDING_SLACK));
	}
}

static Verdict
checked_verdict(const Instance *instance)
{
	EdgeList edges = {0};

	for (int32_t i = 0; i < instance->links.count; i++)
		APPEND(edges, (Edge){instance->links.items[i].parent,
							 instance->links.items[i].child, 1});

	const Graph *graph = graph_create(instance->count, edges);
	Task task = fine_task(instance->sizes, graph, instance->options);

	task.problem = problem_create(instance->sizes, graph, instance->options);
	task.problem.size_tolerance = FINE_SCALE;

	Verdict verdict =
		realize_hierarchy(&task, &(Hierarchy){instance->links, instance->is_elastic},
						  instance->boxes)
			.verdict;

	if (verdict == VERDICT_YES)
		check_boxes(instance, &task.problem);
	return verdict;
}

/* A parent is one of the "reach" boxes before its child, so 1 makes a chain. */
static void
link_tree(Instance *instance, int32_t reach)
{
	for (int32_t box = 1; box < instance->count; box++)
		APPEND(instance->links,
			   (Link){box - 1 - random_below(&instance->random, MIN(box, reach)), box,
					  given_number(box)});
}

/* Joins each row to the next by a staircase of links, which do not cross. */
static void
link_layers(Instance *instance, int32_t max_row, bool has_positions)
{
	Random *random = &instance->random;
	int32_t *names = ascending_indexes(instance->count);

	random_shuffle(random, names, instance->count);
	for (int32_t first = 0, end = 1; end < instance->count;)
	{
		int32_t length = 1 + random_below(random, MIN(max_row, 3 * (end - first)));
		int32_t next_end = MIN(end + length, instance->count);

		for (int32_t parent = first, child = end; child < next_end;)
		{
			int32_t step = random_below(random, 4);

			APPEND(instance->links,
				   (Link){.parent = names[parent],
						  names[child],
						  has_positions ? given_number(child) : (OptionalNumber){0}});

			int32_t next_parent = MIN(parent + (step == 3 ? 2 : step > 0), end - 1);

			child += step != 1 || next_parent == parent;
			parent = next_parent;
		}
		first = end;
		end = next_end;
	}
}

static bool
covers_own_children(const Instance *instance)
{
	const Link *links = instance->links.items;
	int32_t *parent_counts = NEW_ARRAY(int32_t, instance->count);

	for (int32_t i = 0; i < instance->links.count; i++)
		parent_counts[links[i].child]++;
	for (int32_t i = 0; i < instance->links.count; i++)
	{
		Box parent = instance->boxes[links[i].parent];
		Box child = instance->boxes[links[i].child];

		if (parent_counts[links[i].child] == 1 &&
			(child.left < parent.left || child.right > parent.right))
			return false;
	}
	return true;
}

TEST(every_elastic_tree_is_drawn_with_parents_over_their_children)
{
	static const int32_t reaches[] = {1, 2, 5, 50, 10000};

	for (int32_t seed = 0; seed < 105; seed++)
	{
		Instance instance = elastic_words(seed < 5 ? 10000 : seed - 4, seed);
		Coordinate *carried = NEW_ARRAY(Coordinate, instance.count);
		int32_t *levels = NEW_ARRAY(int32_t, instance.count);
		Coordinate *tallest = NEW_ARRAY(Coordinate, instance.count);

		link_tree(&instance, reaches[seed % 5]);
		assert_for_seed(checked_verdict(&instance) == VERDICT_YES, seed);
		assert_for_seed(covers_own_children(&instance), seed);
		tallest[0] = instance.sizes[0].height;
		for (int32_t i = 0; i < instance.links.count; i++)
		{
			Link link = instance.links.items[i];
			Box child = instance.boxes[link.child];
			int32_t level = levels[link.child] = levels[link.parent] + 1;

			carried[link.parent] += child.right - child.left;
			tallest[level] = MAX(tallest[level], instance.sizes[link.child].height);
		}
		for (int32_t box = 0; box < instance.count; box++)
		{
			BoxSize size = size_of_box(instance.boxes[box]);

			assert_for_seed(size.width == MAX(carried[box], instance.sizes[box].width),
							seed);
			assert_for_seed(size.height == tallest[levels[box]], seed);
		}
	}
}

TEST(every_elastic_layered_graph_in_a_planar_order_is_drawn)
{
	for (int32_t seed = 0; seed < 203; seed++)
	{
		Instance instance = elastic_words(seed < 3 ? 10000 : seed, seed);

		instance.options->minimize_area = seed % 3 == 0;
		instance.options->min_contact = seed % 4 == 0 ? 1 : 0;
		link_layers(&instance, seed == 1 ? 300 : 3 + seed % 20, true);
		assert_for_seed(checked_verdict(&instance) == VERDICT_YES, seed);
		assert_for_seed(
			instance.options->minimize_area || covers_own_children(&instance), seed);
	}
}

TEST(a_planar_order_of_elastic_layers_is_found_with_no_search)
{
	for (int32_t seed = 0; seed < 300; seed++)
	{
		Instance instance = elastic_words(seed == 0 ? 10000 : 10 + seed, seed);

		instance.options->effort = 0;
		link_layers(&instance, 3 + (seed + 37) % 40, false);
		assert_for_seed(checked_verdict(&instance) == VERDICT_YES, seed);
	}
}

/* Sizes that are given as in a drawing of elastic boxes leave that drawing possible. */
TEST(given_sizes_stay_among_elastic_ones)
{
	for (int32_t seed = 0; seed < 200; seed++)
	{
		Instance instance = elastic_words(5 + seed % 40, seed);

		link_layers(&instance, 6, true);
		assert_for_seed(checked_verdict(&instance) == VERDICT_YES, seed);
		for (int32_t box = 0; box < instance.count; box++)
		{
			BoxSize drawn = size_of_box(instance.boxes[box]);

			instance.is_elastic[box] = random_below(&instance.random, 2) == 0;
			instance.sizes[box].height = drawn.height;
			if (!instance.is_elastic[box])
				instance.sizes[box].width = drawn.width;
		}
		assert_for_seed(checked_verdict(&instance) == VERDICT_YES, seed);
	}
}

TEST(a_hierarchy_has_one_verdict_in_every_unit)
{
	static const double divisors[] = {1, 3, 7, 3.28, M_PI};
	int32_t yes_count = 0;

	for (int32_t seed = 0; seed < 600; seed++)
	{
		Verdict first = VERDICT_UNKNOWN;

		for (size_t d = 0; d < LENGTH_OF(divisors); d++)
		{
			Instance instance = elastic_words(6 + seed % 12, seed);

			instance.is_elastic = NULL;
			instance.options->min_contact = seed % 3 / 2.0;
			link_layers(&instance, 8, true);
			for (int32_t box = 0; box < instance.count; box++)
				instance.sizes[box] =
					(BoxSize){llround(1e10 * (1 + random_below(&instance.random, 4)) /
									  divisors[d]),
							  llround(1e10 / divisors[d])};

			Verdict verdict = checked_verdict(&instance);

			first = d == 0 ? verdict : first;
			assert_for_seed(verdict == first, seed);
		}
		yes_count += first == VERDICT_YES;
	}
	assert_in_range(yes_count, 100, 500);
}

/* One tall box beside a chain of thirds, each of which is rounded down. */
TEST(rounding_on_a_long_path_is_no_proof)
{
	enum
	{
		TOP,
		TALL,
		CHAIN,
		BOTTOM = CHAIN + 9000
	};
	Instance instance = elastic_words(BOTTOM + 1, 0);

	instance.is_elastic = NULL;
	for (int32_t box = 0; box <= BOTTOM; box++)
	{
		instance.sizes[box] = (BoxSize){10000000, box == TALL ? 30000000000 : 3333333};
		if (box >= CHAIN && box < BOTTOM)
			APPEND(instance.links, (Link){.parent = box, box + 1});
	}
	APPEND(instance.links, (Link){.parent = TOP, TALL});
	APPEND(instance.links, (Link){.parent = TOP, CHAIN});
	APPEND(instance.links, (Link){.parent = TALL, BOTTOM});
	assert_int_equal(checked_verdict(&instance), VERDICT_YES);
}
