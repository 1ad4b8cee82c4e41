#include "pg/values/ewkb.h"
#include "fuzz.h"

void
fuzz(const char *bytes, size_t length)
{
	Geometry geometry = ewkb_read(bytes, length);

	geometry_is_box(&geometry);
	if (geometry.rings.count == 0)
		return;

	/* Its polygons must survive being written and read again. */
	geometry.type = GEOMETRY_MULTIPOLYGON;
	geometry.rings.items[0].is_hole = false;

	Bytes written = ewkb_write(&geometry);

	if (ewkb_read(written.data, written.length).rings.count != geometry.rings.count)
		__builtin_trap();
}
