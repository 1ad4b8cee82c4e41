/*
 * The functions that say what is on offer.
 */
#include "postgres.h"

#include "utils/builtins.h"

#include "base/sort.h"
#include "font/faces.h"
#include "layout/solvers/solvers.h"
#include "pg/values/graph_io.h"
#include "pg/values/strings.h"

PG_FUNCTION_INFO_V1(crown_solvers);
PG_FUNCTION_INFO_V1(crown_options);
PG_FUNCTION_INFO_V1(crown_fonts);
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
crown_fonts(PG_FUNCTION_ARGS)
{
	Call call = call_begin_rows(fcinfo);
	const FcFontSet *fonts = list_fonts();
	const char **names = NEW_ARRAY(const char *, fonts->nfont);
	int32_t *order = ascending_indexes(fonts->nfont);

	for (int i = 0; i < fonts->nfont; i++)
	{
		const char *style = font_property(fonts->fonts[i], FC_STYLE);

		names[i] = format_string("%s%s%s", font_property(fonts->fonts[i], FC_FAMILY),
								 *style != '\0' ? ":style=" : "", style);
	}
	sort_indexes(order, fonts->nfont, string_precedes, names);
	for (int i = 0; i < fonts->nfont; i++)
	{
		const FcPattern *font = fonts->fonts[order[i]];

		if ((i > 0 && !string_precedes(order[i - 1], order[i], names)) ||
			try_from_utf8(names[order[i]]) == NULL)
			continue;

		NullableDatum fields[] = {text_field(names[order[i]]),
								  text_field(font_property(font, FC_FAMILY)),
								  text_field(font_property(font, FC_STYLE))};

		call_return_row(&call, fields, lengthof(fields));
	}
	return call_end_rows(&call);
}

Datum
crown_version(PG_FUNCTION_ARGS)
{
	PG_RETURN_TEXT_P(cstring_to_text(CROWN_VERSION));
}
