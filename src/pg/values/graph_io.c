#include "postgres.h"

#include "catalog/pg_type.h"
#include "executor/executor.h"
#include "utils/array.h"
#include "utils/builtins.h"
#include "utils/memutils.h"

#include "pg/compat.h"
#include "pg/rows/weight_notice.h"
#include "pg/values/graph_io.h"
#include "pg/values/strings.h"

/* Enough that their array has a full, aligned header within a record. */
#define PROFITS_PER_BATCH 256

enum
{
	WORD_TEXT,
	WORD_WEIGHT,
	WORD_WIDTH,
	WORD_HEIGHT,
	WORD_FONT,
	WORD_FONT_SIZE,
	WORD_ANCHOR,
	WORD_CLUSTER
};

static const Column word_columns[] = {
	{"word", COLUMN_TEXT, true},        {"weight", COLUMN_NUMBER, false},
	{"width", COLUMN_NUMBER, false},    {"height", COLUMN_NUMBER, false},
	{"font", COLUMN_TEXT, false},       {"font_size", COLUMN_NUMBER, false},
	{"anchor", COLUMN_GEOMETRY, false}, {"cluster", COLUMN_CATEGORY_IF_FIT, false},
};

static const Column profit_columns[] = {{"word1", COLUMN_TEXT, true},
										{"word2", COLUMN_TEXT, true},
										{"profit", COLUMN_NUMBER, false}};

typedef struct WordCollector
{
	WordGraphBuilder *builder;
	const Categories *clusters; /* or NULL */
} WordCollector;

static void
take_word(void *context, const Field *fields)
{
	WordCollector *collector = context;
	const Geometry *anchor = fields[WORD_ANCHOR].geometry;
	Word word = {
		.text = fields[WORD_TEXT].text,
		.weight = fields[WORD_WEIGHT].number,
		.width = fields[WORD_WIDTH].number,
		.height = fields[WORD_HEIGHT].number,
		.font = fields[WORD_FONT].text,
		.font_size = fields[WORD_FONT_SIZE].number,
		.cluster = fields[WORD_CLUSTER].category + 1,
	};

	if (fields[WORD_WIDTH].has_column != fields[WORD_HEIGHT].has_column)
		ereport(
			ERROR, errcode(ERRCODE_UNDEFINED_COLUMN),
			errmsg("the words have no column \"%s\"",
				   fields[WORD_WIDTH].has_column ? "height" : "width"),
			errhint(
				"Give both width and height, or neither to have the words measured."));
	if (anchor && anchor->points.count > 0)
	{
		if (anchor->type != GEOMETRY_POINT)
		{
			check_word_text(word.text);
			host_fail(
				ERROR_INVALID_VALUE,
				format_string("the anchor of word \"%s\" is not a point", word.text),
				NULL, "Make one with ST_Centroid() or ST_PointOnSurface().");
		}
		word.anchor = (Anchor){.is_given = true,
							   anchor->srid,
							   {anchor->points.items[0].x, anchor->points.items[0].y}};
	}
	collector->clusters = fields[WORD_CLUSTER].categories;
	builder_add_word(collector->builder, &word);
}

static void
take_profit(void *builder, const Field *fields)
{
	builder_add_profit(builder, fields[0].text, fields[1].text,
					   fields[2].has_column ? fields[2].number.value : 1);
}

static RowReader
word_reader(WordCollector *collector)
{
	return (RowReader){"words",   word_columns, lengthof(word_columns),
					   take_word, collector,    notice_missing_weight};
}

void
read_argument_words(const Call *call, int argument, WordGraphBuilder *builder)
{
	WordCollector collector = {builder, NULL};
	RowReader reader = word_reader(&collector);

	read_argument_rows(call, argument, &reader);
	if (collector.clusters == NULL)
		return;

	const Category *clusters = categories_rank(collector.clusters);
	Word *words = builder->words.items;

	for (int32_t i = 0; i < builder->words.count; i++)
		if (words[i].cluster > 0)
			words[i].cluster = clusters[words[i].cluster - 1].rank + 1;
}

RowReader
profit_reader(WordGraphBuilder *builder)
{
	return (RowReader){.argument = "profits",
					   profit_columns,
					   lengthof(profit_columns),
					   take_profit,
					   builder};
}

