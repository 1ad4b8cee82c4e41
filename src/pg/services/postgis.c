#include "postgres.h"

#include "access/xact.h"
#include "catalog/pg_proc.h"
#include "catalog/pg_type.h"
#include "executor/spi.h"
#include "lib/stringinfo.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"
#include "utils/syscache.h"

#include "geometry/longitudes.h"
#include "pg/compat.h"
#include "pg/services/postgis.h"
#include "pg/values/ewkb.h"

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
	postgis->geography_type =
		GetSysCacheOid2(TYPENAMENSP, Anum_pg_type_oid, CStringGetDatum("geography"),
						ObjectIdGetDatum(postgis->schema));
	if (OidIsValid(postgis->geography_type))
	{
		getTypeBinaryOutputInfo(postgis->geography_type, &function, &is_varlena);
		fmgr_info(function, &postgis->geography_send);
	}
	return postgis;
}

static Geometry
read_sent(FmgrInfo *send, Datum value)
{
	const bytea *bytes = SendFunctionCall(send, value);

	return ewkb_read(VARDATA(bytes), VARSIZE(bytes) - VARHDRSZ);
}

Geometry
postgis_read(PostGis *postgis, Datum value)
{
	return read_sent(&postgis->send, value);
}

Geometry
postgis_read_geography(PostGis *postgis, Datum value)
{
	Geometry geography = read_sent(&postgis->geography_send, value);

	return unwrap_geography(&geography);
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

/* Its polygons, or else its line of most points. */
static Geometry
main_part(Geometry geometry)
{
	Ring longest = {0};

	geometry.type = GEOMETRY_MULTIPOLYGON;
	if (geometry.rings.count > 0)
		return geometry;
	for (int32_t i = 0; i < geometry.lines.count; i++)
		if (geometry.lines.items[i].count > longest.count)
			longest = geometry.lines.items[i];
	return (Geometry){
		.type = longest.count > 1 ? GEOMETRY_LINE : GEOMETRY_POINT,
		geometry.srid,
		{geometry.points.items + longest.first, longest.count, longest.count}};
}

Geometry
postgis_read_point(PostGis *postgis, Datum value, bool is_geography)
{
	Geometry geometry =
		read_sent(is_geography ? &postgis->geography_send : &postgis->send, value);

	if (geometry.points.count <= 1)
		return geometry;

	if (is_geography)
	{
		geometry = main_part(unwrap_geography(&geometry));
		value = postgis_write(postgis, &geometry);
	}
	geometry = postgis_read(
		postgis,
		call_geos(find_function(postgis, "st_pointonsurface", &postgis->type, 1),
				  &value, 1));
	if (is_geography && geometry.points.count > 0)
		geometry.points.items->x = longitude_near(geometry.points.items->x, 0);
	return geometry;
}

void
postgis_transform(PostGis *postgis, Position *points, int32_t count, int32_t from,
				  int32_t to)
{
	Scope *scope = host_open_scope();
	Oid types[] = {postgis->type, INT4OID};
	Geometry line = {.type = count > 1 ? GEOMETRY_LINE : GEOMETRY_POINT,
					 from,
					 {points, count, count}};

	line = postgis_read(
		postgis,
		OidFunctionCall2(find_function(postgis, "st_transform", types, lengthof(types)),
						 postgis_write(postgis, &line), Int32GetDatum(to)));
	if (line.points.count != count)
		host_fail(ERROR_INVALID_VALUE,
				  format_string("a point has no place in SRID %d", to), NULL, NULL);
	copy_bytes(points, line.points.items, (size_t) count * sizeof(Position));
	host_close_scope(scope);
	host_check_interrupts();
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
