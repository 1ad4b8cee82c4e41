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
#include "pg/services/postgis.h"
#include "pg/values/ewkb.h"

struct PointFilter
{
	PostGis *postgis;
	Rect bounds;
	Datum polygons;
	FmgrInfo intersects;
};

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

/* The degrees to add to an edge's end, so that the edge takes the short way. */
static double
turn_of_edge(Position from, Position to)
{
	return to.x - from.x > 180 ? -360 : from.x - to.x > 180 ? 360 : 0;
}

/* Continues it east of 180 degrees.  A ring around a pole would not close, and stays.
 */
static void
unwrap_run(Position *points, int32_t count, bool is_ring)
{
	double turns = 0;
	double least = 0;

	for (int32_t i = 1; i < count; i++)
	{
		turns += turn_of_edge(points[i - 1], points[i]);
		least = MIN(least, turns);
	}
	if (is_ring && turns != 0)
		return;
	for (int32_t i = count - 1; i >= 0; i--)
	{
		double turn = i > 0 ? turn_of_edge(points[i - 1], points[i]) : 0;

		points[i].x += turns - least;
		turns -= turn;
	}
}

Geometry
postgis_read_geography(PostGis *postgis, Datum value)
{
	Geometry geometry = read_sent(&postgis->geography_send, value);
	Position *points = geometry.points.items;

	for (int32_t i = 0; i < geometry.rings.count; i++)
		unwrap_run(points + geometry.rings.items[i].first,
				   geometry.rings.items[i].count, true);
	for (int32_t i = 0; i < geometry.lines.count; i++)
		unwrap_run(points + geometry.lines.items[i].first,
				   geometry.lines.items[i].count, false);
	return geometry;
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

static Datum
convert(const PostGis *postgis, const char *name, Oid type, Datum value)
{
	return call_geos(find_function(postgis, name, &type, 1), &value, 1);
}

Geometry
postgis_read_point(PostGis *postgis, Datum value, bool is_geography)
{
	Geometry geometry =
		read_sent(is_geography ? &postgis->geography_send : &postgis->send, value);

	if (geometry.points.count <= 1)
		return geometry;

	/* The edges of a geography take the short way, which may be over the antimeridian.
	 */
	bool wraps = is_geography && rect_width(geometry_bounds(&geometry)) > 180;

	if (is_geography)
		value = convert(postgis, "geometry", postgis->geography_type, value);
	if (wraps)
		value = convert(postgis, "st_shiftlongitude", postgis->type, value);
	geometry = postgis_read(
		postgis, convert(postgis, "st_pointonsurface", postgis->type, value));
	if (wraps && geometry.points.count > 0 && geometry.points.items->x > 180)
		geometry.points.items->x -= 360;
	return geometry;
}

PointFilter *
point_filter_create(PostGis *postgis, const Geometry *polygons)
{
	PointFilter *filter = NEW(PointFilter);
	Oid types[] = {postgis->type, postgis->type};
	Geometry all = *polygons;

	all.type = GEOMETRY_MULTIPOLYGON;
	filter->postgis = postgis;
	filter->bounds = geometry_bounds(&all);
	filter->polygons = postgis_write(postgis, &all);
	fmgr_info(find_function(postgis, "st_intersects", types, lengthof(types)),
			  &filter->intersects);
	return filter;
}

bool
point_filter_admits(PointFilter *filter, const Geometry *point)
{
	Position at = point->points.items[0];

	if (at.x < filter->bounds.left || at.x > filter->bounds.right ||
		at.y < filter->bounds.bottom || at.y > filter->bounds.top)
		return false;

	Scope *scope = host_open_scope();
	Geometry plain = geometry_of_rect((Rect){at.x, at.y, at.x, at.y}, point->srid);
	bool intersects = DatumGetBool(FunctionCall2(
		&filter->intersects, filter->polygons, postgis_write(filter->postgis, &plain)));

	host_close_scope(scope);
	return intersects;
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
