/*
 * Pieces go down one by one, the largest first, each with one of its boxes flush
 * against a box that is placed.  Then each is lifted again in turn, to look for a
 * better pose.
 */
#include "layout/constructions/pieces.h"

#include <math.h>

#include "base/elementary.h"
#include "base/random.h"
#include "base/sort.h"
#include "geometry/box_index.h"

#define PARTNERS_PER_BOX 6
#define MAX_PARTNER_PAIRS 24
#define RANDOM_PAIRS 16
#define ROUNDS_PER_EFFORT 3
#define ELLIPSE_FILL 0.7
#define ELLIPSE_NARROWING 0.92

/* In units of a box's mean best profit, at the ellipse and at the default compactness.
 */
#define PULL 0.45

/* The piece is mirrored, and then moved. */
typedef struct Pose
{
	int32_t mirrors; /* bit 0 for x, and bit 1 for y */
	Coordinate dx;
	Coordinate dy;
} Pose;

typedef struct Joiner
{
	const Problem *problem;
	const Box *boxes; /* as the pieces were laid out */
	BoxIndex *index;
	IndexList placed; /* in the order of their first placing */
	Arc *partners;    /* PARTNERS_PER_BOX for each box */
	int32_t *partner_counts;
	double *pulls;
	Position ellipse;
	Random random;

	const IndexList *piece; /* the one that is in the air */
	Pose best;
	double best_score;
} Joiner;

static Box
posed(Box box, Pose pose)
{
	if (pose.mirrors & 1)
		box = (Box){-box.right, box.bottom, -box.left, box.top};
	if (pose.mirrors & 2)
		box = (Box){box.left, -box.top, box.right, -box.bottom};
	return box_moved(box, pose.dx, pose.dy);
}

static double
score_of(Joiner *joiner, int32_t number, Box box)
{
	const IndexList *near = box_index_near(joiner->index, box);
	double x = (double) MAX(-box.left, box.right) / joiner->ellipse.x;
	double y = (double) MAX(-box.bottom, box.top) / joiner->ellipse.y;
	double score = -joiner->pulls[number] * (x * x + y * y) * (x * x + y * y);

	for (int32_t i = 0; i < near->count; i++)
		if (contact_between_boxes(box, joiner->index->boxes[near->items[i]]) >=
			joiner->problem->min_contact)
			score += graph_profit(joiner->problem->graph, number, near->items[i]);
	return score;
}

static void
try_pose(Joiner *joiner, Pose pose)
{
	const IndexList *piece = joiner->piece;
	double score = 0;

	for (int32_t i = 0; i < piece->count; i++)
		if (box_index_obstacle(joiner->index,
							   posed(joiner->boxes[piece->items[i]], pose)) != NO_BOX)
			return;
	for (int32_t i = 0; i < piece->count; i++)
		score += score_of(joiner, piece->items[i],
						  posed(joiner->boxes[piece->items[i]], pose));
	if (score > joiner->best_score)
	{
		joiner->best = pose;
		joiner->best_score = score;
	}
	host_check_interrupts();
}

/* Tries a box of the piece at the corners of a placed box, and flush with its sides. */
static void
try_pair(Joiner *joiner, int32_t own, int32_t placed)
{
	Box other = joiner->index->boxes[placed];
	BoxSize size = size_of_box(joiner->boxes[own]);
	Coordinate lefts[] = {other.left - size.width, other.right, other.left,
						  other.right - size.width};
	Coordinate bottoms[] = {other.bottom - size.height, other.top, other.bottom,
							other.top - size.height};

	for (int i = 0; i < 16; i++)
	{
		Box target = box_at(lefts[i % 4], bottoms[i / 4], size);

		if (box_overlaps(target, other) ||
			box_index_obstacle(joiner->index, target) != NO_BOX)
			continue;
		for (int32_t mirrors = 0; mirrors < (joiner->piece->count > 1 ? 4 : 1);
			 mirrors++)
		{
			Box mirrored = posed(joiner->boxes[own], (Pose){.mirrors = mirrors});

			try_pose(joiner, (Pose){mirrors, target.left - mirrored.left,
									target.bottom - mirrored.bottom});
		}
	}
	host_check_interrupts();
}

