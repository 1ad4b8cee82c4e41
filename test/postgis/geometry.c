/*
 * A stand-in for PostGIS's geometry, for servers that have none.  A value is EWKB in
 * two dimensions, in the byte order of the machine.  It shares no code with crown.
 */
#include "postgres.h"

#include <math.h>

#include "catalog/pg_type.h"
#include "libpq/pqformat.h"
#include "utils/array.h"
#include "utils/builtins.h"
#include "utils/geo_decls.h"

#include "pg/compat.h"

PG_MODULE_MAGIC;

#define HAS_SRID 0x20000000U

enum
{
	KIND_POINT = 1,
	KIND_LINE = 2,
	KIND_POLYGON = 3,
	KIND_MULTIPOLYGON = 6,
	KIND_CURVE = 8
};

static const char *const kind_names[] = {[KIND_POINT] = "POINT",
										 [KIND_LINE] = "LINESTRING",
										 [KIND_POLYGON] = "POLYGON",
										 [KIND_MULTIPOLYGON] = "MULTIPOLYGON",
										 [KIND_CURVE] = "CIRCULARSTRING"};

typedef struct Contents
{
	uint32 kind;
	uint32 srid;
	int count;
	Point *points;
} Contents;

static bool
skip(const char **text, const char *token)
{
	*text += strspn(*text, " \n");
	if (pg_strncasecmp(*text, token, strlen(token)) != 0)
		return false;
	*text += strlen(token);
	return true;
}

static void
expect(bool is_met)
{
	if (!is_met)
		ereport(ERROR, errmsg("this needs the real PostGIS"),
				errhint("Add the test to test/postgis/needed_by."));
}

static void
put_integer(StringInfo out, uint32 value)
{
	appendBinaryStringInfo(out, (const char *) &value, sizeof value);
}

static void
put_header(StringInfo out, uint32 kind, uint32 srid)
{
	const uint16 one = 1;

	appendStringInfoChar(out, *(const char *) &one);
	put_integer(out, srid == 0 ? kind : kind | HAS_SRID);
	if (srid != 0)
		put_integer(out, srid);
}

static void
parse_point(const char **text, StringInfo out)
{
	for (int axis = 0; axis < 2; axis++)
	{
		char *end;
		double value = strtod(*text, &end);

		expect(end != *text);
		appendBinaryStringInfo(out, (const char *) &value, sizeof value);
		*text = end;
	}
}

static void
parse_list(const char **text, StringInfo out, uint32 kind)
{
	int count_at = out->len;
	uint32 count = 0;

	put_integer(out, 0);
	if (skip(text, "EMPTY"))
		return;
	expect(skip(text, "("));
	do
	{
		if (kind == KIND_MULTIPOLYGON)
		{
			put_header(out, KIND_POLYGON, 0);
			parse_list(text, out, KIND_POLYGON);
		}
		else if (kind == KIND_POLYGON)
			parse_list(text, out, KIND_LINE);
		else
			parse_point(text, out);
		count++;
	} while (skip(text, ","));
	expect(skip(text, ")"));
	memcpy(out->data + count_at, &count, sizeof count);
}

static void
parse_wkt(const char *text, StringInfo out)
{
	uint32 srid = 0;
	uint32 kind = 0;

	if (skip(&text, "SRID="))
	{
		char *end;

		srid = (uint32) strtoul(text, &end, 10);
		text = end;
		expect(skip(&text, ";"));
	}
	while (kind_names[kind] == NULL || !skip(&text, kind_names[kind]))
		expect(++kind < lengthof(kind_names));
	put_header(out, kind, srid);
	if (kind != KIND_POINT)
		parse_list(&text, out, kind);
	else
	{
		if (skip(&text, "EMPTY"))
			text = "(NaN NaN)";
		expect(skip(&text, "("));
		parse_point(&text, out);
		expect(skip(&text, ")"));
	}
}

PG_FUNCTION_INFO_V1(geometry_in);

Datum
geometry_in(PG_FUNCTION_ARGS)
{
	const char *text = PG_GETARG_CSTRING(0);
	StringInfoData out;

	pq_begintypsend(&out);
	if (text[0] == '0')
	{
		enlargeStringInfo(&out, (int) strlen(text));
		out.len += (int) hex_decode(text, strlen(text), out.data + out.len);
	}
	else
		parse_wkt(text, &out);
	PG_RETURN_BYTEA_P(pq_endtypsend(&out));
}

PG_FUNCTION_INFO_V1(geometry_out);

Datum
geometry_out(PG_FUNCTION_ARGS)
{
	const bytea *value = PG_GETARG_BYTEA_PP(0);
	char *text = palloc0(2 * VARSIZE_ANY_EXHDR(value) + 1);

	hex_encode(VARDATA_ANY(value), VARSIZE_ANY_EXHDR(value), text);
	for (char *digit = text; *digit; digit++)
		*digit = (char) pg_ascii_toupper(*digit);
	PG_RETURN_CSTRING(text);
}

