/*
 * crown_analyze().
 */
#include "postgres.h"

#include "pg/graph_io.h"
#include "pg/jsonb_options.h"
#include "pg/strings.h"
#include "text/analysis.h"

PG_FUNCTION_INFO_V1(crown_analyze_text);

Datum
crown_analyze_text(PG_FUNCTION_ARGS)
{
	Call call = call_begin(fcinfo);
	Options options = options_from_jsonb(call_argument(fcinfo, 1));
	size_t length;

	if (PG_ARGISNULL(0))
		return call_end_null(&call);

	const char *body = text_bytes_as_utf8(PG_GETARG_DATUM(0), &length);
	WordGraph graph = analyze_text(body, length, &options);

	return call_end(&call, graph_to_datum(&call, &graph));
}
