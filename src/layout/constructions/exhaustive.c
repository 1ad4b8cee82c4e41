/*
 * That two boxes meet is a set of difference constraints on their x and on their y.
 * That they do not overlap is a choice among four such: one is before the other, along
 * one axis. The search solves the constraints, and branches on a pair that the solution
 * overlaps.
 */
#include "layout/constructions/exhaustive.h"

/* Box "first" ends where box "second" starts, or before. */
typedef struct Separation
{
	int32_t axis;
	int32_t first;
	int32_t second;
} Separation;

typedef struct Node
{
	Differences axes[2];  /* on the boxes' lower left corners */
	bool is_symmetric[2]; /* so that the mirror image of a solution is one too */
} Node;

typedef struct Exhaustion
{
	int32_t count;
	Coordinate sides[2][MAX_EXHAUSTIVE_BOXES];
	bool must_touch[MAX_EXHAUSTIVE_BOXES][MAX_EXHAUSTIVE_BOXES];
	Coordinate min_contact;
	Coordinate slack;
	double work;
	Box *boxes;
} Exhaustion;

static bool
require_shared(const Exhaustion *search, Node *node, int32_t axis, int32_t a, int32_t b,
			   Coordinate length)
{
	length -= search->slack;
	return differences_add(&node->axes[axis], a, b, search->sides[axis][a] - length) &&
		   differences_add(&node->axes[axis], b, a, search->sides[axis][b] - length);
}

/* The least by which the second box starts after the first. */
static Coordinate
distance_of(const Exhaustion *search, Separation way)
{
	return search->sides[way.axis][way.first] - search->slack;
}

static bool
separate(const Exhaustion *search, Node *node, Separation way)
{
	node->is_symmetric[way.axis] = false;
	if (!differences_add(&node->axes[way.axis], way.second, way.first,
						 -distance_of(search, way)))
		return false;
	return search->min_contact == 0 || !search->must_touch[way.first][way.second] ||
		   require_shared(search, node, 1 - way.axis, way.first, way.second,
						  search->min_contact);
}

static bool
forbid(const Exhaustion *search, Node *node, Separation way)
{
	return differences_add(&node->axes[way.axis], way.first, way.second,
						   distance_of(search, way) - 1);
}

static int32_t
list_ways(const Exhaustion *search, const Node *node, int32_t a, int32_t b,
		  Separation ways[4])
{
	int32_t count = 0;

	for (int32_t i = 0; i < 4; i++)
	{
		Separation way = {1 - i / 2, i % 2 ? a : b, i % 2 ? b : a};

		if (differences_allow(&node->axes[way.axis], way.second, way.first,
							  -distance_of(search, way)))
			ways[count++] = way;
	}
	return count;
}

static bool
is_violated(const Exhaustion *search, int32_t a, int32_t b)
{
	return is_faulty_pair(search->boxes[a], search->boxes[b],
						  search->must_touch[a][b] ? search->min_contact : -1,
						  search->slack);
}

/*
 * Writes a solution to the boxes.  Returns -1 if it is valid, and else the number of
 * ways to separate the faulty pair that has the fewest.
 */
static int32_t
choose_pair(const Exhaustion *search, const Node *node, Separation best[4])
{
	Coordinate corners[2][MAX_EXHAUSTIVE_BOXES];
	int32_t best_count = -1;
	double best_rank = 0;

	differences_solve(&node->axes[0], corners[0]);
	differences_solve(&node->axes[1], corners[1]);
	for (int32_t i = 0; i < search->count; i++)
		search->boxes[i] = box_at(corners[0][i], corners[1][i],
								  (BoxSize){search->sides[0][i], search->sides[1][i]});
	for (int32_t b = 1; b < search->count; b++)
	{
		for (int32_t a = 0; a < b; a++)
		{
			Separation ways[4];

			if (!is_violated(search, a, b))
				continue;

			int32_t count = list_ways(search, node, a, b, ways);
			double rank = count + (search->must_touch[a][b] || count < 2 ? 0 : 1.5);

			if (best_count >= 0 && rank >= best_rank)
				continue;
			best_rank = rank;
			best_count = list_ways(search, node, a, b, best);
		}
	}
	return best_count;
}

/* Each level separates one more pair, so the depth is at most their number. */
static Verdict
explore(Exhaustion *search, Node *node)
{
	Separation ways[4];
	int32_t way_count = choose_pair(search, node, ways);

	if (way_count < 0)
		return VERDICT_YES;
	if (--search->work < 0)
		return VERDICT_UNKNOWN;
	host_check_interrupts();
	for (int32_t i = 0; i < way_count; i++)
	{
		Separation way = ways[i];
		Node child;

		for (int axis = 0; axis < 2; axis++)
		{
			differences_copy(&child.axes[axis], &node->axes[axis]);
			child.is_symmetric[axis] = node->is_symmetric[axis];
		}

		Verdict verdict =
			separate(search, &child, way) ? explore(search, &child) : VERDICT_NO;

		if (verdict != VERDICT_NO)
			return verdict;

		/* No solution is separated in this way, nor in its mirror image. */
		if (!forbid(search, node, way))
			break;
		if (node->is_symmetric[way.axis] &&
			!forbid(search, node, (Separation){way.axis, way.second, way.first}))
			break;
	}
	return VERDICT_NO;
}

Verdict
realize_exhaustively(const Problem *problem, const Edge *edges, int32_t edge_count,
					 Coordinate slack, double *work, Box *boxes)
{
	Exhaustion search = {.count = problem->count,
						 .min_contact = problem->min_contact,
						 .slack = slack,
						 .work = *work,
						 .boxes = boxes};
	Node root = {.is_symmetric = {true, true}};

	for (int32_t i = 0; i < problem->count; i++)
	{
		search.sides[0][i] = problem->sizes[i].width;
		search.sides[1][i] = problem->sizes[i].height;
	}
	for (int32_t axis = 0; axis < 2; axis++)
	{
		differences_init(&root.axes[axis], problem->count);
		for (int32_t i = 0; i < edge_count; i++)
		{
			search.must_touch[edges[i].u][edges[i].v] =
				search.must_touch[edges[i].v][edges[i].u] = true;
			require_shared(&search, &root, axis, edges[i].u, edges[i].v, 0);
		}
	}

	Verdict verdict = explore(&search, &root);

	*work = search.work;
	return verdict;
}

/* Turning all boxes turns the layout, so the first need never turn. */
uint32_t
count_turnings(const Problem *problem)
{
	return problem->options->rotate ? 1U << (problem->count - 1) : 1;
}

bool
turn_sizes(const Problem *problem, uint32_t turning, BoxSize *sizes)
{
	for (int32_t i = 0; i < problem->count; i++)
	{
		bool is_turned = (turning << 1 >> i & 1) != 0;

		if (is_turned && problem->sizes[i].width == problem->sizes[i].height)
			return false;
		sizes[i] = is_turned ? size_turned(problem->sizes[i]) : problem->sizes[i];
	}
	return true;
}
