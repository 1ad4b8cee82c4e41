#include "layout/shape/font_sizes.h"

#include <math.h>

#include "base/elementary.h"
#include "base/sort.h"
#include "font/measure.h"
#include "layout/anchors.h"
#include "layout/shape/fitting.h"

/* Fewer words cannot follow an outline, whatever their sizes. */
#define MIN_NARROWED_WORDS 20

/* The ratio of the largest font size to the smallest is raised to these powers in turn.
 */
static const double narrowings[] = {0.8, 0.6, 0.45, 0.3, 0.2};

/* Until this much of the wanted fill is reached.  A step must gain the other factor. */
#define ENOUGH_FILL 0.8
#define WORTHWHILE_GAIN 1.05

/*
 * A name's room is the distance to the anchor of this rank in nearness, and at most
 * this share of the shape's width there.
 */
#define NEIGHBOUR_RANK 3
#define SHARE_OF_WIDTH 0.6

/* Factors for the usual size. */
#define SMALLEST_NAME 0.45
#define LARGEST_NAME 2

/* In a narrow shape one long, heavy word sets the scale, and all others are tiny. */
static void
narrow_sizes(Draft *draft, const Word *words, const Mask *mask)
{
	Options options = *draft->problem.options;
	double ratio = options.max_font_size / options.min_font_size;
	double fill = share_of_wanted_fill(draft->solver, &draft->problem, mask);

	for (size_t i = 0; i < LENGTH_OF(narrowings) && fill < ENOUGH_FILL; i++)
	{
		Draft trial = *draft;

		options.max_font_size =
			options.min_font_size * portable_pow(ratio, narrowings[i]);
		draft_resize(&trial, measure_words(words, trial.problem.count, &options));

		double trial_fill = share_of_wanted_fill(trial.solver, &trial.problem, mask);

		if (trial_fill < WORTHWHILE_GAIN * fill)
			continue;
		*draft = trial;
		fill = trial_fill;
	}
}

/* 0 for a word with no anchor, or too few others. */
static double
room_at(const Position *anchors, int32_t count, int32_t word)
{
	double nearest[NEIGHBOUR_RANK] = {INFINITY, INFINITY, INFINITY};

	for (int32_t other = 0; other < count; other++)
	{
		double distance = squared(anchors[other].x - anchors[word].x) +
						  squared(anchors[other].y - anchors[word].y);

		for (int i = 0; distance > 0 && distance < nearest[NEIGHBOUR_RANK - 1] &&
						i < NEIGHBOUR_RANK;
			 i++)
			if (distance < nearest[i])
				SWAP(double, distance, nearest[i]);
	}
	host_check_interrupts();
	return isfinite(nearest[NEIGHBOUR_RANK - 1]) ? sqrt(nearest[NEIGHBOUR_RANK - 1])
												 : 0;
}

/* In cells, along the row of a point; 0 if that is outside. */
static double
width_of_shape_at(const Mask *mask, Position point)
{
	Frame frame = {mask, {0.5, 0.5}, 1};
	Box span = box_at((Coordinate) point.x, (Coordinate) point.y, (BoxSize){0, 0});

	while (frame_holds(&frame, span))
		span.right++;
	for (span.right--, span.left--;
		 span.right > span.left && frame_holds(&frame, span);)
		span.left--;
	return (double) (span.right - span.left);
}

/*
 * Names with no weights are sized to their room, as on any map.  At one size, those on
 * a crowded coast would be pushed far inland.
 */
static void
size_names_to_room(Draft *draft, const Word *words, const Position *anchors,
				   const Mask *mask)
{
	int32_t count = draft->problem.count;
	double *rooms = NEW_ARRAY(double, count);
	Word *names = COPY_ARRAY(Word, words, count);

	for (int32_t i = 0; i < count; i++)
	{
		double room = room_at(anchors, count, i);
		double width =
			room > 0 ? SHARE_OF_WIDTH * width_of_shape_at(mask, anchors[i]) : 0;

		rooms[i] =
			(width > 0 ? MIN(room, width) : room) / draft->problem.words[i].width.value;
	}

	double usual = find_nth_largest(rooms, count, 1 + count / 2);

	for (int32_t i = 0; i < count; i++)
		names[i].font_size =
			given_number(draft->problem.words[i].font_size.value *
						 (rooms[i] > 0 && usual > 0
							  ? CLAMP(rooms[i] / usual, SMALLEST_NAME, LARGEST_NAME)
							  : 1));
	draft_resize(draft, measure_words(names, count, draft->problem.options));
}

void
suit_font_sizes(Draft *draft, const Word *words, const Mask *mask)
{
	const Options *options = draft->problem.options;
	const Position *anchors = anchors_on_mask(words, draft->problem.count, mask);

	/* With these the user has said what sizes mean. */
	if (options->scaling != SCALING_RANGE || options->max_weight > 0 ||
		options->scale > 0 || option_is_given(options, "min_font_size") ||
		option_is_given(options, "max_font_size"))
		return;

	/* Words with a weight come first. */
	if (anchors && !words[0].weight.is_given)
		size_names_to_room(draft, words, anchors, mask);
	if (!anchors && draft->solver->fits_frame &&
		draft->problem.count >= MIN_NARROWED_WORDS)
		narrow_sizes(draft, words, mask);
}
