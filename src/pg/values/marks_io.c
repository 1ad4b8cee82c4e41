#include "postgres.h"

#include <math.h>

#include "catalog/pg_type.h"
#include "utils/lsyscache.h"

#include "base/limits.h"
#include "base/names.h"
#include "base/natural_order.h"
#include "base/sort.h"
#include "pg/rows/row_decoder.h"
#include "pg/values/cloud_io.h"
#include "pg/values/marks_io.h"
#include "render/link.h"

enum
{
	MARK_BOX,
	MARK_GEOMETRY,
	MARK_COLOR,
	MARK_FILL,
	MARK_LABEL,
	MARK_VALUE,
	MARK_FRAME,
	MARK_HREF,
	MARK_TITLE
};

static const Column mark_columns[] = {
	{"box", COLUMN_BOX, false},        {"geom", COLUMN_GEOMETRY, false},
	{"color", COLUMN_TEXT, false},     {"fill", COLUMN_TEXT, false},
	{"label", COLUMN_CATEGORY, false}, {"value", COLUMN_NUMBER, false},
	{"frame", COLUMN_CATEGORY, false}, {"href", COLUMN_TEXT, false},
	{"title", COLUMN_TEXT, false},
};

/* The column "label" or "frame". */
typedef struct Classes
{
	const Categories *categories;
	bool is_text;
} Classes;

typedef struct MarksBuilder
{
	Marks marks;
	BoxReader *boxes;
	Classes labels;
	Classes frames;
	Names known_geometries; /* their bytes, under their numbers */
	Bytes key;
	int64_t vertices;
	size_t note_bytes;
} MarksBuilder;

static bool
is_text_column(const RowReader *reader, TupleDesc description, int column)
{
	int attribute = find_attribute(reader, description, column);
	char category = TYPCATEGORY_INVALID;
	bool is_preferred;

	if (attribute >= 0)
		get_type_category_preferred(TupleDescAttr(description, attribute)->atttypid,
									&category, &is_preferred);
	return category == TYPCATEGORY_STRING;
}

/* As SELECT * FROM crown_cloud() has them. */
static bool
has_fields_of_box(TupleDesc description)
{
	const RowReader reader = {
		.argument = "marks", &(Column){"font_size", COLUMN_NUMBER, false}, 1};

	return find_attribute(&reader, description, 0) >= 0;
}

static void
see_columns(const RowReader *reader, TupleDesc description)
{
	MarksBuilder *builder = reader->context;
	const char *hint =
		"Select whole boxes, as in SELECT b AS box FROM crown_cloud(...) b.";

	builder->labels.is_text = is_text_column(reader, description, MARK_LABEL);
	builder->frames.is_text = is_text_column(reader, description, MARK_FRAME);
	if (find_attribute(reader, description, MARK_BOX) >= 0)
		return;
	if (find_attribute(reader, description, MARK_GEOMETRY) < 0)
		host_fail(ERROR_INVALID_VALUE, "the marks have no column \"box\" or \"geom\"",
				  NULL, hint);
	if (has_fields_of_box(description))
		host_warn("the marks have no column \"box\", so no word is drawn", hint);
}

/* Returns the geometry's number.  A join may repeat a border for each of its words. */
static int32_t
add_geometry(MarksBuilder *builder, const Geometry *geometry)
{
	const Ring *runs[] = {geometry->rings.items, geometry->lines.items};
	int32_t counts[] = {geometry->rings.count, geometry->lines.count, geometry->srid};
	Bytes *key = &builder->key;

	check_picture_limit(geometry->points.count, MAX_VERTICES, "vertices");
	bytes_assign(key, counts, sizeof(counts));
	for (int kind = 0; kind < 2; kind++)
		for (const Ring *run = runs[kind]; run < runs[kind] + counts[kind]; run++)
			bytes_append(key, (int32_t[]){run->first, run->is_hole},
						 2 * sizeof(int32_t));
	bytes_append(key, geometry->points.items,
				 (size_t) geometry->points.count * sizeof(Position));

	int32_t number = names_add(&builder->known_geometries, key->data, key->length);

	if (number == builder->marks.geometries.count)
	{
		builder->vertices += geometry->points.count;
		check_picture_limit(builder->vertices, MAX_VERTICES, "vertices");
		APPEND(builder->marks.geometries, geometry_copy(geometry));
	}
	return number;
}

