/*
 * The frame is swept in rows, once for each size, and a repeat goes wherever it fits.
 */
#include "layout/shape/repeats.h"

#include <math.h>

#include "base/elementary.h"
#include "base/limits.h"
#include "geometry/box_index.h"

/* Of the smallest word's, so that no repeat looks like a word that counts. */
static const double sizes[] = {0.85, 0.6};

/* At one place, so that a short word can take a gap that a long one cannot. */
#define WORDS_TRIED 3

/* For the height of a repeat. */
#define STEPS_PER_HEIGHT 4

typedef struct Sweep
{
	const Problem *problem;
	BoxIndex *index;
	int32_t limit; /* of the repeats */
	Repeats repeats;
	IndexList *members; /* by topic */
	int32_t *turns;     /* by topic: the member that is repeated next */
	double size;        /* of this sweep's repeats, as by size_of() */
	Coordinate spacing; /* around each, if there would be too many */
} Sweep;

/* Font sizes compare better than heights, which vary with the letters. */
static double
size_of(const Problem *problem, int32_t box)
{
	const Word *word = &problem->words[box];
	double height = (double) problem->sizes[box].height;

	return word->font_size.is_given
			   ? height * word->font_size.value / word->height.value
			   : height;
}

static Repeat
repeat_at(const Sweep *sweep, int32_t original, Coordinate x, Coordinate y)
{
	BoxSize size = sweep->problem->sizes[original];
	double factor = sweep->size / size_of(sweep->problem, original);

	return (Repeat){original, factor,
					box_at(x, y,
						   (BoxSize){MAX(1, llround((double) size.width * factor)),
									 MAX(1, llround((double) size.height * factor))})};
}

static int32_t
topic_of(const Sweep *sweep, int32_t number)
{
	int32_t count = sweep->problem->count;

	return sweep->problem
		->topics[number < count ? number
								: sweep->repeats.items[number - count].original];
}

/* That of a box nearby, so that zones keep their colour.  Else any. */
static int32_t
topic_near(Sweep *sweep, Coordinate x, Coordinate y)
{
	for (Coordinate reach = llround(sweep->size); reach < 8 * llround(sweep->size);
		 reach *= 2)
	{
		const IndexList *near = box_index_near(
			sweep->index, (Box){x - reach, y - reach, x + 3 * reach, y + reach});
		int32_t first = INT32_MAX;

		for (int32_t i = 0; i < near->count; i++)
			first = MIN(first, near->items[i]);
		if (near->count > 0)
			return topic_of(sweep, first);
	}
	return topic_of(sweep, sweep->repeats.count % sweep->problem->count);
}

/* Returns where the row goes on. */
static Coordinate
try_place(Sweep *sweep, Coordinate x, Coordinate y, Coordinate step)
{
	Box least = box_at(x, y, (BoxSize){2 * step, 2 * step});
	int32_t obstacle = box_index_obstacle(sweep->index, least);

	if (obstacle != NO_BOX)
		return sweep->index->boxes[obstacle].right;
	if (!frame_holds(sweep->problem->frame, least))
		return x + step;

	int32_t topic = topic_near(sweep, x, y);

	/* A word that is a topic by itself would be repeated all around itself. */
	if (sweep->members[topic].count < WORDS_TRIED)
		topic = NO_TOPIC;
	for (int i = 0; i < WORDS_TRIED; i++)
	{
		const IndexList *members = &sweep->members[topic];
		Repeat repeat = repeat_at(sweep, members->items[sweep->turns[topic]], x, y);
		Box taken = {x, y, repeat.box.right + sweep->spacing,
					 repeat.box.top + sweep->spacing};

		sweep->turns[topic] = (sweep->turns[topic] + 1) % members->count;
		if (!frame_holds(sweep->problem->frame, repeat.box) ||
			box_index_obstacle(sweep->index, taken) != NO_BOX)
			continue;
		box_index_add(sweep->index, sweep->problem->count + sweep->repeats.count,
					  taken);
		APPEND(sweep->repeats, repeat);
		return taken.right;
	}
	return x + step;
}

