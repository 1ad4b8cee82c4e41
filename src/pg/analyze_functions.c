/*
 * crown_analyze().
 */
#include "postgres.h"

#include "pg/counts_type.h"
#include "pg/graph_io.h"
#include "pg/jsonb_options.h"
#include "pg/strings.h"
#include "text/analysis.h"
#include "text/counting_options.h"

PG_FUNCTION_INFO_V1(crown_analyze_text);
PG_FUNCTION_INFO_V1(crown_analyze_counts);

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

Datum
crown_analyze_counts(PG_FUNCTION_ARGS)
{
	Call call = call_begin(fcinfo);
	Options options = options_from_jsonb(call_argument(fcinfo, 1));

	if (PG_ARGISNULL(0))
		return call_end_null(&call);

	const Counts *counts = merge_stored_counts(NULL, PG_GETARG_BYTEA_PP(0));
	CountingOptions wanted = normal_counting_options(&options.counting);
	const char *differing = find_differing_option(&counts->options, &wanted, &options);

	if (differing)
		ereport(
			ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
			errmsg("the summary was made with another value of option \"%s\"",
				   differing),
			errhint(
				"Give this option to crown_counts_agg(), where the text is counted."));

	WordGraph graph = analyze_counts(counts, &options);

	return call_end(&call, graph_to_datum(&call, &graph));
}
