#include "instances.h"
#include "layout/hierarchy/hierarchy.h"
#include "test.h"

#define MAX_BOXES 6

/* With widths that are multiples of this, some solution is in whole numbers if any is.
 */
#define GRID MAX_BOXES

typedef struct Instance
{
	int32_t count;
	BoxSize *sizes;
	Links links; /* each parent has a lower number than its child */
	Options *options;
} Instance;

/* Looks at the links among the first boxes. */
static bool
is_hierarchy(const Instance *instance, const Box *boxes, int32_t count)
{
	for (const Link *link = instance->links.items;
		 link < instance->links.items + instance->links.count; link++)
	{
		if (link->child >= count || link->parent >= count)
			continue;
		if (boxes[link->child].top != boxes[link->parent].bottom ||
			contact_length(boxes[link->child], boxes[link->parent]) <= 0)
			return false;
		for (const Link *other = instance->links.items;
			 other < link && link->position.is_given; other++)
			if (other->parent == link->parent && other->child < count &&
				other->position.is_given &&
				(other->position.value - link->position.value) *
						(double) (boxes[other->child].left - boxes[link->child].left) <
					0)
				return false;
	}
	return true;
}

static bool
brute_force(const Instance *instance, Box *boxes, int32_t box)
{
	if (box == instance->count)
		return true;

	const Link *link = instance->links.items;

	while (box > 0 && link->child != box)
		link++;

	Box parent = box > 0 ? boxes[link->parent] : (Box){0};

	for (int turned = 0; turned <= instance->options->rotate; turned++)
	{
		BoxSize size =
			turned ? size_turned(instance->sizes[box]) : instance->sizes[box];

		for (Coordinate left = box > 0 ? parent.left - size.width + 1 : -1;
			 left < parent.right; left++)
		{
			bool is_free = true;

			boxes[box] = box_at(left, parent.bottom - size.height, size);
			for (int32_t other = 0; other < box; other++)
				is_free &= contact_length(boxes[box], boxes[other]) != -2;
			if (is_free && is_hierarchy(instance, boxes, box + 1) &&
				brute_force(instance, boxes, box + 1))
				return true;
		}
	}
	return false;
}

static Verdict
checked_verdict(const Instance *instance, Box *boxes)
{
	EdgeList edges = {0};

	for (int32_t i = 0; i < instance->links.count; i++)
		APPEND(edges, (Edge){instance->links.items[i].parent,
							 instance->links.items[i].child, 1});

	Task task = fine_task(instance->sizes, graph_create(instance->count, edges),
						  instance->options);
	Verdict verdict =
		realize_hierarchy(&task, &(Hierarchy){.links = instance->links}, boxes).verdict;

	if (verdict == VERDICT_YES)
	{
		checked_profit(&task.problem, boxes);
		assert_true(is_hierarchy(instance, boxes, instance->count));
	}
	return verdict;
}

static Instance
random_instance(int32_t seed)
{
	Random random = {(uint64_t) seed};
	Instance instance = {.count = seed % 4 == 0 ? 5 : MAX_BOXES,
						 NEW_ARRAY(BoxSize, MAX_BOXES),
						 .options = new_options()};

	instance.options->rotate = seed % 4 == 0;
	instance.options->minimize_area = seed % 5 == 0;
	for (int32_t box = 0; box < instance.count; box++)
	{
		int32_t parents[] = {random_below(&random, 1 + box * 2 / 3),
							 random_below(&random, MAX(box, 1))};

		instance.sizes[box].width = GRID * (1 + random_below(&random, 2));
		instance.sizes[box].height = GRID * (1 + (random_below(&random, 4) == 0));
		for (int i = 0;
			 i < (box == 0 ? 0
				  : box > 3 && parents[0] != parents[1] && parents[0] * parents[1] > 0
					  ? 2
					  : 1);
			 i++)
			APPEND(instance.links, (Link){parents[i], box,
										  random_below(&random, 2) < seed % 3
											  ? given_number(random_below(&random, 20))
											  : (OptionalNumber){0}});
	}
	return instance;
}

