/*
 * The functions that say what is on offer.
 */
#include "postgres.h"

#include "utils/builtins.h"

#include "layout/solvers/solvers.h"
#include "pg/graph_io.h"

PG_FUNCTION_INFO_V1(crown_solvers);
PG_FUNCTION_INFO_V1(crown_options);
PG_FUNCTION_INFO_V1(crown_version);

Datum
crown_solvers(PG_FUNCTION_ARGS)
{
	Call call = call_begin_rows(fcinfo);

	for (const Solver *solver = solvers; solver < solvers + solver_count; solver++)
	{
		NullableDatum fields[] = {
			text_field(solver->name), text_field(solver->guarantee),
			text_field(solver->graphs), not_null(Int32GetDatum(solver->max_words)),
			text_field(solver->help)};

		call_return_row(&call, fields, lengthof(fields));
	}
	return call_end_rows(&call);
}

Datum
crown_options(PG_FUNCTION_ARGS)
{
	Call call = call_begin_rows(fcinfo);

	for (int32_t i = 0; i < option_count; i++)
	{
		const OptionDefinition *option = &option_definitions[i];
		NullableDatum fields[] = {
			text_field(option->name), text_field(option->stage),
			not_null(DirectFunctionCall1(jsonb_in, CStringGetDatum(option->fallback))),
			text_field(option_domain(option)), text_field(option->help)};

		call_return_row(&call, fields, lengthof(fields));
	}
	return call_end_rows(&call);
}

Datum
crown_version(PG_FUNCTION_ARGS)
{
	PG_RETURN_TEXT_P(cstring_to_text(CROWN_VERSION));
}