static void
try_pairs(Joiner *joiner)
{
	const IndexList *piece = joiner->piece;
	int32_t first = random_below(&joiner->random, piece->count);
	int32_t untried = MAX_PARTNER_PAIRS;

	for (int32_t rank = 0; rank < PARTNERS_PER_BOX; rank++)
	{
		for (int32_t i = 0; i < piece->count && untried > 0; i++)
		{
			int32_t own = piece->items[(first + i) % piece->count];
			int32_t partner = joiner->partners[own * PARTNERS_PER_BOX + rank].to;

			if (rank >= joiner->partner_counts[own] || !joiner->index->has[partner])
				continue;
			try_pair(joiner, own, partner);
			untried--;
		}
	}

	/* Boxes that were placed lately lie at the edge of the cloud, where there is room.
	 */
	for (int32_t i = 0; i < RANDOM_PAIRS && joiner->placed.count > 0; i++)
	{
		int32_t choices =
			i % 2 == 0 ? joiner->placed.count : MIN(joiner->placed.count, 200);
		int32_t other = joiner->placed.items[joiner->placed.count - 1 -
											 random_below(&joiner->random, choices)];

		if (joiner->index->has[other])
			try_pair(joiner, piece->items[random_below(&joiner->random, piece->count)],
					 other);
	}
}

/* These poses are always free: centred for the first piece, and else beside the cloud.
 */
static void
try_outside(Joiner *joiner)
{
	Box own = box_around_members(joiner->boxes, joiner->piece);
	Pose centred = {0, -(own.left + own.right) / 2, -(own.bottom + own.top) / 2};

	try_pose(joiner, centred);
	if (joiner->placed.count == 0)
		return;

	Box cloud = box_around_members(joiner->index->boxes, &joiner->placed);

	try_pose(joiner, (Pose){0, centred.dx, cloud.top - own.bottom});
	try_pose(joiner, (Pose){0, centred.dx, cloud.bottom - own.top});
	try_pose(joiner, (Pose){0, cloud.right - own.left, centred.dy});
	try_pose(joiner, (Pose){0, cloud.left - own.right, centred.dy});
}

static void
place_piece(Joiner *joiner, const IndexList *piece, Pose *pose)
{
	bool is_new = !joiner->index->has[piece->items[0]];

	joiner->piece = piece;
	joiner->best_score = -INFINITY;
	for (int32_t i = 0; i < piece->count && !is_new; i++)
		box_index_remove(joiner->index, piece->items[i]);
	if (!is_new)
		try_pose(joiner, *pose);
	try_pairs(joiner);
	if (isinf(joiner->best_score))
		try_outside(joiner);
	*pose = joiner->best;
	for (int32_t i = 0; i < piece->count; i++)
	{
		box_index_add(joiner->index, piece->items[i],
					  posed(joiner->boxes[piece->items[i]], *pose));
		if (is_new)
			APPEND(joiner->placed, piece->items[i]);
	}
}

static Joiner
create_joiner(const Problem *problem, const Box *boxes)
{
	Joiner joiner = {
		.problem = problem,
		.boxes = boxes,
		.index = box_index_create(problem->sizes, problem->count),
		.partners = NEW_ARRAY(Arc, problem->count * PARTNERS_PER_BOX),
		.partner_counts = NEW_ARRAY(int32_t, problem->count),
		.pulls = NEW_ARRAY(double, problem->count),
		.ellipse = problem_ellipse(problem, ELLIPSE_FILL),
		.random = {(uint64_t) problem->options->seed},
	};
	double mean_area = problem_area(problem) / problem->count;
	double unit = 0;

	/* Wide pieces stick out sideways, so the ellipse is a little rounder than asked. */
	joiner.ellipse.x *= ELLIPSE_NARROWING;
	joiner.ellipse.y /= ELLIPSE_NARROWING;

	for (int32_t i = 0; i < problem->count; i++)
	{
		Arc *partners = &joiner.partners[i * PARTNERS_PER_BOX];

		joiner.partner_counts[i] =
			graph_best_arcs(problem->graph, i, partners, PARTNERS_PER_BOX);
		if (joiner.partner_counts[i] > 0)
			unit += arc_profit(problem->graph, partners) / problem->count;
	}
	for (int32_t i = 0; i < problem->count; i++)
		joiner.pulls[i] = (unit > 0 ? unit : 1) * PULL *
						  (0.01 + 4 * squared(problem->options->compactness)) *
						  sqrt(size_area(problem->sizes[i]) / mean_area);
	return joiner;
}

void
join_pieces(const Problem *problem, const Groups *pieces, Box *boxes)
{
	Joiner joiner = create_joiner(problem, boxes);
	Pose *poses = NEW_ARRAY(Pose, pieces->count);
	double *areas = NEW_ARRAY(double, pieces->count);
	int32_t rounds = pieces->count > 1
						 ? (int32_t) (ROUNDS_PER_EFFORT * problem->options->effort)
						 : 0;

	for (int32_t i = 0; i < pieces->count; i++)
		areas[i] = area_of_box(box_around_members(boxes, &pieces->items[i]));

	const int32_t *order = order_by_falling(areas, pieces->count);

	for (int32_t round = 0; round <= rounds; round++)
		for (int32_t i = 0; i < pieces->count; i++)
			place_piece(&joiner, &pieces->items[order[i]], &poses[i]);
	for (int32_t i = 0; i < problem->count; i++)
		boxes[i] = joiner.index->boxes[i];
}
