/*
 * crown_revise().
 */
#include "postgres.h"

#include "layout/inheritance.h"
#include "layout/revision.h"
#include "pg/calls/request.h"
#include "pg/values/cloud_io.h"
#include "pg/values/graph_io.h"
#include "pg/values/strings.h"

PG_FUNCTION_INFO_V1(crown_revise);

/* No error: a word may leave a dashboard's graph on any day. */
static void
notice_idle_pins(StringList pinned, const Cloud *previous, const WordGraph *graph)
{
	Names boxes = {0};
	Names held = {0};
	const Heir *heirs = find_heirs(previous, graph, (StringList){0});

	for (int32_t i = 0; i < previous->count; i++)
		names_add(&boxes, previous->words[i].text, strlen(previous->words[i].text));
	for (int32_t i = 0; i < graph->graph->vertex_count; i++)
	{
		if (heirs[i].former == NULL)
			continue;
		names_add(&held, graph->words[i].text, strlen(graph->words[i].text));
		names_add(&held, heirs[i].former->text, strlen(heirs[i].former->text));
	}
	for (int32_t i = 0; i < pinned.count; i++)
	{
		const char *word = pinned.items[i];
		bool has_box = names_find(&boxes, word, strlen(word)) >= 0;

		if (names_find(&held, word, strlen(word)) < 0)
			ereport(NOTICE, has_box ? errmsg("pinned word \"%s\" is not in the graph",
											 from_utf8(word))
									: errmsg("pinned word \"%s\" has no previous box",
											 from_utf8(word)));
		host_check_interrupts();
	}
}

static bool
shares_word(const Cloud *previous, const WordGraph *graph)
{
	Names boxes = {0};

	for (int32_t i = 0; i < previous->count; i++)
		names_add(&boxes, previous->words[i].text, strlen(previous->words[i].text));
	for (int32_t i = 0; i < graph->graph->vertex_count; i++)
		if (names_find(&boxes, graph->words[i].text, strlen(graph->words[i].text)) >= 0)
			return true;
	return false;
}

Datum
crown_revise(PG_FUNCTION_ARGS)
{
	Call call = call_begin_rows(fcinfo);
	Request request = request_from_tail(
		&(Tail){{NULL_FIELD, call_argument(fcinfo, 2), call_argument(fcinfo, 3)}});

	if (PG_ARGISNULL(1))
		return call_end_rows(&call);

	WordGraph graph = graph_from_datum(&call, PG_GETARG_DATUM(1));
	Cloud previous =
		PG_ARGISNULL(0) ? (Cloud){0} : cloud_from_array(&call, PG_GETARG_DATUM(0));
	Cloud cloud;

	notice_idle_pins(request.options.pinned, &previous, &graph);
	if (shares_word(&previous, &graph))
	{
		const Shape *shape =
			request.shape.isnull ? NULL : read_shape(&call, request.shape.value);

		if (shape == NULL)
			notice_idle_options(&request.options, previous.srid != 0);
		cloud = revise_cloud(&previous, &graph, &request.options, shape);
		notice_left_out(cloud.left_out, graph.graph->vertex_count);
	}
	else
		cloud = fulfil_request(&call, &request, &graph);
	return return_cloud_rows(&call, &cloud);
}