static void
sweep_frame(Sweep *sweep)
{
	const Frame *frame = sweep->problem->frame;
	Position first = frame_from_cells(frame, (Position){0, 0});
	Position last =
		frame_from_cells(frame, (Position){frame->mask->columns, frame->mask->rows});
	Coordinate step =
		MAX(1, llround((sweep->size + (double) sweep->spacing) / STEPS_PER_HEIGHT));

	for (Coordinate y = llround(first.y); y < llround(last.y); y += step)
	{
		for (Coordinate x = llround(first.x);
			 x < llround(last.x) && sweep->repeats.count < sweep->limit;)
		{
			x = try_place(sweep, x, y, step);
			host_check_interrupts();
		}
	}
}

/* The spacing at which the repeats that are left would just fill the free area. */
static Coordinate
find_spacing(const Sweep *sweep, double free_area)
{
	const Problem *problem = sweep->problem;
	double width = 0;
	double height = 0;

	for (int32_t i = 0; i < problem->count; i++)
	{
		BoxSize size = size_of_box(repeat_at(sweep, i, 0, 0).box);

		width += (double) size.width / problem->count;
		height += (double) size.height / problem->count;
	}

	double each = free_area / (sweep->limit - sweep->repeats.count);

	return llround(
		MAX(0, (sqrt(squared(width - height) + 4 * each) - width - height) / 2));
}

/* Anew for each sweep, as an index is only quick with cells that suit the spacing. */
static BoxIndex *
index_for_sweep(const Sweep *sweep, const Box *boxes)
{
	const Problem *problem = sweep->problem;
	BoxSize *sizes_to_come = NEW_ARRAY(BoxSize, MAX_WORDS);

	for (int32_t i = 0; i < MAX_WORDS; i++)
	{
		BoxSize size = problem->sizes[MIN(i, problem->count - 1)];
		Coordinate spacing = i < problem->count ? 0 : sweep->spacing;

		sizes_to_come[i] = (BoxSize){size.width + spacing, size.height + spacing};
	}

	BoxIndex *index = box_index_create(sizes_to_come, MAX_WORDS);

	for (int32_t i = 0; i < problem->count; i++)
		box_index_add(index, i, boxes[i]);
	for (int32_t i = 0; i < sweep->repeats.count; i++)
		box_index_add(index, problem->count + i, sweep->repeats.items[i].box);
	return index;
}

/* The members of NO_TOPIC are all boxes. */
static Sweep
begin_sweeps(const Problem *problem)
{
	Sweep sweep = {.problem = problem,
				   .limit = MAX_WORDS - problem->count,
				   .members = NEW_ARRAY(IndexList, topic_limit(problem)),
				   .turns = NEW_ARRAY(int32_t, topic_limit(problem))};

	for (int32_t i = 0; i < problem->count; i++)
	{
		APPEND(sweep.members[NO_TOPIC], i);
		if (problem->topics[i] != NO_TOPIC)
			APPEND(sweep.members[problem->topics[i]], i);
	}
	return sweep;
}

Repeats
find_repeats(const Problem *problem, const Box *boxes)
{
	const Frame *frame = problem->frame;
	Sweep sweep = begin_sweeps(problem);
	double free_area = frame->mask->free_cells.count / squared(frame->cells_per_unit) -
					   problem_area(problem);
	double smallest = INFINITY;

	for (int32_t i = 0; i < problem->count; i++)
		smallest = MIN(smallest, size_of(problem, i));
	for (size_t i = 0; i < LENGTH_OF(sizes) && sweep.spacing == 0 &&
					   sweep.repeats.count < sweep.limit;
		 i++)
	{
		int32_t done = sweep.repeats.count;

		sweep.size = MAX(1, sizes[i] * smallest);
		sweep.spacing = find_spacing(&sweep, free_area);
		sweep.index = index_for_sweep(&sweep, boxes);
		sweep_frame(&sweep);
		for (; done < sweep.repeats.count; done++)
			free_area -= area_of_box(sweep.repeats.items[done].box);
	}
	return sweep.repeats;
}
