#include "instances.h"
#include "layout/realize/realize.h"
#include "test.h"

typedef LIST_OF(Box) Rooms;

static Coordinate
cut_between(Random *random, Coordinate low, Coordinate high)
{
	return low + (high - low) / 4 + random_below(random, (int32_t) ((high - low) / 2));
}

static void
split_room(Rooms *rooms, Random *random, int32_t number)
{
	Box room = rooms->items[number];
	Coordinate x = cut_between(random, room.left, room.right);
	Coordinate y = cut_between(random, room.bottom, room.top);

	if (random_below(random, 4) == 0)
	{
		Box hub = {cut_between(random, room.left, x),
				   cut_between(random, room.bottom, y), x, y};

		rooms->items[number] = hub;
		APPEND(*rooms, (Box){room.left, room.bottom, hub.right, hub.bottom});
		APPEND(*rooms, (Box){hub.right, room.bottom, room.right, hub.top});
		APPEND(*rooms, (Box){hub.left, hub.top, room.right, room.top});
		APPEND(*rooms, (Box){room.left, hub.bottom, hub.left, room.top});
	}
	else if (room.right - room.left > room.top - room.bottom)
	{
		rooms->items[number].right = x;
		APPEND(*rooms, (Box){x, room.bottom, room.right, room.top});
	}
	else
	{
		rooms->items[number].top = y;
		APPEND(*rooms, (Box){room.left, y, room.right, room.top});
	}
}

/* The first four rooms are the frame.  One plan in four is a grid, where four rooms
 * meet. */
static Rooms
random_floor_plan(Random *random, int32_t count, bool is_grid)
{
	const Coordinate side = 6000000;
	Rooms rooms = {0};

	APPEND(rooms, (Box){-9, -9, side + 9, 0});
	APPEND(rooms, (Box){-9, side, side + 9, side + 9});
	APPEND(rooms, (Box){-9, 0, 0, side});
	APPEND(rooms, (Box){side, 0, side + 9, side});
	for (int32_t i = 0; i < (is_grid ? 12 : 1); i++)
		APPEND(rooms, is_grid ? box_at(i % 4 * side / 4, i / 4 * side / 3,
									   (BoxSize){side / 4, side / 3})
							  : (Box){0, 0, side, side});
	while (rooms.count < count)
	{
		int32_t number = 4 + random_below(random, rooms.count - 4);
		BoxSize size = size_of_box(rooms.items[number]);

		if (MIN(size.width, size.height) > 1000)
			split_room(&rooms, random, number);
	}
	return rooms;
}

/* Where four rooms meet, one of the two diagonals is an edge. */
static bool
are_joined(Box a, Box b)
{
	if (contact_length(a, b) != 0)
		return contact_length(a, b) > 0;

	bool is_rising = (a.left < b.left) == (a.bottom < b.bottom);

	return is_rising == (MAX(a.left, b.left) / 1000 % 1000 == 0);
}

static Task
shuffled_task(const Rooms *rooms, const int32_t *names)
{
	BoxSize *sizes = NEW_ARRAY(BoxSize, rooms->count);
	EdgeList edges = {0};

	for (int32_t i = 0; i < rooms->count; i++)
	{
		sizes[names[i]] = size_of_box(rooms->items[i]);
		for (int32_t j = 0; j < i; j++)
			if (are_joined(rooms->items[i], rooms->items[j]))
				APPEND(edges, (Edge){names[i], names[j], 1});
	}
	return fine_task(sizes, graph_create(rooms->count, edges), new_options());
}

TEST(floor_plans_come_back_unless_a_room_is_widened)
{
	for (int32_t seed = 0; seed < 120; seed++)
	{
		Scope *scope = host_open_scope();
		Random random = {(uint64_t) seed};
		Rooms rooms = random_floor_plan(&random, seed % 20 == 19 ? 1000 : 6 + seed,
										seed % 4 == 0);
		int32_t *names = ascending_indexes(rooms.count);
		Box *boxes = NEW_ARRAY(Box, rooms.count);

		random_shuffle(&random, names, rooms.count);

		Task task = shuffled_task(&rooms, names);
		BoxSize *sizes = (BoxSize *) task.problem.sizes;
		Answer answer = realize_graph(&task, boxes);

		assert_for_seed(answer.verdict == VERDICT_YES &&
							strcmp(answer.method, "rectangular dual") == 0,
						seed);
		assert_for_seed(checked_profit(&task.problem, boxes) ==
							task.problem.graph->edge_count,
						seed);

		/* Rounding errors do no harm. */
		for (int32_t i = 0; i < rooms.count; i++)
			sizes[i].width += random_below(&random, 3) - 1;
		assert_for_seed(realize_graph(&task, boxes).verdict == VERDICT_YES, seed);
		validate_layout(&task.problem, boxes);

		sizes[names[4 + random_below(&random, rooms.count - 4)]].width +=
			100 * FINE_SCALE;
		answer = realize_graph(&task, boxes);
		assert_for_seed(
			answer.verdict == VERDICT_NO && strstr(answer.reason, "\"w") != NULL, seed);
		host_close_scope(scope);
	}
}

TEST(duals_agree_with_exhaustive_search)
{
	int32_t yes_count = 0;

	for (int32_t seed = 0; seed < 300; seed++)
	{
		Random random = {(uint64_t) seed};
		Rooms rooms = random_floor_plan(&random, 5 + seed % 3, false);
		Task task = shuffled_task(&rooms, ascending_indexes(rooms.count));
		BoxSize *sizes = (BoxSize *) task.problem.sizes;
		Box *boxes = NEW_ARRAY(Box, rooms.count);
		double work = 1e9;

		for (int32_t i = 0; i < rooms.count; i++)
		{
			sizes[i].width = FINE_SCALE * (1 + random_below(&random, i < 4 ? 5 : 2));
			sizes[i].height = FINE_SCALE * (1 + random_below(&random, i < 4 ? 5 : 2));
		}

		Verdict verdict = realize_graph(&task, boxes).verdict;

		assert_for_seed(verdict == realize_exhaustively(
									   &task.problem, task.problem.graph->edges,
									   task.problem.graph->edge_count, 0, &work, boxes),
						seed);
		yes_count += verdict == VERDICT_YES;
	}
	assert_in_range(yes_count, 30, 270);
}
