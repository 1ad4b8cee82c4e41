#include "layout/shape/parts.h"

#include <math.h>

#include "base/elementary.h"
#include "base/sort.h"
#include "graph/disjoint_sets.h"

/* Or as many as there are boxes.  Smaller ones only get those that fit nowhere else. */
#define SHARING_PARTS 64

/* A box is not sent to a part of which it would cover more. */
#define MAX_BOX_SHARE 0.3

/*
 * A part that Mercator inflates more than this would swallow the cloud, or else look
 * bare. So it gets at most so many times the words due to its ground, and none of the
 * heaviest or of the small ones.
 */
#define MAX_INFLATION 1.5
#define EXTRA_WORDS 1.6
#define HEAVIEST_SHARE 0.1
#define LEAST_AREA_SHARE 0.6

/* Its boxes are to cover less of it, by its inflation to this power. */
#define INFLATION_POWER 0.25

/* Of the boxes' area, what a part is due and what it has got. */
typedef struct Quota
{
	double due;
	double got;
	double words_left; /* if it is inflated */
} Quota;

typedef struct Sharing
{
	const Problem *problem;
	double mean_area;
	int32_t part_count;
	Quota *quotas;
	int32_t *parts; /* by box */
} Sharing;

/* Returns the sets of the free cells' places in their list. */
static int32_t *
connect_cells(const Mask *mask)
{
	const int32_t *cells = mask->free_cells.items;
	int32_t *sets = ascending_indexes(mask->free_cells.count);

	for (int32_t i = 1, below = 0; i < mask->free_cells.count; i++)
	{
		bool follows = cells[i - 1] == cells[i] - 1 && cells[i] % mask->columns > 0;

		if (follows)
			sets[i] = sets[i - 1];
		while (cells[below] < cells[i] - mask->columns)
			below++;
		if (cells[below] == cells[i] - mask->columns)
			unite_sets(sets, i, below);
		host_check_interrupts_at((size_t) i);
	}
	return sets;
}

/* The true area of a cell in each row, of which that at the equator has 1. */
static double *
ground_by_row(const Mask *mask)
{
	double *grounds = NEW_ARRAY(double, mask->rows);

	for (int32_t row = 0; row < mask->rows; row++)
		grounds[row] = squared(
			ground_scale(&mask->plane, mask->origin.y + (row + 0.5) * mask->cell_size));
	return grounds;
}

/* The free cell that is nearest to the mean of all. */
static Position
find_middle(const Mask *mask, const IndexList *cells)
{
	Position mean = cells_mean(mask, cells);
	Position nearest = mean;
	double least = INFINITY;

	for (int32_t i = 0; i < cells->count; i++)
	{
		Position cell = mask_cell_centre(mask, cells->items[i]);
		double distance = fabs(cell.x - mean.x) + fabs(cell.y - mean.y);

		nearest = distance < least ? cell : nearest;
		least = MIN(least, distance);
		host_check_interrupts_at((size_t) i);
	}
	return nearest;
}

/* How many more cells it has for its ground than the first part. */
static double
inflation_of(const Mask *mask, const MaskPart *part)
{
	return part->cells.count / part->ground /
		   (mask->parts[0].cells.count / mask->parts[0].ground);
}

static void
order_parts(Mask *mask, const MaskPart *parts, int32_t count)
{
	double *grounds = NEW_ARRAY(double, count);

	for (int32_t i = 0; i < count; i++)
		grounds[i] = parts[i].ground;

	const int32_t *order = order_by_falling(grounds, count);

	mask->part_count = count;
	mask->parts = NEW_ARRAY(MaskPart, count);
	mask->cell_parts =
		count > 1 ? NEW_ARRAY(int32_t, mask->rows * mask->columns) : NULL;
	for (int32_t i = 0; i < count; i++)
	{
		MaskPart *part = &mask->parts[i];

		*part = parts[order[i]];
		part->is_inflated = inflation_of(mask, part) > MAX_INFLATION;
		part->middle = find_middle(mask, &part->cells);
		for (int32_t j = 0; j < part->cells.count && count > 1; j++)
			mask->cell_parts[part->cells.items[j]] = i;
	}
}

void
find_parts(Mask *mask)
{
	int32_t *sets = connect_cells(mask);
	int32_t *numbers = NEW_ARRAY(int32_t, mask->free_cells.count);
	const double *grounds = ground_by_row(mask);
	LIST_OF(MaskPart) parts = {0};

	for (int32_t i = 0; i < mask->free_cells.count; i++)
	{
		int32_t cell = mask->free_cells.items[i];
		int32_t first = find_set(sets, i);

		if (first == i)
		{
			numbers[i] = parts.count;
			APPEND(parts, (MaskPart){0});
		}

		MaskPart *part = &parts.items[numbers[first]];

		APPEND(part->cells, cell);
		part->ground += grounds[cell / mask->columns];
		host_check_interrupts_at((size_t) i);
	}
	order_parts(mask, parts.items, parts.count);
	host_free(sets);
	host_free(numbers);
}

