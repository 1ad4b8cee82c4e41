#include "pg/ewkb.h"
#include "fuzz.h"
#include "layout/shape/mask.h"

void
fuzz(const char *bytes, size_t length)
{
	Geometry geometry = ewkb_read(bytes, length);

	geometry_is_box(&geometry);

	/* Drawing a mask is slow, so only some inputs get that far. */
	if (geometry.rings.count > 0 && length % 16 == 13)
		mask_create(&geometry, geometry.srid != 0, 1);
}
