#include "pg/values/ewkb.h"

#include <math.h>
#include <string.h>

#define HAS_Z 0x80000000U
#define HAS_M 0x40000000U
#define HAS_SRID 0x20000000U
#define TYPE_BITS 0x0FFFFFFFU

#define NATIVE_ORDER (__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ ? 1 : 0)

/* Beyond this, areas would overflow. */
#define MAX_COORDINATE 1e150

typedef struct Reader
{
	const char *next;
	size_t unread;
	bool is_swapped;
	int extra_dimensions;
	Geometry geometry;
} Reader;

static void
read_bytes(Reader *reader, void *target, size_t size)
{
	if (size > reader->unread)
		host_fail(ERROR_INVALID_VALUE, "a geometry ends too early", NULL, NULL);
	for (size_t i = 0; i < size; i++)
		((char *) target)[reader->is_swapped ? size - 1 - i : i] = reader->next[i];
	reader->next += size;
	reader->unread -= size;
}

static uint32_t
read_number(Reader *reader)
{
	uint32_t number;

	read_bytes(reader, &number, sizeof(number));
	return number;
}

static void
read_point(Reader *reader, bool may_be_empty)
{
	double values[4] = {0};

	for (int i = 0; i < 2 + reader->extra_dimensions; i++)
		read_bytes(reader, &values[i], sizeof(double));
	if (may_be_empty && isnan(values[0]) && isnan(values[1]))
		return;
	if (!(fabs(values[0]) <= MAX_COORDINATE && fabs(values[1]) <= MAX_COORDINATE))
		host_fail(ERROR_INVALID_VALUE,
				  format_string("a geometry has the invalid point (%g %g)", values[0],
								values[1]),
				  NULL, "Coordinates must be finite, and at most 1e150 in size.");
	APPEND(reader->geometry.points, (Position){values[0], values[1]});
	host_check_interrupts_at((size_t) reader->geometry.points.count);
}

static Ring
read_points(Reader *reader)
{
	Ring ring = {.first = reader->geometry.points.count};

	for (uint32_t unread = read_number(reader); unread > 0; unread--, ring.count++)
		read_point(reader, false);
	return ring;
}

static void
read_line(Reader *reader, bool is_point)
{
	Ring line = {.first = reader->geometry.points.count};

	if (is_point)
		read_point(reader, true);
	else
		read_points(reader);
	line.count = reader->geometry.points.count - line.first;
	if (line.count > 0)
		APPEND(reader->geometry.lines, line);
}

static void
read_polygon(Reader *reader)
{
	uint32_t ring_count = read_number(reader);

	for (uint32_t i = 0; i < ring_count; i++)
	{
		Ring ring = read_points(reader);

		ring.is_hole = i > 0;
		if (ring.count > 0)
			APPEND(reader->geometry.rings, ring);
	}
}

/* Reads one geometry but not its members, and returns how many of those follow. */
static uint32_t
read_part(Reader *reader)
{
	char order;

	read_bytes(reader, &order, 1);
	reader->is_swapped = order != NATIVE_ORDER;

	uint32_t header = read_number(reader);
	uint32_t type = header & TYPE_BITS;

	if (type < GEOMETRY_POINT || type > GEOMETRY_COLLECTION)
		host_fail(ERROR_UNSUPPORTED, "a geometry has curves or surfaces", NULL,
				  "Turn it into polygons, for instance with ST_CurveToLine().");
	reader->extra_dimensions = ((header & HAS_Z) != 0) + ((header & HAS_M) != 0);
	if (header & HAS_SRID)
		reader->geometry.srid = (int32_t) read_number(reader);
	if (reader->geometry.type == 0)
		reader->geometry.type = (GeometryType) type;

	if (type == GEOMETRY_POINT || type == GEOMETRY_LINE)
		read_line(reader, type == GEOMETRY_POINT);
	else if (type == GEOMETRY_POLYGON)
		read_polygon(reader);
	else
		return read_number(reader);
	return 0;
}

Geometry
ewkb_read(const char *bytes, size_t length)
{
	Reader reader = {.next = bytes, length};

	/* Members follow their collection, so a count does the work of recursion. */
	for (uint64_t unread = 1; unread > 0; unread--)
	{
		unread += read_part(&reader);
		host_check_interrupts_at(unread);
	}
	return reader.geometry;
}

static void
write_number(Bytes *bytes, uint32_t number)
{
	bytes_append(bytes, &number, sizeof(number));
}

static void
write_header(Bytes *bytes, GeometryType type, int32_t srid)
{
	bytes_append(bytes, &(char){NATIVE_ORDER}, 1);
	write_number(bytes, type | (srid != 0 ? HAS_SRID : 0));
	if (srid != 0)
		write_number(bytes, (uint32_t) srid);
}

static void
write_points(Bytes *bytes, const Position *points, int32_t count)
{
	write_number(bytes, (uint32_t) count);
	bytes_append(bytes, points, (size_t) count * sizeof(Position));
}

/* Writes the ring and its holes, and returns the number of the ring after them. */
static int32_t
write_polygon(Bytes *bytes, const Geometry *geometry, int32_t first)
{
	const Ring *rings = geometry->rings.items;
	int32_t end = first + 1;

	while (end < geometry->rings.count && rings[end].is_hole)
		end++;
	write_number(bytes, (uint32_t) (end - first));
	for (int32_t i = first; i < end; i++)
		write_points(bytes, geometry->points.items + rings[i].first, rings[i].count);
	return end;
}

static void
write_multipolygon(Bytes *bytes, const Geometry *geometry)
{
	uint32_t count = 0;

	for (int32_t i = 0; i < geometry->rings.count; i++)
		count += !geometry->rings.items[i].is_hole;
	write_number(bytes, count);
	for (int32_t i = 0; i < geometry->rings.count;
		 i = write_polygon(bytes, geometry, i))
		write_header(bytes, GEOMETRY_POLYGON, 0);
}

Bytes
ewkb_write(const Geometry *geometry)
{
	Bytes bytes = {0};

	write_header(&bytes, geometry->type, geometry->srid);
	if (geometry->type == GEOMETRY_POINT)
		bytes_append(&bytes, geometry->points.items, sizeof(Position));
	else if (geometry->type == GEOMETRY_LINE)
		write_points(&bytes, geometry->points.items, geometry->points.count);
	else if (geometry->type == GEOMETRY_POLYGON)
		write_polygon(&bytes, geometry, 0);
	else
		write_multipolygon(&bytes, geometry);
	return bytes;
}