static uint32
get_integer(StringInfo in)
{
	uint32 value;

	pq_copymsgbytes(in, (char *) &value, sizeof value);
	return value;
}

static uint32
get_header(StringInfo in, Contents *contents)
{
	pq_getmsgbyte(in);

	uint32 kind = get_integer(in);

	if (kind & HAS_SRID)
		contents->srid = get_integer(in);
	return kind & ~HAS_SRID;
}

static void
get_points(StringInfo in, uint32 kind, Contents *contents)
{
	if (kind == KIND_POINT)
	{
		pq_copymsgbytes(in, (char *) &contents->points[contents->count++],
						sizeof(Point));
		return;
	}
	for (uint32 left = get_integer(in); left > 0; left--)
		if (kind == KIND_LINE || kind == KIND_CURVE)
			get_points(in, KIND_POINT, contents);
		else
			get_points(in, kind == KIND_POLYGON ? KIND_LINE : get_header(in, contents),
					   contents);
}

static Contents
contents_of(Datum datum)
{
	bytea *value = DatumGetByteaPP(datum);
	StringInfoData in = {.data = VARDATA_ANY(value),
						 .len = (int) VARSIZE_ANY_EXHDR(value)};
	Contents contents = {.points = palloc(in.len)};

	contents.kind = get_header(&in, &contents);
	get_points(&in, contents.kind, &contents);
	return contents;
}

static BOX
extent_of(const Contents *contents)
{
	BOX box = {.high = {-INFINITY, -INFINITY}, .low = {INFINITY, INFINITY}};

	for (int i = 0; i < contents->count; i++)
	{
		Point point = contents->points[i];

		box.low = (Point){Min(box.low.x, point.x), Min(box.low.y, point.y)};
		box.high = (Point){Max(box.high.x, point.x), Max(box.high.y, point.y)};
	}
	return box;
}

/* Refuses all but points and boxes, for which an answer from the extent would be wrong.
 */
static BOX
exact_box_of(Datum datum)
{
	Contents contents = contents_of(datum);
	BOX box = extent_of(&contents);

	expect(contents.kind == KIND_POINT ||
		   (contents.kind == KIND_POLYGON && contents.count == 5));
	for (int i = 0; i < contents.count; i++)
	{
		Point point = contents.points[i];

		expect((point.x == box.low.x || point.x == box.high.x) &&
			   (point.y == box.low.y || point.y == box.high.y));
	}
	return box;
}

PG_FUNCTION_INFO_V1(geometry_type);

Datum
geometry_type(PG_FUNCTION_ARGS)
{
	uint32 kind = contents_of(PG_GETARG_DATUM(0)).kind;

	expect(kind < lengthof(kind_names) && kind_names[kind] != NULL);
	PG_RETURN_TEXT_P(cstring_to_text(kind_names[kind]));
}

PG_FUNCTION_INFO_V1(geometry_srid);

Datum
geometry_srid(PG_FUNCTION_ARGS)
{
	PG_RETURN_UINT32(contents_of(PG_GETARG_DATUM(0)).srid);
}

PG_FUNCTION_INFO_V1(geometry_points);

Datum
geometry_points(PG_FUNCTION_ARGS)
{
	Contents contents = contents_of(PG_GETARG_DATUM(0));
	ArrayBuildState *points = initArrayResult(POINTOID, CurrentMemoryContext, false);

	for (int i = 0; i < contents.count; i++)
		accumArrayResult(points, PointPGetDatum(&contents.points[i]), false, POINTOID,
						 CurrentMemoryContext);
	return makeArrayResult(points, CurrentMemoryContext);
}

PG_FUNCTION_INFO_V1(geometry_extent);

Datum
geometry_extent(PG_FUNCTION_ARGS)
{
	Contents contents = contents_of(PG_GETARG_DATUM(0));
	BOX *box = palloc(sizeof(BOX));

	if (contents.count == 0)
		PG_RETURN_NULL();
	*box = extent_of(&contents);
	PG_RETURN_BOX_P(box);
}

PG_FUNCTION_INFO_V1(geometry_gap);

Datum
geometry_gap(PG_FUNCTION_ARGS)
{
	BOX a = exact_box_of(PG_GETARG_DATUM(0));
	BOX b = exact_box_of(PG_GETARG_DATUM(1));
	Point *gap = palloc(sizeof(Point));

	gap->x = Max(a.low.x - b.high.x, b.low.x - a.high.x);
	gap->y = Max(a.low.y - b.high.y, b.low.y - a.high.y);
	PG_RETURN_POINT_P(gap);
}
