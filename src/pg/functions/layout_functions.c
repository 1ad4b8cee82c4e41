/*
 * crown_layout() and crown_cloud().
 */
#include "postgres.h"

#include "pg/calls/text_setup.h"
#include "pg/values/cloud_io.h"
#include "pg/values/graph_io.h"

PG_FUNCTION_INFO_V1(crown_layout_relations);
PG_FUNCTION_INFO_V1(crown_layout_graph);
PG_FUNCTION_INFO_V1(crown_cloud);

static Request
request_of_call(FunctionCallInfo fcinfo, int first_argument)
{
	Tail tail = tail_of_call(fcinfo, first_argument);

	return request_from_tail(&tail);
}

static Datum
return_layout(const Call *call, const Request *request, WordGraph graph)
{
	Cloud cloud = fulfil_request(call, request, &graph);

	return return_cloud_rows(call, &cloud);
}

Datum
crown_layout_relations(PG_FUNCTION_ARGS)
{
	Call call = call_begin_rows(fcinfo);
	Request request = request_of_call(fcinfo, 2);
	WordGraphBuilder builder = {0};
	RowReader profits = profit_reader(&builder);

	read_argument_words(&call, 0, &builder);
	if (!PG_ARGISNULL(1))
		read_argument_rows(&call, 1, &profits);
	return return_layout(&call, &request, builder_finish(&builder));
}

Datum
crown_layout_graph(PG_FUNCTION_ARGS)
{
	Call call = call_begin_rows(fcinfo);
	Request request = request_of_call(fcinfo, 1);

	if (PG_ARGISNULL(0))
		return call_end_rows(&call);
	return return_layout(&call, &request, graph_from_datum(&call, PG_GETARG_DATUM(0)));
}

Datum
crown_cloud(PG_FUNCTION_ARGS)
{
	Call call = call_begin_rows(fcinfo);
	TextSetup *setup = begin_text_work(fcinfo, call_argument(fcinfo, 2));
	Request request = {solver_of_argument(call_argument(fcinfo, 1)), setup->options,
					   call_argument(fcinfo, 3)};
	WordGraph graph = PG_ARGISNULL(0) ? (WordGraph){0}
									  : analyze_text_datum(setup, PG_GETARG_DATUM(0));

	end_text_work(setup);
	return graph.graph ? return_layout(&call, &request, graph) : call_end_rows(&call);
}
