#include "postgres.h"

#include <math.h>

#include "pg/rows/row_decoder.h"
#include "pg/values/cloud_io.h"
#include "pg/values/graph_io.h"

#define BOX_FIELD_COUNT 8

enum
{
	BOX_WORD,
	BOX_CLUSTER,
	BOX_FONT,
	BOX_FONT_SIZE,
	BOX_ANGLE,
	BOX_GEOMETRY,
	BOX_WEIGHT
};

static const Column box_columns[] = {
	{"word", COLUMN_TEXT, true},     {"cluster", COLUMN_NUMBER, true},
	{"font", COLUMN_TEXT, true},     {"font_size", COLUMN_NUMBER, true},
	{"angle", COLUMN_NUMBER, true},  {"geom", COLUMN_GEOMETRY, true},
	{"weight", COLUMN_NUMBER, true},
};

typedef struct CloudBuilder
{
	LIST_OF(PlacedWord) words;
	int32_t srid;
} CloudBuilder;

struct BoxReader
{
	CloudBuilder builder;
	RowReader rows;
	RowDecoder *decoder;
};

static void
fill_box(PostGis *postgis, const Cloud *cloud, int32_t index, NullableDatum *target)
{
	const PlacedWord *word = &cloud->words[index];
	Geometry geometry = geometry_of_rect(word->rect, cloud->srid);
	NullableDatum fields[BOX_FIELD_COUNT] = {
		not_null(Int32GetDatum(index + 1)),
		text_field(word->text),
		number_field(word->weight),
		{Int32GetDatum(word->cluster), word->cluster == NO_TOPIC},
		text_field(word->font),
		number_field(word->font_size),
		not_null(Float8GetDatum(word->is_turned ? 90 : 0)),
		not_null(postgis_write(postgis, &geometry)),
	};

	memcpy(target, fields, sizeof(fields));
}

Datum
return_cloud_rows(const Call *call, const Cloud *cloud)
{
	PostGis *postgis = postgis_open(call);
	NullableDatum fields[BOX_FIELD_COUNT];

	for (int32_t i = 0; i < cloud->count; i++)
	{
		fill_box(postgis, cloud, i, fields);
		call_return_row(call, fields, BOX_FIELD_COUNT);
	}
	return call_end_rows(call);
}

BoxMaker
box_maker(const Call *call)
{
	return (BoxMaker){postgis_open(call), call_find_type(call, "crown_box")};
}

Datum
make_box(const BoxMaker *maker, const Cloud *cloud, int32_t index)
{
	NullableDatum fields[BOX_FIELD_COUNT];

	fill_box(maker->postgis, cloud, index, fields);
	return form_record(maker->type, fields, BOX_FIELD_COUNT);
}

Datum
return_cloud_array(const Call *call, const Cloud *cloud)
{
	BoxMaker maker = box_maker(call);
	Datum *boxes = NEW_ARRAY(Datum, cloud->count);

	for (int32_t i = 0; i < cloud->count; i++)
		boxes[i] = make_box(&maker, cloud, i);
	return call_end(call, form_array(maker.type, boxes, cloud->count));
}

static void
check_box(const CloudBuilder *builder, const Field *fields)
{
	const char *word = fields[BOX_WORD].text;
	const Geometry *geometry = fields[BOX_GEOMETRY].geometry;
	double angle = fields[BOX_ANGLE].number.value;

	check_word_count(builder->words.count + 1);
	check_word_text(word);
	check_word_size(word, "font_size", fields[BOX_FONT_SIZE].number);
	if (geometry == NULL)
		host_fail(ERROR_NULL_VALUE, format_string("word \"%s\" has no geom", word),
				  NULL, "Leave such boxes out with WHERE geom IS NOT NULL.");
	if (!geometry_is_box(geometry))
		host_fail(ERROR_INVALID_VALUE,
				  format_string("the geom of word \"%s\" is not a box", word), NULL,
				  "Give an axis-aligned rectangle with an area, for instance from "
				  "ST_Envelope().");
	if (builder->words.count > 0 && geometry->srid != builder->srid)
		host_fail(ERROR_INVALID_VALUE,
				  format_string("word \"%s\" has SRID %d, and others have %d", word,
								geometry->srid, builder->srid),
				  NULL, "Give all boxes the same SRID.");
	if (angle != 0 && angle != 90)
		host_fail(ERROR_INVALID_VALUE,
				  format_string("word \"%s\" has an invalid angle: %g", word, angle),
				  NULL, "An angle is 0 or 90.");
}

static void
take_box(void *context, const Field *fields)
{
	CloudBuilder *builder = context;

	/* An outer join gives such a box. */
	if (fields[BOX_WORD].text == NULL && fields[BOX_GEOMETRY].geometry == NULL)
		return;
	check_box(builder, fields);

	PlacedWord word = {
		.text = copy_string(fields[BOX_WORD].text),
		.weight = fields[BOX_WEIGHT].number,
		.cluster = (int32_t) fields[BOX_CLUSTER].number.value,
		.lacks_cluster = !fields[BOX_CLUSTER].number.is_given,
		.font = fields[BOX_FONT].text ? copy_string(fields[BOX_FONT].text) : NULL,
		.font_size = fields[BOX_FONT_SIZE].number,
		.is_turned = fields[BOX_ANGLE].number.value == 90,
		.rect = geometry_bounds(fields[BOX_GEOMETRY].geometry),
	};

	builder->srid = fields[BOX_GEOMETRY].geometry->srid;
	APPEND(builder->words, word);
}

static Cloud
read_cloud(const Call *call, Datum value,
		   void (*read)(const Call *, Datum, const RowReader *))
{
	CloudBuilder builder = {0};

	read(call, value,
		 &(RowReader){.argument = "boxes",
					  box_columns,
					  lengthof(box_columns),
					  take_box,
					  &builder});
	return (Cloud){.count = builder.words.count,
				   builder.words.items,
				   builder.srid,
				   builder.srid != 0 &&
					   postgis_is_geographic(postgis_open(call), builder.srid)};
}

Cloud
cloud_from_array(const Call *call, Datum boxes)
{
	return read_cloud(call, boxes, read_array_rows);
}

Cloud
cloud_from_box(const Call *call, Datum box)
{
	return read_cloud(call, box, read_record);
}

BoxReader *
box_reader_create(const Call *call)
{
	BoxReader *reader = NEW(BoxReader);

	reader->rows = (RowReader){.argument = "boxes",
							   box_columns,
							   lengthof(box_columns),
							   take_box,
							   &reader->builder};
	reader->decoder =
		decoder_for_type(call, &reader->rows, call_find_type(call, "crown_box"));
	return reader;
}

PlacedWord
read_box(BoxReader *reader, Datum box, int32_t *srid)
{
	CloudBuilder *builder = &reader->builder;

	builder->words.count = builder->srid = 0;
	decode_record(reader->decoder, box);
	*srid = builder->srid;
	return builder->words.count > 0 ? builder->words.items[0] : (PlacedWord){0};
}

void
return_named_box(const Call *call, const BoxMaker *maker, const char *name,
				 const Cloud *cloud, int32_t index)
{
	NullableDatum fields[] = {text_field(name),
							  not_null(make_box(maker, cloud, index))};

	call_return_row(call, fields, lengthof(fields));
}