static OptionalColor
take_color(const Field *fields, int column)
{
	const char *text = fields[column].text;

	return text ? (OptionalColor){true,
								  parse_column_color(text, mark_columns[column].name)}
				: (OptionalColor){0};
}

static int32_t
take_class(Classes *classes, const Field *field, int32_t limit, const char *things)
{
	classes->categories = field->categories;
	if (field->category == NO_CATEGORY)
		return NOT_GIVEN;
	check_picture_limit(field->category + 1, limit, things);
	return field->category;
}

static const char *
take_note(MarksBuilder *builder, const char *text)
{
	if (text == NULL)
		return NULL;
	builder->note_bytes += strlen(text);
	check_picture_limit((int64_t) builder->note_bytes, MAX_PICTURE_BYTES,
						"bytes of links and titles");
	return copy_string(text);
}

/* Also for a format that has no links, so that all take the same rows. */
static void
check_link(const char *href)
{
	Scope *scope = host_open_scope();

	checked_link(href);
	host_close_scope(scope);
}

static void
take_mark(void *context, const Field *fields)
{
	MarksBuilder *builder = context;
	const Geometry *geometry = fields[MARK_GEOMETRY].geometry;
	Mark mark = {
		.geometry = geometry && geometry->points.count > 0
						? add_geometry(builder, geometry)
						: NOT_GIVEN,
		.label =
			take_class(&builder->labels, &fields[MARK_LABEL], MAX_LABELS, "labels"),
		.frame =
			take_class(&builder->frames, &fields[MARK_FRAME], MAX_FRAMES, "frames"),
		.color = take_color(fields, MARK_COLOR),
		.fill = take_color(fields, MARK_FILL),
		.value = fields[MARK_VALUE].number,
	};

	if (fields[MARK_BOX].box)
		mark.word = read_box(builder->boxes, fields[MARK_BOX].box, &mark.srid);
	if (mark.word.text == NULL && mark.geometry == NOT_GIVEN)
		return;
	if (!isfinite(mark.value.value))
		host_fail(ERROR_INVALID_VALUE, "a mark's value is not finite", NULL,
				  "Give NULL where there is no value.");
	mark.note = (Note){take_note(builder, fields[MARK_HREF].text),
					   take_note(builder, fields[MARK_TITLE].text)};
	if (mark.note.href)
		check_link(mark.note.href);
	check_picture_limit(builder->marks.list.count + 1, MAX_MARKS, "marks");
	APPEND(builder->marks.list, mark);
}

/*
 * Lists the texts in their order, and returns the place of each category.  Text may
 * have been of another type, as in crown_compare() and crown_series(), whose order is
 * then known only from the topics or from the look of the text.
 */
static const int32_t *
order_classes(const Classes *classes, const Marks *topics_from, StringList *sorted)
{
	int32_t count = classes->categories ? categories_count(classes->categories) : 0;

	if (count == 0)
		return NULL;

	const Category *categories = categories_rank(classes->categories);
	const char **texts = NEW_ARRAY(const char *, count);
	int32_t *places = NEW_ARRAY(int32_t, count);
	int32_t *order = NEW_ARRAY(int32_t, count);
	int32_t *by_topic = classes->is_text && topics_from
							? order_labels_by_topic(topics_from, count)
							: NULL;

	for (int32_t i = 0; i < count; i++)
	{
		texts[i] = categories[i].text;
		order[categories[i].rank] = i;
	}
	if (by_topic)
		order = by_topic;
	else if (classes->is_text)
		sort_naturally(order, count, texts);
	for (int32_t i = 0; i < count; i++)
	{
		places[order[i]] = i;
		APPEND(*sorted, texts[order[i]]);
	}
	return places;
}

Marks
read_marks(const Call *call, int argument)
{
	MarksBuilder builder = {.boxes = box_reader_create(call)};
	Marks *marks = &builder.marks;

	read_argument_rows(call, argument,
					   &(RowReader){"marks", mark_columns, lengthof(mark_columns),
									take_mark, &builder, see_columns});

	const int32_t *labels = order_classes(&builder.labels, marks, &marks->labels);
	const int32_t *frames = order_classes(&builder.frames, NULL, &marks->frames);

	for (int32_t i = 0; i < marks->list.count; i++)
	{
		Mark *mark = &marks->list.items[i];

		if (labels && mark->label != NOT_GIVEN)
			mark->label = labels[mark->label];
		if (frames && mark->frame != NOT_GIVEN)
			mark->frame = frames[mark->frame];
	}
	return *marks;
}