WordGraph
graph_from_datum(const Call *call, Datum graph)
{
	HeapTupleHeader record = DatumGetHeapTupleHeader(graph);
	WordGraphBuilder builder = {0};
	WordCollector collector = {&builder, NULL};
	RowReader readers[] = {word_reader(&collector), profit_reader(&builder)};

	for (size_t i = 0; i < lengthof(readers); i++)
	{
		bool is_null;
		Datum array = GetAttributeByNum(record, (AttrNumber) (i + 1), &is_null);

		if (!is_null)
			read_array_rows(call, array, &readers[i]);
	}
	return builder_finish(&builder);
}

NullableDatum
number_field(OptionalNumber number)
{
	return number.is_given ? not_null(Float8GetDatum(number.value)) : NULL_FIELD;
}

NullableDatum
text_field(const char *utf8)
{
	return utf8 ? not_null(utf8_to_text(utf8)) : NULL_FIELD;
}

Datum
form_array(Oid element_type, Datum *records, int32_t count)
{
	return PointerGetDatum(
		construct_array(records, count, element_type, -1, false, TYPALIGN_DOUBLE));
}

static Datum
form_words(const Call *call, const WordGraph *graph, const NullableDatum *texts)
{
	Oid type = call_find_type(call, "crown_word");
	Datum *words = NEW_ARRAY(Datum, graph->graph->vertex_count);

	for (int32_t i = 0; i < graph->graph->vertex_count; i++)
	{
		NullableDatum fields[] = {texts[i],   number_field(graph->words[i].weight),
								  NULL_FIELD, NULL_FIELD,
								  NULL_FIELD, NULL_FIELD,
								  NULL_FIELD};

		words[i] = form_record(type, fields, lengthof(fields));
	}
	return form_array(type, words, graph->graph->vertex_count);
}

static Datum
form_profit(Oid type, Edge edge, const NullableDatum *texts)
{
	NullableDatum fields[] = {texts[edge.u], texts[edge.v],
							  not_null(Float8GetDatum(edge.profit))};

	return form_record(type, fields, lengthof(fields));
}

static void
append_record(Bytes *value, const char *record)
{
	static const char padding[MAXIMUM_ALIGNOF];

	bytes_append(value, record, VARSIZE(record));
	bytes_append(value, padding, DOUBLEALIGN(value->length) - value->length);
	if (!AllocSizeIsValid(value->length))
		host_fail(ERROR_LIMIT, "a crown_graph cannot be larger than 1 GB", NULL,
				  "Lower option \"max_words\".");
}

/*
 * To form an array of millions of profits, and then a record of it, would take seconds
 * that cannot be cancelled.  So the record is formed with the first few.  As their
 * array is its last field, the others are then appended in place.
 */
Datum
graph_to_datum(const Call *call, const WordGraph *graph)
{
	const Edge *edges = graph->graph->edges;
	int32_t profit_count = graph->graph->edge_count;
	Oid type = call_find_type(call, "crown_profit");
	NullableDatum *texts = NEW_ARRAY(NullableDatum, graph->graph->vertex_count);
	Datum first[PROFITS_PER_BATCH];

	for (int32_t i = 0; i < graph->graph->vertex_count; i++)
		texts[i] = text_field(graph->words[i].text);
	for (int32_t i = 0; i < Min(profit_count, PROFITS_PER_BATCH); i++)
		first[i] = form_profit(type, edges[i], texts);

	NullableDatum arrays[] = {
		not_null(form_words(call, graph, texts)),
		not_null(form_array(type, first, Min(profit_count, PROFITS_PER_BATCH)))};
	Datum record =
		form_record(call_find_type(call, "crown_graph"), arrays, lengthof(arrays));

	if (profit_count <= PROFITS_PER_BATCH)
		return record;

	Bytes value = {0};

	bytes_append(&value, DatumGetPointer(record), VARSIZE(DatumGetPointer(record)));

	size_t array_start = value.length - VARSIZE(DatumGetPointer(arrays[1].value));

	for (int32_t start = PROFITS_PER_BATCH; start < profit_count;
		 start += PROFITS_PER_BATCH)
	{
		Scope *scope = host_open_scope();

		for (int32_t i = start; i < Min(profit_count, start + PROFITS_PER_BATCH); i++)
			append_record(&value, DatumGetPointer(form_profit(type, edges[i], texts)));
		host_close_scope(scope);
		host_check_interrupts();
	}
	SET_VARSIZE(value.data, value.length);
	SET_VARSIZE(value.data + array_start, value.length - array_start);
	ARR_DIMS((ArrayType *) (value.data + array_start))[0] = profit_count;
	return PointerGetDatum(value.data);
}
