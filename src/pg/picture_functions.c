/*
 * crown_png() and crown_svg().
 */
#include "postgres.h"

#include "pg/cloud_io.h"
#include "pg/jsonb_options.h"
#include "pg/strings.h"
#include "render/formats.h"

PG_FUNCTION_INFO_V1(crown_png);
PG_FUNCTION_INFO_V1(crown_svg);

static Datum
return_picture(FunctionCallInfo fcinfo, RenderFunction *render, bool is_text)
{
	Call call = call_begin(fcinfo);
	Options options = options_from_jsonb(call_argument(fcinfo, 1));

	if (PG_ARGISNULL(0))
		return call_end_null(&call);

	Cloud cloud = cloud_from_array(&call, PG_GETARG_DATUM(0));
	Bytes picture = render(scene_create(&cloud, &options));

	return call_end(&call, is_text ? utf8_to_text(picture.data)
								   : bytes_to_varlena(picture.data, picture.length));
}

Datum
crown_png(PG_FUNCTION_ARGS)
{
	return return_picture(fcinfo, render_png, false);
}

Datum
crown_svg(PG_FUNCTION_ARGS)
{
	return return_picture(fcinfo, render_svg, true);
}
