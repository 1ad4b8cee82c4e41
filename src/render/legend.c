#include "render/legend.h"

#include <math.h>

#include "base/elementary.h"
#include "render/captions.h"

/* All in font sizes. */
#define SWATCH 0.9
#define AFTER_SWATCH 0.45
#define BETWEEN_ENTRIES 1.5
#define BAR_LENGTH 20
#define BAR_ROOM 1.2
#define BOTTOM_MARGIN 0.5

#define BAR_PATCHES 64

/* In pixels.  Entries that do not fit shrink by steps, as long as they can be read. */
#define LEAST_ENTRY_SIZE 8
#define SHRINKING 0.95

typedef struct Entry
{
	Caption caption;
	Color color;
	double left; /* in font sizes, from the first column */
} Entry;

/* The entries run down each column in turn. */
struct Legend
{
	const Coloring *coloring;
	double size;
	double entry_size;
	Entry entries[MAX_LEGEND_LABELS];
	int32_t entry_count;
	int32_t row_count;
	double width; /* of all columns, in font sizes */
	bool has_bar;
};

static void
list_entries(Legend *legend, Scene *scene, const StringList *labels)
{
	const OptionalColor *keys = legend->coloring->keys;

	for (int32_t i = 0; i < labels->count; i++)
		if (keys[i].is_given)
			legend->entries[legend->entry_count++] = (Entry){
				.caption = measure_caption(scene, labels->items[i]), keys[i].value};
}

static void
set_in_columns(Legend *legend, int32_t row_count)
{
	double left = 0;

	legend->row_count = row_count;
	legend->width = 0;
	for (int32_t i = 0; i < legend->entry_count; i++)
	{
		Entry *entry = &legend->entries[i];

		if (i > 0 && i % row_count == 0)
			left = legend->width + BETWEEN_ENTRIES;
		entry->left = left;
		legend->width = MAX(legend->width, left + SWATCH + AFTER_SWATCH +
											   rect_width(entry->caption.ink));
	}
}

/* In as few rows as the width allows.  Returns whether they fit. */
static bool
fit_entries(Legend *legend, double width, double most_height)
{
	for (int32_t rows = 1; rows <= legend->entry_count; rows++)
	{
		set_in_columns(legend, rows);
		if ((legend->width + 2) * legend->entry_size <= width)
			return legend_height(legend) <= most_height;
	}
	return false;
}

Legend *
plan_legend(Scene *scene, const Marks *marks, const Coloring *coloring, double size,
			double most_height)
{
	Legend *legend = NEW(Legend);

	*legend = (Legend){.coloring = coloring, size, size};
	if (!scene->options->legend)
		return legend;
	legend->has_bar = coloring->has_ramp && scene->width >= BAR_LENGTH * size;
	if (has_nameable_labels(marks))
		list_entries(legend, scene, &marks->labels);
	while (legend->entry_count > 0 && !fit_entries(legend, scene->width, most_height))
	{
		legend->entry_size *= SHRINKING;
		if (legend->entry_size < LEAST_ENTRY_SIZE)
			legend->entry_count = legend->row_count = 0;
	}
	if (legend_height(legend) > most_height)
		legend->has_bar = false;
	return legend;
}

static double
entries_height(const Legend *legend)
{
	return legend->row_count * CAPTION_LINE * legend->entry_size;
}

double
legend_height(const Legend *legend)
{
	double height = entries_height(legend) +
					legend->has_bar * (BAR_ROOM + CAPTION_LINE) * legend->size;

	return height > 0 ? ceil(height + BOTTOM_MARGIN * legend->size) : 0;
}

/* With the digits that tell the ramp's ends apart, and all of a year or a count. */
static const char *
format_value(const Ramp *ramp, double value)
{
	double half_range = ramp->high / 2 - ramp->low / 2;
	int32_t exponent = value != 0 ? decimal_exponent(fabs(value)) : 0;
	int32_t digits = half_range > 0 ? exponent - decimal_exponent(half_range) + 2 : 6;

	digits = MAX(digits, exponent < 9 ? exponent + 1 : 0);
	return format_string("%.*g", CLAMP(digits, 3, 15), value + 0.0);
}

static void
add_tick(Scene *scene, const Legend *legend, double value, Position middle)
{
	Caption caption =
		measure_caption(scene, format_value(&legend->coloring->ramp, value));
	double width = rect_width(caption.ink) * legend->size;

	middle.x = MAX(0, MIN(middle.x - width / 2, scene->width - width));
	add_caption(scene, &caption, middle, legend->size, legend->coloring->ink);
}

/* Each patch reaches under the next, so that no seam shows at any zoom. */
static void
add_bar(Scene *scene, const Legend *legend, Figure *figure, double top)
{
	const Ramp *ramp = &legend->coloring->ramp;
	double opacity = legend->coloring->ramp_opacity;
	bool is_flat = ramp->low == ramp->high;
	int32_t count = is_flat ? 1 : BAR_PATCHES;
	double length =
		(is_flat ? SWATCH : MIN(BAR_LENGTH, 0.7 * scene->width / legend->size)) *
		legend->size;
	double left = (scene->width - length) / 2;
	double low = round(top + BAR_ROOM * legend->size);
	double ticks = low + CAPTION_LINE * legend->size / 2;

	for (int32_t i = 0; i < count; i++)
	{
		Color color = ramp_color_at(ramp, is_flat ? 0.5 : i / (count - 1.0));

		color.alpha *= opacity;
		if (scene->background.alpha == 1)
			color =
				mix_colors(scene->background,
						   (Color){color.red, color.green, color.blue, 1}, color.alpha);

		int32_t end = MIN(i + (color.alpha == 1 ? 2 : 1), count);

		add_patch(figure,
				  (Rect){round(left + length * i / count),
						 low - round(SWATCH * legend->size),
						 round(left + length * end / count), low},
				  color);
	}
	if (is_flat || ramp->is_diverging)
		add_tick(scene, legend, is_flat ? ramp->low : 0,
				 (Position){left + length / 2, ticks});
	if (is_flat)
		return;
	add_tick(scene, legend, ramp->low, (Position){left, ticks});
	add_tick(scene, legend, ramp->high, (Position){left + length, ticks});
}

void
add_legend(Scene *scene, const Legend *legend, double top)
{
	double size = legend->entry_size;
	double side = round(SWATCH * size);
	Figure figure = {0};

	for (int32_t i = 0; i < legend->entry_count; i++)
	{
		const Entry *entry = &legend->entries[i];
		double left =
			round((scene->width - legend->width * size) / 2 + entry->left * size);
		double middle = top + (i % legend->row_count + 0.5) * CAPTION_LINE * size;
		double high = round(middle - side / 2);

		add_patch(&figure, (Rect){left, high, left + side, high + side}, entry->color);
		add_caption(scene, &entry->caption,
					(Position){left + (SWATCH + AFTER_SWATCH) * size, middle}, size,
					legend->coloring->ink);
	}
	if (legend->has_bar)
		add_bar(scene, legend, &figure, top + entries_height(legend));
	if (figure.paths.count > 0)
		APPEND(scene->figures, figure);
}
