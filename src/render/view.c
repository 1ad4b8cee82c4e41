#include "render/view.h"

#include <math.h>

#include "base/limits.h"

/* As a share of the shorter side. */
#define MARGIN 0.025

View
fit_view(Rect bounds, double width, double height)
{
	double border =
		MIN(rect_width(bounds), rect_height(bounds)) * MARGIN / (1 - 2 * MARGIN);

	if (height == 0)
		height = MAX(1, round(width * ((rect_height(bounds) + 2 * border) /
									   (rect_width(bounds) + 2 * border))));

	double margin = MARGIN * MIN(width, height);
	double scale = MIN((width - 2 * margin) / rect_width(bounds),
					   (height - 2 * margin) / rect_height(bounds));

	return (View){height,
				  {rect_centre(bounds).x - width / 2 / scale,
				   rect_centre(bounds).y + height / 2 / scale},
				  scale};
}

void
check_picture_size(double width, double height)
{
	const char *detail =
		format_string("It would be %.0f by %.0f pixels.", width, height);
	const char *hint = "Set smaller options \"width\" and \"height\".";

	if (width * height > MAX_PIXELS)
		host_fail(ERROR_LIMIT,
				  format_string("a picture cannot have more than %d megapixels",
								MAX_PIXELS / 1000000),
				  detail, hint);
	if (MAX(width, height) > MAX_PICTURE_SIDE)
		host_fail(ERROR_LIMIT,
				  format_string("a picture's side cannot be longer than %d pixels",
								MAX_PICTURE_SIDE),
				  detail, hint);
}
