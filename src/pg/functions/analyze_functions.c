/*
 * crown_analyze() and crown_terms().
 */
#include "postgres.h"

#include "utils/fmgrprotos.h"

#include "pg/calls/text_setup.h"
#include "pg/values/counts_type.h"
#include "pg/values/graph_io.h"
#include "text/analysis/analysis.h"
#include "text/analysis/dispersion.h"
#include "text/summary/counting_options.h"

PG_FUNCTION_INFO_V1(crown_analyze_text);
PG_FUNCTION_INFO_V1(crown_analyze_counts);
PG_FUNCTION_INFO_V1(crown_terms);

typedef WordGraph (*Analyzer)(TextSetup *setup, Datum value);

static WordGraph
analyze_counts_datum(TextSetup *setup, Datum counts)
{
	Summary *summary = summary_from_datum(setup->workspace, counts);

	check_options_of_summary(summary->options, &setup->options);
	return analyze_summary(summary, &setup->options);
}

static Datum
return_graph(FunctionCallInfo fcinfo, Analyzer analyze)
{
	Call call = call_begin(fcinfo);
	TextSetup *setup = begin_text_work(fcinfo, call_argument(fcinfo, 1));
	WordGraph graph =
		PG_ARGISNULL(0) ? (WordGraph){0} : analyze(setup, PG_GETARG_DATUM(0));

	end_text_work(setup);
	return graph.graph ? call_end(&call, graph_to_datum(&call, &graph))
					   : call_end_null(&call);
}

Datum
crown_analyze_text(PG_FUNCTION_ARGS)
{
	return return_graph(fcinfo, analyze_text_datum);
}

Datum
crown_analyze_counts(PG_FUNCTION_ARGS)
{
	return return_graph(fcinfo, analyze_counts_datum);
}

static NullableDatum
rounded_field(double count)
{
	return not_null(DirectFunctionCall1(dtoi8, Float8GetDatum(count)));
}

Datum
crown_terms(PG_FUNCTION_ARGS)
{
	Call call = call_begin_rows(fcinfo);
	TextSetup *setup = begin_text_work(fcinfo, NULL_FIELD);
	const Terms *terms = summary_terms(
		summary_from_datum(setup->workspace, PG_GETARG_DATUM(0)), &setup->options);
	const Dispersion *dispersion = count_dispersion(terms);
	RankedTerms words = choose_terms(terms, weigh_terms(terms, RANKING_TF), INT32_MAX);

	end_text_work(setup);
	for (int32_t i = 0; i < words.count; i++)
	{
		Scope *scope = host_open_scope();
		int32_t term = words.items[i].term;
		NullableDatum fields[] = {
			text_field(words.items[i].text), rounded_field(words.items[i].weight),
			rounded_field((double) dispersion[term].sentences / terms->mass_scale),
			rounded_field((double) dispersion[term].documents / terms->mass_scale)};

		call_return_row(&call, fields, lengthof(fields));
		host_close_scope(scope);
	}
	return call_end_rows(&call);
}
