#include "render/marks.h"

#include "base/limits.h"
#include "base/sort.h"
#include "layout/shape/plane.h"

#define COMPARE(a, b) (((a) > (b)) - ((a) < (b)))

typedef LIST_OF(Rect) Rects;

typedef struct Sorting
{
	const Marks *marks;
	const Rect *bounds;
} Sorting;

void
check_picture_limit(int64_t count, PictureLimit limit)
{
	/* doc/reference.md states these. */
	static const struct
	{
		int32_t most;
		const char *things;
		const char *hint;
	} limits[] = {
		[LIMIT_MARKS] =
			{100000, "marks",
			 "Draw fewer rows. One whose frame is NULL counts in each panel."},
		[LIMIT_VERTICES] =
			{5000000, "vertices",
			 "Draw fewer geometries, or simpler ones from ST_Simplify()."},
		[LIMIT_LABELS] =
			{10000, "labels",
			 "Join the rarer labels into one, or give a number as \"value\"."},
		[LIMIT_TOPICS] = {10000, "topics",
						  "Give the words a \"label\" or a \"color\"."},
		[LIMIT_FRAMES] = {MAX_FRAMES, "frames",
						  "Use longer periods, for instance with date_trunc(), or draw "
						  "some of the frames in each picture."},
		[LIMIT_NOTE_BYTES] = {MAX_PICTURE_BYTES, "bytes of links and titles",
							  "Shorten them, for instance with left()."},
	};

	if (count > limits[limit].most)
		host_fail(ERROR_LIMIT,
				  format_string("a picture cannot have more than %d %s",
								limits[limit].most, limits[limit].things),
				  NULL, limits[limit].hint);
}

static void
add_part(Rects *parts, Rect part)
{
	APPEND(*parts, part);
	host_check_interrupts_at((size_t) parts->count);
}

static Plane
find_plane(const Marks *marks)
{
	Scope *scope = host_open_scope();
	Rects parts = {0};

	for (int32_t i = 0; i < marks->list.count; i++)
		if (marks->list.items[i].word.text)
			add_part(&parts, marks->list.items[i].word.rect);
	for (int32_t i = 0; i < marks->geometries.count; i++)
	{
		const Geometry *geometry = &marks->geometries.items[i];

		for (int32_t r = 0; r < geometry->rings.count; r++)
			add_part(&parts, ring_bounds(geometry, geometry->rings.items[r]));
		for (int32_t r = 0; r < geometry->lines.count; r++)
			add_part(&parts, ring_bounds(geometry, geometry->lines.items[r]));
	}

	Plane plane = plane_for(parts.items, parts.count, true);

	host_close_scope(scope);
	return plane;
}

void
project_marks(Marks *marks)
{
	if (!marks->is_geographic)
		return;

	Plane plane = find_plane(marks);

	for (int32_t i = 0; i < marks->list.count; i++)
		if (marks->list.items[i].word.text)
			move_word_to_plane(&marks->list.items[i].word, &plane);
	for (int32_t g = 0; g < marks->geometries.count; g++)
	{
		Position *points = marks->geometries.items[g].points.items;

		for (int32_t i = 0; i < marks->geometries.items[g].points.count; i++)
		{
			points[i] = (Position){
				plane_x(&plane, points[i].x),
				plane_y(&plane, CLAMP(points[i].y, -MAX_LATITUDE, MAX_LATITUDE))};
			host_check_interrupts_at((size_t) i);
		}
	}
}

Rect *
measure_geometries(const Marks *marks)
{
	Rect *bounds = NEW_ARRAY(Rect, marks->geometries.count);

	for (int32_t i = 0; i < marks->geometries.count; i++)
		bounds[i] = geometry_bounds(&marks->geometries.items[i]);
	return bounds;
}

static int
compare_numbers(const double *a, const double *b, size_t count)
{
	for (size_t i = 0; i < count; i++)
		if (a[i] != b[i])
			return COMPARE(a[i], b[i]);
	return 0;
}

static int
compare_texts(const char *a, const char *b)
{
	return a && b ? strcmp(a, b) : COMPARE(a != NULL, b != NULL);
}

static int
dimension_of(const Geometry *geometry)
{
	return geometry->rings.count > 0 ? 2
									 : geometry->lines.count < geometry->points.count;
}

static int
compare_geometries(const Sorting *sorting, int32_t a, int32_t b)
{
	if (a == b || a == NOT_GIVEN || b == NOT_GIVEN)
		return COMPARE(a == NOT_GIVEN, b == NOT_GIVEN);

	const Geometry *pair[] = {&sorting->marks->geometries.items[a],
							  &sorting->marks->geometries.items[b]};
	const Rect bounds[] = {sorting->bounds[a], sorting->bounds[b]};
	double keys[2][5];

	for (int i = 0; i < 2; i++)
		memcpy(keys[i],
			   (double[]){-dimension_of(pair[i]),
						  -rect_width(bounds[i]) * rect_height(bounds[i]),
						  pair[i]->points.count, pair[i]->rings.count,
						  pair[i]->lines.count},
			   sizeof(keys[i]));

	int order = compare_numbers(keys[0], keys[1], LENGTH_OF(keys[0]));

	for (int32_t i = 0; order == 0 && i < pair[0]->points.count; i++)
	{
		Position p = pair[0]->points.items[i];
		Position q = pair[1]->points.items[i];

		order = p.x != q.x ? COMPARE(p.x, q.x) : COMPARE(p.y, q.y);
	}
	return order;
}

