/*
 * The type crown_model, crown_theme_list(), crown_theme_of() and crown_theme_scores().
 */
#include "postgres.h"

#include "catalog/pg_type.h"
#include "utils/array.h"

#include "pg/calls/model_setup.h"
#include "pg/compat.h"
#include "pg/values/graph_io.h"
#include "pg/values/stored_value.h"
#include "pg/values/strings.h"

PG_FUNCTION_INFO_V1(crown_model_in);
PG_FUNCTION_INFO_V1(crown_model_out);
PG_FUNCTION_INFO_V1(crown_model_receive);
PG_FUNCTION_INFO_V1(crown_model_send);
PG_FUNCTION_INFO_V1(crown_theme_list);
PG_FUNCTION_INFO_V1(crown_theme_of);
PG_FUNCTION_INFO_V1(crown_theme_scores);

Datum
crown_model_in(PG_FUNCTION_ARGS)
{
	return stored_value_in(fcinfo, &model_type, check_model);
}

Datum
crown_model_out(PG_FUNCTION_ARGS)
{
	return stored_value_out(fcinfo);
}

Datum
crown_model_receive(PG_FUNCTION_ARGS)
{
	return stored_value_receive(fcinfo, check_model);
}

Datum
crown_model_send(PG_FUNCTION_ARGS)
{
	PG_RETURN_BYTEA_P(PG_GETARG_BYTEA_P_COPY(0));
}

static Datum
form_words(const StringList *words)
{
	Datum *elements = NEW_ARRAY(Datum, words->count);

	for (int32_t i = 0; i < words->count; i++)
		elements[i] = utf8_to_text(words->items[i]);
	return PointerGetDatum(
		construct_array(elements, words->count, TEXTOID, -1, false, TYPALIGN_INT));
}

Datum
crown_theme_list(PG_FUNCTION_ARGS)
{
	Call call = call_begin_rows(fcinfo);
	const Model *model = model_from_datum(PG_GETARG_DATUM(0));

	for (int32_t i = 0; i < model->themes.count; i++)
	{
		const Theme *theme = &model->themes.items[i];
		NullableDatum fields[] = {not_null(Int32GetDatum(i + 1)),
								  text_field(theme->label),
								  not_null(Int64GetDatum((int64) theme->documents)),
								  not_null(form_words(&theme->words))};

		call_return_row(&call, fields, lengthof(fields));
	}
	return call_end_rows(&call);
}

Datum
crown_theme_of(PG_FUNCTION_ARGS)
{
	double scores[MAX_THEMES];
	const Model *model =
		score_text_datum(fcinfo, PG_GETARG_DATUM(0), PG_GETARG_DATUM(1), scores);
	int32_t theme = fitting_theme(model, scores);

	if (theme == NO_THEME)
		PG_RETURN_NULL();
	PG_RETURN_INT32(theme + 1);
}

Datum
crown_theme_scores(PG_FUNCTION_ARGS)
{
	Call call = call_begin_rows(fcinfo);
	double scores[MAX_THEMES];
	const Model *model =
		score_text_datum(fcinfo, PG_GETARG_DATUM(0), PG_GETARG_DATUM(1), scores);

	for (int32_t i = 0; i < model->themes.count; i++)
	{
		NullableDatum fields[] = {not_null(Int32GetDatum(i + 1)),
								  not_null(Float8GetDatum(scores[i]))};

		call_return_row(&call, fields, lengthof(fields));
	}
	return call_end_rows(&call);
}
