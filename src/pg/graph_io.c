#include "postgres.h"

#include "catalog/pg_type.h"
#include "executor/executor.h"
#include "utils/array.h"
#include "utils/builtins.h"

#include "pg/graph_io.h"
#include "pg/strings.h"

enum
{
	WORD_TEXT,
	WORD_WEIGHT,
	WORD_WIDTH,
	WORD_HEIGHT,
	WORD_FONT,
	WORD_FONT_SIZE,
	WORD_ANCHOR
};

static const Column word_columns[] = {
	{"word", COLUMN_TEXT, true},        {"weight", COLUMN_NUMBER, false},
	{"width", COLUMN_NUMBER, false},    {"height", COLUMN_NUMBER, false},
	{"font", COLUMN_TEXT, false},       {"font_size", COLUMN_NUMBER, false},
	{"anchor", COLUMN_GEOMETRY, false},
};

static const Column profit_columns[] = {{"word1", COLUMN_TEXT, true},
										{"word2", COLUMN_TEXT, true},
										{"profit", COLUMN_NUMBER, false}};

static void
take_word(void *builder, const Field *fields)
{
	const Geometry *anchor = fields[WORD_ANCHOR].geometry;
	Word word = {
		.text = fields[WORD_TEXT].text,
		.weight = fields[WORD_WEIGHT].number,
		.width = fields[WORD_WIDTH].number,
		.height = fields[WORD_HEIGHT].number,
		.font = fields[WORD_FONT].text,
		.font_size = fields[WORD_FONT_SIZE].number,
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
		word.anchor = (Anchor){
			true, anchor->srid, {anchor->points.items[0].x, anchor->points.items[0].y}};
	}
	builder_add_word(builder, &word);
}

static void
take_profit(void *builder, const Field *fields)
{
	builder_add_profit(builder, fields[0].text, fields[1].text,
					   fields[2].has_column ? fields[2].number.value : 1);
}

RowReader
word_reader(WordGraphBuilder *builder)
{
	return (RowReader){"words", word_columns, lengthof(word_columns), take_word,
					   builder};
}

RowReader
profit_reader(WordGraphBuilder *builder)
{
	return (RowReader){"profits", profit_columns, lengthof(profit_columns), take_profit,
					   builder};
}

WordGraph
graph_from_datum(const Call *call, Datum graph)
{
	HeapTupleHeader record = DatumGetHeapTupleHeader(graph);
	WordGraphBuilder builder = {0};
	RowReader readers[] = {word_reader(&builder), profit_reader(&builder)};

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

Datum
graph_to_datum(const Call *call, const WordGraph *graph)
{
	int32_t word_count = graph->graph->vertex_count;
	int32_t profit_count = graph->graph->edge_count;
	Oid word_type = call_find_type(call, "crown_word");
	Oid profit_type = call_find_type(call, "crown_profit");
	NullableDatum *texts = NEW_ARRAY(NullableDatum, word_count);
	Datum *words = NEW_ARRAY(Datum, word_count);
	Datum *profits = NEW_ARRAY(Datum, profit_count);

	for (int32_t i = 0; i < word_count; i++)
	{
		texts[i] = text_field(graph->words[i].text);

		NullableDatum fields[] = {texts[i],   number_field(graph->words[i].weight),
								  NULL_FIELD, NULL_FIELD,
								  NULL_FIELD, NULL_FIELD,
								  NULL_FIELD};

		words[i] = form_record(word_type, fields, lengthof(fields));
	}
	for (int32_t i = 0; i < profit_count; i++)
	{
		Edge edge = graph->graph->edges[i];
		NullableDatum fields[] = {texts[edge.u], texts[edge.v],
								  not_null(Float8GetDatum(edge.profit))};

		profits[i] = form_record(profit_type, fields, lengthof(fields));
		host_check_interrupts();
	}

	NullableDatum arrays[] = {not_null(form_array(word_type, words, word_count)),
							  not_null(form_array(profit_type, profits, profit_count))};

	return form_record(call_find_type(call, "crown_graph"), arrays, lengthof(arrays));
}