static int
compare_styles(const Mark *a, const Mark *b)
{
	const Mark *pair[] = {a, b};
	double keys[2][15];

	for (int i = 0; i < 2; i++)
	{
		const Mark *mark = pair[i];
		Color color = mark->color.value;
		Color fill = mark->fill.value;

		memcpy(keys[i],
			   (double[]){mark->frame, mark->word.text != NULL, mark->label,
						  mark->value.is_given, mark->value.value, mark->color.is_given,
						  color.red, color.green, color.blue, color.alpha,
						  mark->fill.is_given, fill.red, fill.green, fill.blue,
						  fill.alpha},
			   sizeof(keys[i]));
	}

	int order = compare_numbers(keys[0], keys[1], LENGTH_OF(keys[0]));

	if (order == 0)
		order = compare_texts(a->note.href, b->note.href);
	return order != 0 ? order : compare_texts(a->note.title, b->note.title);
}

static int
compare_words(const PlacedWord *a, const PlacedWord *b)
{
	const PlacedWord *pair[] = {a, b};
	double keys[2][8];

	for (int i = 0; i < 2; i++)
	{
		const PlacedWord *word = pair[i];

		memcpy(keys[i],
			   (double[]){-word->weight.value, word->rect.left, word->rect.bottom,
						  word->rect.right, word->rect.top, word->cluster,
						  word->font_size.value, word->is_turned},
			   sizeof(keys[i]));
	}

	int order = compare_numbers(keys[0], keys[1], LENGTH_OF(keys[0]));

	if (order == 0)
		order = compare_texts(a->text, b->text);
	return order != 0 ? order : compare_texts(a->font, b->font);
}

static bool
mark_precedes(int32_t first, int32_t second, const void *context)
{
	const Sorting *sorting = context;
	const Mark *a = &sorting->marks->list.items[first];
	const Mark *b = &sorting->marks->list.items[second];
	int order = compare_geometries(sorting, a->geometry, b->geometry);

	if (order == 0 && a->geometry != NOT_GIVEN)
		order = compare_styles(a, b);
	if (order == 0)
		order = compare_words(&a->word, &b->word);
	return (order != 0 ? order : compare_styles(a, b)) < 0;
}

void
sort_marks(Marks *marks, const Rect *geometry_bounds)
{
	int32_t count = marks->list.count;
	int32_t *order = ascending_indexes(count);
	Mark *unsorted = COPY_ARRAY(Mark, marks->list.items, count);

	sort_indexes(order, count, mark_precedes, &(Sorting){marks, geometry_bounds});
	for (int32_t i = 0; i < count; i++)
		marks->list.items[i] = unsorted[order[i]];
	free_early(unsorted);
}

bool
starts_figure(const Marks *marks, int32_t index)
{
	const Mark *mark = &marks->list.items[index];

	if (mark->geometry == NOT_GIVEN)
		return false;
	if (index == 0 || mark[-1].geometry != mark->geometry)
		return true;
	if (mark[-1].word.text && mark->word.text)
		return mark[-1].frame != mark->frame;
	return compare_styles(mark - 1, mark) != 0;
}

static OptionalColor
common_color(OptionalColor a, OptionalColor b)
{
	return b.is_given && are_same_color(a.value, b.value) ? a : (OptionalColor){0};
}

Mark
style_of_figure(const Marks *marks, int32_t first)
{
	Mark style = marks->list.items[first];

	for (int32_t i = first + 1; i < marks->list.count; i++)
	{
		const Mark *mark = &marks->list.items[i];

		if (mark->geometry == NOT_GIVEN || starts_figure(marks, i))
			break;
		style.color = common_color(style.color, mark->color);
		style.fill = common_color(style.fill, mark->fill);
		style.value.is_given &=
			mark->value.is_given && mark->value.value == style.value.value;
		if (mark->label != style.label)
			style.label = NOT_GIVEN;
	}
	return style;
}

int32_t *
order_labels_by_topic(const Marks *marks, int32_t label_count)
{
	double *topics = NEW_ARRAY(double, label_count);

	for (int32_t i = 0; i < marks->list.count; i++)
	{
		const Mark *mark = &marks->list.items[i];

		if (mark->label == NOT_GIVEN || mark->word.text == NULL)
			continue;
		if (mark->word.cluster < 1 ||
			(topics[mark->label] != 0 && topics[mark->label] != mark->word.cluster))
			return NULL;
		topics[mark->label] = mark->word.cluster;
	}

	int32_t *order = order_by_rising(topics, label_count);

	for (int32_t i = 0; i < label_count; i++)
		if (topics[order[i]] == (i > 0 ? topics[order[i - 1]] : 0))
			return NULL;
	return order;
}