TEST(hierarchies_agree_with_brute_force)
{
	int32_t yes_count = 0;

	for (int32_t seed = 0; seed < 400; seed++)
	{
		Instance instance = random_instance(seed);
		Box boxes[MAX_BOXES];
		bool exists = brute_force(&instance, boxes, 0);

		assert_for_seed(checked_verdict(&instance, boxes) ==
							(exists ? VERDICT_YES : VERDICT_NO),
						seed);
		yes_count += exists;
	}
	assert_in_range(yes_count, 60, 340);
}

TEST(the_subset_sum_chain_decides_subset_sum)
{
	static const Coordinate numbers[] = {3, 5, 9, 14, 20};
	enum
	{
		TOP,
		MIDDLE,
		CHAIN,
		BOTTOM = CHAIN + LENGTH_OF(numbers)
	};

	for (Coordinate wanted = 1; wanted < 52; wanted++)
	{
		Coordinate side = wanted + (Coordinate) LENGTH_OF(numbers);
		BoxSize sizes[BOTTOM + 1] = {
			[TOP] = {500, 500}, [MIDDLE] = {side, side}, [BOTTOM] = {500, 500}};
		Instance instance = {.count = BOTTOM + 1, sizes, .options = new_options()};
		Box boxes[BOTTOM + 1];
		uint64_t sums = 1;

		instance.options->rotate = true;
		for (int32_t box = CHAIN; box < BOTTOM; box++)
		{
			sizes[box] = (BoxSize){1 + numbers[box - CHAIN], 1};
			sums |= sums << numbers[box - CHAIN];
			APPEND(instance.links, (Link){.parent = box, box + 1});
		}
		APPEND(instance.links, (Link){.parent = TOP, CHAIN});
		APPEND(instance.links, (Link){.parent = TOP, MIDDLE});
		APPEND(instance.links, (Link){.parent = MIDDLE, BOTTOM});
		assert_for_seed(checked_verdict(&instance, boxes) ==
							((sums >> wanted & 1) != 0 ? VERDICT_YES : VERDICT_NO),
						wanted);
	}
}

TEST(a_deep_hierarchy_is_centred)
{
	Instance instance = {
		.count = 3000, NEW_ARRAY(BoxSize, 3000), .options = new_options()};
	Box *boxes = NEW_ARRAY(Box, 3000);

	for (int32_t box = 0; box < instance.count; box++)
	{
		instance.sizes[box] = (BoxSize){1 + box % 7, 1};
		if (box > 0)
			APPEND(instance.links, (Link){.parent = box - 1, box});
	}
	assert_int_equal(checked_verdict(&instance, boxes), VERDICT_YES);
	for (int32_t box = 1; box < instance.count; box++)
		assert_true(boxes[box].left + boxes[box].right ==
					boxes[0].left + boxes[0].right);
}

/* Rows of bricks, each under the two above it.  Only one order and its mirror image
 * fit. */
TEST(the_order_of_a_large_hierarchy_is_found)
{
	for (int32_t seed = 0; seed < 5; seed++)
	{
		Random random = {(uint64_t) seed};
		Instance instance = {
			.count = 55, NEW_ARRAY(BoxSize, 55), .options = new_options()};
		int32_t *names = ascending_indexes(55);

		random_shuffle(&random, names, 55);
		for (int32_t row = 1, box = 0; row <= 10; row++)
		{
			for (int32_t i = 0; i < row; i++, box++)
			{
				instance.sizes[box] = (BoxSize){4, 1};
				for (int32_t side = 0; side < 2 && row < 10; side++)
					APPEND(instance.links,
						   (Link){.parent = names[box], names[box + row + side]});
			}
		}
		assert_for_seed(checked_verdict(&instance, NEW_ARRAY(Box, 55)) == VERDICT_YES,
						seed);
	}
}