static double
usable_cells_of(const Mask *mask, const MaskPart *part)
{
	return part->cells.count /
		   portable_pow(MAX(1, inflation_of(mask, part)), INFLATION_POWER);
}

double
usable_cells(const Mask *mask)
{
	double cells = 0;

	for (const MaskPart *part = mask->parts; part < mask->parts + mask->part_count;
		 part++)
		cells += usable_cells_of(mask, part);
	return cells;
}

static bool
could_hold(const Frame *frame, int32_t part, double area)
{
	return area * squared(frame->cells_per_unit) <=
		   MAX_BOX_SHARE * frame->mask->parts[part].cells.count;
}

static bool
has_room(const Sharing *sharing, int32_t part, int32_t box)
{
	const Problem *problem = sharing->problem;
	Quota quota = sharing->quotas[part];
	double area = size_area(problem->sizes[box]);

	if (problem->frame->mask->parts[part].is_inflated &&
		(box < HEAVIEST_SHARE * problem->count || quota.words_left < 0.5 ||
		 area < LEAST_AREA_SHARE * sharing->mean_area))
		return false;
	return quota.got + area / 2 <= quota.due && could_hold(problem->frame, part, area);
}

/* By D'Hondt's method, which gives the first boxes to the largest part. */
static int32_t
choose_part(const Sharing *sharing, int32_t box, double group_area)
{
	int32_t best = 0;
	double least = INFINITY;

	for (int32_t part = 0; part < sharing->part_count; part++)
	{
		Quota quota = sharing->quotas[part];
		double load = (quota.got + group_area) / quota.due;

		if (load < least && has_room(sharing, part, box))
		{
			best = part;
			least = load;
		}
	}
	return best;
}

/* A group stays in one part as long as that has room. */
static void
share_group(Sharing *sharing, const int32_t *boxes, int32_t count)
{
	const BoxSize *sizes = sharing->problem->sizes;
	int32_t part = ANY_PART;
	double left = 0;

	for (int32_t i = 0; i < count; i++)
		left += size_area(sizes[boxes[i]]);
	for (int32_t i = 0; i < count; i++)
	{
		double area = size_area(sizes[boxes[i]]);

		if (part == ANY_PART || !has_room(sharing, part, boxes[i]))
			part = choose_part(sharing, boxes[i], left);
		sharing->parts[boxes[i]] = part;
		sharing->quotas[part].got += area;
		sharing->quotas[part].words_left--;
		left -= area;
	}
	host_check_interrupts();
}

static void
set_quotas(Sharing *sharing)
{
	const Problem *problem = sharing->problem;
	const Mask *mask = problem->frame->mask;
	double area = problem_area(problem);
	double least = size_area(problem->sizes[problem->count - 1]);
	int32_t most = MIN(mask->part_count, MAX(SHARING_PARTS, problem->count));
	double ground = 0;
	double cells = 0;

	do
	{
		ground += mask->parts[sharing->part_count].ground;
		cells += usable_cells_of(mask, &mask->parts[sharing->part_count++]);
	} while (sharing->part_count < most &&
			 could_hold(problem->frame, sharing->part_count, least));
	sharing->quotas = NEW_ARRAY(Quota, sharing->part_count);
	for (int32_t i = 0; i < sharing->part_count; i++)
	{
		const MaskPart *part = &mask->parts[i];

		sharing->quotas[i] =
			(Quota){area * usable_cells_of(mask, part) / cells, 0,
					EXTRA_WORDS * problem->count * part->ground / ground};
	}
}

const int32_t *
share_among_parts(const Problem *problem)
{
	if (problem->frame->mask->part_count == 1)
		return NULL;

	Sharing sharing = {.problem = problem,
					   problem_area(problem) / problem->count,
					   .parts = filled_indexes(problem->count, ANY_PART)};
	const int32_t *topics = problem->topics && grouping_of(problem->options) > 0
								? problem->topics
								: NEW_ARRAY(int32_t, problem->count);
	int32_t *by_topic = ascending_indexes(problem->count);
	const int32_t *ends =
		sort_into_buckets(by_topic, problem->count, topics, topic_limit(problem));

	set_quotas(&sharing);
	for (int32_t box = 0; box < problem->count; box++)
	{
		int32_t topic = topics[box];

		if (topic == NO_TOPIC)
			share_group(&sharing, &box, 1);
		else if (sharing.parts[box] == ANY_PART)
			share_group(&sharing, by_topic + ends[topic - 1],
						ends[topic] - ends[topic - 1]);
	}
	return sharing.parts;
}
