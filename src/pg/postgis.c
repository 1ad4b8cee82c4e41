#include "postgres.h"

#include "access/xact.h"
#include "catalog/pg_proc.h"
#include "catalog/pg_type.h"
#include "executor/spi.h"
#include "lib/stringinfo.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"
#include "utils/syscache.h"

#include "pg/compat.h"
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
	postgis->schema = get_func_namespace(function);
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

/* By its exact signature, so that nobody else's function can stand in. */
static Oid
find_function(const PostGis *postgis, const char *name, const Oid *types, int count)
{
	Oid function =
		GetSysCacheOid3(PROCNAMEARGSNSP, Anum_pg_proc_oid, CStringGetDatum(name),
						PointerGetDatum(buildoidvector(types, count)),
						ObjectIdGetDatum(postgis->schema));

	if (!OidIsValid(function))
		ereport(ERROR, errcode(ERRCODE_UNDEFINED_FUNCTION),
				errmsg("PostGIS has no function %s()", name),
				errhint("Install PostGIS 3."));
	return function;
}

/* PostGIS reports any interrupt of GEOS as a user's request, even a timeout. */
static Datum
call_geos(Oid function, const Datum *arguments, int count)
{
	volatile Datum result = 0;

	PG_TRY();
	{
		result = count == 1 ? OidFunctionCall1(function, arguments[0])
							: OidFunctionCall3(function, arguments[0], arguments[1],
											   arguments[2]);
	}
	PG_CATCH();
	{
		host_check_interrupts();
		PG_RE_THROW();
	}
	PG_END_TRY();
	return result;
}

Datum
postgis_repair(const PostGis *postgis, Datum value)
{
	return call_geos(find_function(postgis, "st_makevalid", &postgis->type, 1), &value,
					 1);
}

Datum
postgis_dissolve(const PostGis *postgis, Datum value)
{
	Oid types[] = {postgis->type, FLOAT8OID, TEXTOID};
	Datum arguments[] = {value, Float8GetDatum(0), CStringGetTextDatum("")};

	return call_geos(find_function(postgis, "st_buffer", types, lengthof(types)),
					 arguments, lengthof(arguments));
}

static bool
look_up_srid(const PostGis *postgis, int32_t srid)
{
	const char *query = psprintf(
		"SELECT proj4text, srtext FROM %s WHERE srid OPERATOR(pg_catalog.=) %d",
		quote_qualified_identifier(get_namespace_name(postgis->schema),
								   "spatial_ref_sys"),
		srid);
	bool is_geographic = false;

	SPI_connect();
	if (SPI_execute(query, true, 1) == SPI_OK_SELECT && SPI_processed == 1)
	{
		const char *proj =
			SPI_getvalue(SPI_tuptable->vals[0], SPI_tuptable->tupdesc, 1);
		const char *wkt = SPI_getvalue(SPI_tuptable->vals[0], SPI_tuptable->tupdesc, 2);

		is_geographic = (proj && strstr(proj, "+proj=longlat")) ||
						(wkt && strncmp(wkt, "GEOG", 4) == 0);
	}
	SPI_finish();
	return is_geographic;
}

bool
postgis_is_geographic(const PostGis *postgis, int32_t srid)
{
	/* crown_glyphs() asks for every row, so the answer is kept for the statement. */
	static TimestampTz known_in;
	static int32_t known_srid;
	static bool is_geographic;

	if (srid == 0)
		return false;
	if (srid != known_srid || known_in != GetCurrentStatementStartTimestamp())
	{
		is_geographic = look_up_srid(postgis, srid);
		known_srid = srid;
		known_in = GetCurrentStatementStartTimestamp();
	}
	return is_geographic;
}
