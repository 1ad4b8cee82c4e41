/*
 * crown_layout_agg().
 */
#include "postgres.h"

#include "graph/joined_rows.h"
#include "pg/calls/request.h"
#include "pg/values/cloud_io.h"
#include "pg/values/strings.h"

PG_FUNCTION_INFO_V1(crown_layout_step);
PG_FUNCTION_INFO_V1(crown_layout_final);

enum
{
	ARGUMENT_STATE,
	ARGUMENT_WORD,
	ARGUMENT_WIDTH,
	ARGUMENT_HEIGHT,
	ARGUMENT_RELATED,
	ARGUMENT_PROFIT,
	ARGUMENT_TAIL
};

typedef struct LayoutState
{
	KeptTail tail;
	Request request;
	JoinedRows rows;
} LayoutState;

static const char *
text_argument(FunctionCallInfo fcinfo, int number)
{
	return PG_ARGISNULL(number) ? NULL : text_to_utf8(PG_GETARG_DATUM(number));
}

static OptionalNumber
number_argument(FunctionCallInfo fcinfo, int number)
{
	return PG_ARGISNULL(number) ? (OptionalNumber){0}
								: given_number(PG_GETARG_FLOAT8(number));
}

Datum
crown_layout_step(PG_FUNCTION_ARGS)
{
	LayoutState *state = PG_ARGISNULL(ARGUMENT_STATE)
							 ? NULL
							 : (LayoutState *) PG_GETARG_POINTER(ARGUMENT_STATE);
	Word word = {.text = text_argument(fcinfo, ARGUMENT_WORD),
				 .width = number_argument(fcinfo, ARGUMENT_WIDTH),
				 .height = number_argument(fcinfo, ARGUMENT_HEIGHT)};
	const char *related = text_argument(fcinfo, ARGUMENT_RELATED);
	Tail tail = tail_of_call(fcinfo, ARGUMENT_TAIL);

	if (state)
		tail_check_same(&state->tail, &tail);

	MemoryContext caller = MemoryContextSwitchTo(aggregate_context(fcinfo));

	if (state == NULL)
	{
		state = NEW(LayoutState);
		state->tail = keep_tail(&tail);
		tail.arguments[TAIL_SHAPE] = state->tail.arguments[TAIL_SHAPE].value;
		state->request = request_from_tail(&tail);
	}
	joined_rows_add(&state->rows, &word, related,
					number_argument(fcinfo, ARGUMENT_PROFIT).value);
	MemoryContextSwitchTo(caller);
	PG_RETURN_POINTER(state);
}

Datum
crown_layout_final(PG_FUNCTION_ARGS)
{
	const LayoutState *state = (LayoutState *) PG_GETARG_POINTER(0);
	Call call = call_begin(fcinfo);
	WordGraph graph = joined_rows_graph(&state->rows);
	Cloud cloud = fulfil_request(&call, &state->request, &graph);

	return return_cloud_array(&call, &cloud);
}
