/*
 * crown_realize(), crown_hierarchy() and crown_realizable().
 */
#include "postgres.h"

#include <math.h>

#include "font/measure.h"
#include "layout/realize/required.h"
#include "pg/values/cloud_io.h"
#include "pg/values/graph_io.h"
#include "pg/values/jsonb_options.h"

PG_FUNCTION_INFO_V1(crown_realize);
PG_FUNCTION_INFO_V1(crown_hierarchy);
PG_FUNCTION_INFO_V1(crown_realizable);

/* The last is whichever of the others the edges' columns fit. */
typedef enum Question
{
	QUESTION_GRAPH,
	QUESTION_HIERARCHY,
	QUESTION_EITHER
} Question;

static const Column edge_columns[][3] = {
	[QUESTION_GRAPH] = {{"word1", COLUMN_TEXT, true},
						{"word2", COLUMN_TEXT, true},
						{"profit", COLUMN_NUMBER, false}},
	[QUESTION_HIERARCHY] = {{"parent", COLUMN_TEXT, true},
							{"child", COLUMN_TEXT, true},
							{"position", COLUMN_NUMBER, false}},
};

typedef struct EdgeCollector
{
	Question question;
	WordGraphBuilder builder;
	Links links;
} EdgeCollector;

static int32_t
find_word(const WordGraphBuilder *builder, const char *word)
{
	int32_t number = word ? names_find(&builder->names, word, strlen(word)) : NO_NAME;

	if (word && number == NO_NAME)
		host_fail(
			ERROR_UNKNOWN_WORD,
			format_string("an edge names \"%s\", which is not among the words", word),
			NULL, "Add the word, or leave the edge out.");
	return number;
}

static void
take_edge(void *context, const Field *fields)
{
	EdgeCollector *collector = context;
	int32_t u = find_word(&collector->builder, fields[0].text);
	int32_t v = find_word(&collector->builder, fields[1].text);

	if (u == NO_NAME || v == NO_NAME || u == v)
		return;
	if (collector->question == QUESTION_GRAPH)
	{
		builder_add_profit(&collector->builder, fields[0].text, fields[1].text,
						   fields[2].has_column ? fields[2].number.value : 1);
		return;
	}
	if (!isfinite(fields[2].number.value))
		host_fail(ERROR_INVALID_VALUE,
				  format_string("word \"%s\" has an invalid position: %g",
								fields[1].text, fields[2].number.value),
				  NULL, "A position must be finite.");
	check_profit_count(collector->links.count + 1);
	builder_add_edge(&collector->builder, (Edge){u, v, 1});
	APPEND(collector->links, (Link){u, v, fields[2].number});
}

static void
read_edges(const Call *call, EdgeCollector *collector)
{
	if (collector->question == QUESTION_EITHER)
	{
		bool is_hierarchy = !call_argument(call->fcinfo, 1).isnull &&
							!argument_has_column(call, 1, "edges", "word1") &&
							argument_has_column(call, 1, "edges", "parent");

		collector->question = is_hierarchy ? QUESTION_HIERARCHY : QUESTION_GRAPH;
	}
	if (!call_argument(call->fcinfo, 1).isnull)
		read_argument_rows(call, 1,
						   &(RowReader){.argument = "edges",
										edge_columns[collector->question],
										lengthof(edge_columns[0]),
										take_edge,
										collector});
}

/* The words have been sorted since the links were read. */
static void
renumber_links(EdgeCollector *collector, const WordGraph *graph)
{
	int32_t *numbers = NEW_ARRAY(int32_t, graph->graph->vertex_count);

	for (int32_t i = 0; i < graph->graph->vertex_count; i++)
		numbers[find_word(&collector->builder, graph->words[i].text)] = i;
	for (int32_t i = 0; i < collector->links.count; i++)
	{
		Link *link = &collector->links.items[i];

		*link = (Link){numbers[link->parent], numbers[link->child], link->position};
	}
}

/* Which words are yet to be measured, or NULL if none is. */
static const bool *
find_unsized(const WordGraph *graph)
{
	bool *is_unsized = NEW_ARRAY(bool, graph->graph->vertex_count);
	bool is_any = false;

	for (int32_t i = 0; i < graph->graph->vertex_count; i++)
		is_any |= is_unsized[i] = !graph->words[i].width.is_given;
	return is_any ? is_unsized : NULL;
}

static Answer
answer_question(const Call *call, Question question, Cloud *cloud)
{
	Options options = options_from_jsonb(call_argument(call->fcinfo, 2));
	EdgeCollector collector = {.question = question};

	read_argument_words(call, 0, &collector.builder);
	read_edges(call, &collector);

	WordGraph graph = builder_finish(&collector.builder);

	renumber_links(&collector, &graph);

	Hierarchy hierarchy = {collector.links, find_unsized(&graph)};

	graph.words = measure_words(graph.words, graph.graph->vertex_count, &options);
	return lay_out_required(
		&graph, collector.question == QUESTION_HIERARCHY ? &hierarchy : NULL, &options,
		cloud);
}

static Datum
return_realization(FunctionCallInfo fcinfo, Question question, const char *subject)
{
	Call call = call_begin_rows(fcinfo);
	Cloud cloud;
	Answer answer = answer_question(&call, question, &cloud);

	if (answer.verdict == VERDICT_NO)
		host_fail(ERROR_IMPOSSIBLE, format_string("the %s cannot be realized", subject),
				  answer.reason,
				  "Change the sizes or the edges, or let crown_layout() realize as "
				  "many edges as it can.");
	if (answer.verdict == VERDICT_UNKNOWN)
		host_fail(
			ERROR_LIMIT,
			format_string("no layout of the %s was found within the effort", subject),
			answer.reason,
			"Raise option \"effort\", or let crown_layout() realize as many edges as "
			"it can.");
	return return_cloud_rows(&call, &cloud);
}

Datum
crown_realize(PG_FUNCTION_ARGS)
{
	return return_realization(fcinfo, QUESTION_GRAPH, "graph");
}

Datum
crown_hierarchy(PG_FUNCTION_ARGS)
{
	return return_realization(fcinfo, QUESTION_HIERARCHY, "hierarchy");
}

Datum
crown_realizable(PG_FUNCTION_ARGS)
{
	Call call = call_begin(fcinfo);
	Cloud cloud;
	Answer answer = answer_question(&call, QUESTION_EITHER, &cloud);
	NullableDatum fields[] = {{BoolGetDatum(answer.verdict == VERDICT_YES),
							   answer.verdict == VERDICT_UNKNOWN},
							  text_field(answer.method),
							  text_field(answer.reason)};

	return call_end_record(&call, fields, lengthof(fields));
}
