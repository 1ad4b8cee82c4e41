#include "postgres.h"

#include "lib/stringinfo.h"
#include "utils/lsyscache.h"

#include "pg/ewkb.h"
#include "pg/postgis.h"

PostGis *
postgis_open(const Call *call)
{
	PostGis *postgis = NEW(PostGis);
	Oid box_relation = get_typ_typrelid(call_find_type(call, "crown_box"));
	Oid function;
	Oid parameter;
	bool is_varlena;

	postgis->type = get_atttype(box_relation, get_attnum(box_relation, "geom"));
	getTypeBinaryOutputInfo(postgis->type, &function, &is_varlena);
	fmgr_info(function, &postgis->send);
	getTypeBinaryInputInfo(postgis->type, &function, &parameter);
	fmgr_info(function, &postgis->receive);
	return postgis;
}

Geometry
postgis_read(PostGis *postgis, Datum value)
{
	const bytea *bytes = SendFunctionCall(&postgis->send, value);

	return ewkb_read(VARDATA(bytes), VARSIZE(bytes) - VARHDRSZ);
}

Datum
postgis_write(PostGis *postgis, const Geometry *geometry)
{
	Bytes bytes = ewkb_write(geometry);
	StringInfoData message = {.data = bytes.data,
							  .len = (int) bytes.length,
							  .maxlen = (int) bytes.length + 1};

	return ReceiveFunctionCall(&postgis->receive, &message, postgis->type, -1);
}
