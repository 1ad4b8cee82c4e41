/*
 * Seam carving (Wu et al., 2011).
 *
 * Words are projected and pushed apart.  The lines through their edges then cut the
 * plane into zones.  A seam is a connected run of empty zones from one side of the
 * cloud to the other.  The seam of least energy is taken out, and so on until there is
 * none.  Energy is high near large words, so that the sparse parts of the cloud shrink
 * first.
 *
 * Seams are sought from the bottom up.  For those from left to right, x and y are
 * swapped.
 */
#include <math.h>

#include "base/elementary.h"
#include "base/sort.h"
#include "layout/solvers/projection.h"
#include "layout/solvers/solvers.h"

#define START_FILL 0.5
#define SEPARATING_ROUNDS 30
#define MAX_SEAMS_PER_BOX 20
#define NO_GAP (-1)

/* The empty zones between two boxes of a row, or between a box and the cloud's side. */
typedef struct Gap
{
	Coordinate left;
	Coordinate right;
	Coordinate bottom; /* of its row */
	double energy;     /* of the best seam up to here */
	int32_t below;     /* on that seam */
} Gap;

typedef struct Carver
{
	Box *boxes;
	int32_t count;
	Box bounds;
	LIST_OF(Gap) gaps;   /* that a seam can reach, by rows from the bottom */
	int32_t first_below; /* the gaps of the row below run from here to first_of_row */
	int32_t first_of_row;
} Carver;

/* A bell curve around a box, at the middle of a gap next to it. */
static double
energy_near(const Box *box, Gap gap)
{
	if (box == NULL)
		return 0;

	double size = sqrt(size_area(size_of_box(*box)));
	double distance = (double) (gap.right - gap.left) / 2 / size;

	return size * portable_exp(-distance * distance / 2);
}

static void
add_gap(Carver *carver, const Box *before, const Box *after, Coordinate bottom,
		Coordinate top)
{
	Gap gap = {before ? before->right : carver->bounds.left,
			   after ? after->left : carver->bounds.right, bottom,
			   bottom == carver->bounds.bottom ? 0 : INFINITY, NO_GAP};

	if (gap.left == gap.right)
		return;
	for (int32_t i = carver->first_below; i < carver->first_of_row; i++)
	{
		const Gap *below = &carver->gaps.items[i];

		if (below->left <= gap.right && gap.left <= below->right &&
			below->energy < gap.energy)
		{
			gap.energy = below->energy;
			gap.below = i;
		}
	}
	gap.energy +=
		(double) (top - bottom) * (energy_near(before, gap) + energy_near(after, gap));
	if (isfinite(gap.energy))
		APPEND(carver->gaps, gap);
}

/* Adds the gaps of the row that starts at bottom, and returns its top. */
static Coordinate
add_row(Carver *carver, const int32_t *by_left, Coordinate bottom)
{
	Coordinate top = carver->bounds.top;
	const Box *before = NULL;

	for (const Box *box = carver->boxes; box < carver->boxes + carver->count; box++)
		if (box->top > bottom)
			top = MIN(top, box->bottom > bottom ? box->bottom : box->top);
	carver->first_below = carver->first_of_row;
	carver->first_of_row = carver->gaps.count;
	for (int32_t i = 0; i < carver->count; i++)
	{
		const Box *box = &carver->boxes[by_left[i]];

		if (box->bottom > bottom || box->top <= bottom)
			continue;
		add_gap(carver, before, box, bottom, top);
		before = box;
	}
	add_gap(carver, before, NULL, bottom, top);
	return top;
}

static bool
starts_further_left(int32_t a, int32_t b, const void *boxes)
{
	return ((const Box *) boxes)[a].left < ((const Box *) boxes)[b].left;
}

/* Returns the top gap of the seam of least energy, or NO_GAP. */
static int32_t
find_seam(Carver *carver)
{
	int32_t *by_left = ascending_indexes(carver->count);
	int32_t best = NO_GAP;

	sort_indexes(by_left, carver->count, starts_further_left, carver->boxes);
	for (Coordinate bottom = carver->bounds.bottom; bottom < carver->bounds.top;)
		bottom = add_row(carver, by_left, bottom);
	for (int32_t i = carver->first_of_row; i < carver->gaps.count; i++)
		if (best == NO_GAP ||
			carver->gaps.items[i].energy < carver->gaps.items[best].energy)
			best = i;
	return best;
}

/* Moves all that is right of the seam to the left, by the width of its narrowest gap.
 */
static void
remove_seam(const Carver *carver, int32_t seam)
{
	const Gap *gaps = carver->gaps.items;
	Coordinate width = INT64_MAX;

	for (int32_t i = seam; i != NO_GAP; i = gaps[i].below)
		width = MIN(width, gaps[i].right - gaps[i].left);
	for (int32_t i = seam; i != NO_GAP; i = gaps[i].below)
		for (Box *box = carver->boxes; box < carver->boxes + carver->count; box++)
			if (box->bottom == gaps[i].bottom && box->left >= gaps[i].right)
				*box = box_moved(*box, -width, 0);
}

static void
transpose(Box *boxes, int32_t count)
{
	for (int32_t i = 0; i < count; i++)
		boxes[i] = box_transposed(boxes[i]);
}

/* Returns whether there was a seam. */
static bool
carve(Box *boxes, int32_t count, bool narrows)
{
	Scope *scope = host_open_scope();

	if (!narrows)
		transpose(boxes, count);

	Carver carver = {.boxes = boxes, count, box_around_all(boxes, count)};
	int32_t seam = find_seam(&carver);

	if (seam != NO_GAP)
		remove_seam(&carver, seam);
	if (!narrows)
		transpose(boxes, count);
	host_close_scope(scope);
	host_check_interrupts();
	return seam != NO_GAP;
}

void
solve_seam_carving(const Problem *problem, Box *boxes)
{
	Position *centres = project_words(problem, START_FILL);

	for (int32_t round = 0; round < SEPARATING_ROUNDS; round++)
		add_repulsion(problem, centres, 0.5, centres);
	place_without_overlap(problem, centres, boxes);
	for (int32_t seam = 0; seam < MAX_SEAMS_PER_BOX * problem->count; seam++)
	{
		BoxSize size = size_of_box(box_around_all(boxes, problem->count));
		bool is_too_wide =
			(double) size.width > problem->options->aspect_ratio * (double) size.height;

		if (!carve(boxes, problem->count, is_too_wide) &&
			!carve(boxes, problem->count, !is_too_wide))
			break;
	}
}
