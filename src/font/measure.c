#include "font/measure.h"

#include <math.h>

#include "base/elementary.h"
#include "font/typesetter.h"

/* In ems.  A dash or a blank would get a sliver without it. */
#define MIN_INK_SIDE 0.4

/* Boxes are rounded up to a step of at most this share of the smallest font size. */
#define STEP_SHARE 0.3

/* The root of the weight, so that the area of a letter grows in step with the weight.
 */
static void
scale_font_sizes(Word *words, int32_t count, const Options *options)
{
	double lightest = INFINITY;
	double heaviest = 0;

	if (options->min_font_size > options->max_font_size)
		host_fail(ERROR_INVALID_VALUE,
				  "option \"min_font_size\" is above \"max_font_size\"",
				  format_string("They are %g and %g.", options->min_font_size,
								options->max_font_size),
				  "Set both.");
	for (int32_t i = 0; i < count; i++)
	{
		if (!words[i].weight.is_given)
			continue;
		lightest = MIN(lightest, sqrt(words[i].weight.value));
		heaviest = MAX(heaviest, sqrt(words[i].weight.value));
	}
	for (int32_t i = 0; i < count; i++)
	{
		Word *word = &words[i];
		double share = 0.5;

		if (word->width.is_given || word->font_size.is_given)
			continue;
		if (heaviest > lightest)
			share = word->weight.is_given
						? (sqrt(word->weight.value) - lightest) / (heaviest - lightest)
						: 0;
		word->font_size = given_number((1 - share) * options->min_font_size +
									   share * options->max_font_size);
	}
}

/*
 * Sides that are multiples of one step line up, which gives more contacts.  The step is
 * 1, 2, 4 or 5 times a power of ten, so that it lies on the lattice.
 */
static double
common_step(const Word *words, int32_t count)
{
	double limit = INFINITY;

	for (int32_t i = 0; i < count; i++)
		if (!words[i].width.is_given)
			limit = MIN(limit, STEP_SHARE * words[i].font_size.value);

	if (limit == 0 || isinf(limit))
		return limit;

	double power = power_of_ten(decimal_exponent(limit));
	double digit = limit / power;

	return power * (digit >= 5 ? 5 : digit >= 4 ? 4 : digit >= 2 ? 2 : 1);
}

static OptionalNumber
box_side(double ink, double padding, double font_size, double step)
{
	double side = (MAX(ink, MIN_INK_SIDE) + padding) * font_size;
	double rounded = ceil(side / step) * step;

	return given_number(isfinite(rounded) ? rounded : side);
}

Word *
measure_words(const Word *words, int32_t count, const Options *options)
{
	Word *measured = COPY_ARRAY(Word, words, count);
	Typesetter typesetter = {0};

	scale_font_sizes(measured, count, options);

	double step = common_step(measured, count);

	for (int32_t i = 0; i < count; i++)
	{
		Word *word = &measured[i];

		if (word->font == NULL)
			word->font = options->font;
		if (word->width.is_given)
			continue;

		Scope *scope = host_open_scope();
		Rect ink = typeset(&typesetter, word->font, word->text).ink;

		host_close_scope(scope);
		word->width = box_side(rect_width(ink), 2 * options->padding,
							   word->font_size.value, step);
		word->height =
			box_side(rect_height(ink), options->padding, word->font_size.value, step);
	}
	return measured;
}
