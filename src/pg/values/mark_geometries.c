#include "postgres.h"

#include "access/detoast.h"

#include "base/names.h"
#include "pg/compat.h"
#include "pg/services/postgis.h"
#include "pg/values/mark_geometries.h"

/* When the images take more, they are forgotten. */
#define MAX_IMAGE_BYTES (32 << 20)

struct MarkGeometries
{
	PostGis *postgis;
	Marks *marks;
	int64_t vertices;
	Names coordinates; /* of each geometry, under its number */
	Names images;      /* values as they came: plain, compressed, or a TOAST pointer */
	IndexList numbers; /* of each image */
	int32_t last_image;
};

MarkGeometries *
mark_geometries_create(const Call *call, Marks *marks)
{
	MarkGeometries *known = NEW(MarkGeometries);

	*known =
		(MarkGeometries){.postgis = postgis_open(call), marks, .last_image = NO_NAME};
	return known;
}

/* Values may differ in their heights or their compression, and be drawn alike. */
static Bytes
coordinates_of(const Geometry *geometry)
{
	const Ring *runs[] = {geometry->rings.items, geometry->lines.items};
	int32_t counts[] = {geometry->rings.count, geometry->lines.count, geometry->srid};
	Bytes key = {0};

	bytes_append(&key, counts, sizeof(counts));
	for (int kind = 0; kind < 2; kind++)
		for (const Ring *run = runs[kind]; run < runs[kind] + counts[kind]; run++)
			bytes_append(&key, (int32_t[]){run->first, run->is_hole},
						 2 * sizeof(int32_t));
	bytes_append(&key, geometry->points.items,
				 (size_t) geometry->points.count * sizeof(Position));
	return key;
}

static int32_t
read_geometry(MarkGeometries *known, Datum value, bool is_geography)
{
	Scope *owner = host_current_scope();
	Scope *scope = host_open_scope();
	Geometry geometry = is_geography ? postgis_read_geography(known->postgis, value)
									 : postgis_read(known->postgis, value);

	check_picture_limit(geometry.points.count, LIMIT_VERTICES);

	Bytes key = coordinates_of(&geometry);

	host_switch_scope(owner);

	int32_t number = geometry.points.count > 0
						 ? names_add(&known->coordinates, key.data, key.length)
						 : NOT_GIVEN;

	if (number == known->marks->geometries.count)
	{
		known->vertices += geometry.points.count;
		check_picture_limit(known->vertices, LIMIT_VERTICES);
		APPEND(known->marks->geometries, geometry_copy(&geometry));
	}
	host_close_scope(scope);
	return number;
}

/* Comparing with the last is much faster than hashing. */
static bool
recall(MarkGeometries *known, const struct varlena *image, int32_t *number)
{
	size_t length = VARSIZE_ANY(image);
	int32_t last = known->last_image;

	if (last == NO_NAME || names_length(&known->images, last) != length ||
		memcmp(names_get(&known->images, last), image, length) != 0)
		known->last_image = names_find(&known->images, (const char *) image, length);
	if (known->last_image != NO_NAME)
		*number = known->numbers.items[known->last_image];
	return known->last_image != NO_NAME;
}

static void
remember(MarkGeometries *known, const struct varlena *image, int32_t number)
{
	if (known->images.bytes.length > MAX_IMAGE_BYTES)
	{
		names_clear(&known->images);
		known->numbers.count = 0;
	}
	known->last_image =
		names_add(&known->images, (const char *) image, VARSIZE_ANY(image));
	APPEND(known->numbers, number);
}

static int32_t
add_inline(MarkGeometries *known, const struct varlena *image, bool is_geography)
{
	int32_t number;

	if (recall(known, image, &number))
		return number;
	number = read_geometry(known, PointerGetDatum(image), is_geography);
	remember(known, image, number);
	return number;
}

int32_t
mark_geometries_add(MarkGeometries *known, Datum value, bool is_geography)
{
	struct varlena *image = (struct varlena *) DatumGetPointer(value);
	int32_t number;

	if (!VARATT_IS_EXTERNAL(image))
		return add_inline(known, image, is_geography);

	/* A pointer into memory may be used again for another value. */
	bool is_lasting = VARATT_IS_EXTERNAL_ONDISK(image);

	if (is_lasting && recall(known, image, &number))
		return number;

	struct varlena *stored = detoast_external_attr(image);

	number = add_inline(known, stored, is_geography);
	pfree(stored);
	if (is_lasting)
		remember(known, image, number);
	return number;
}
