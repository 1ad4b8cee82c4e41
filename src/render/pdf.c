#include <cairo-pdf.h>

#include "render/canvas.h"
#include "render/formats.h"

Bytes
render_pdf(Scene *scene)
{
	Canvas *canvas = canvas_create();
	cairo_t *cairo = canvas_open(
		canvas, cairo_pdf_surface_create_for_stream(sink_write, &canvas->sink,
													scene->width, scene->height));

	/* With the time in it, equal input would not give equal output. */
	cairo_pdf_surface_set_metadata(canvas->surface, CAIRO_PDF_METADATA_CREATE_DATE, "");
	draw_scene(scene, cairo, 0, scene->height);
	return canvas_finish(canvas);
}
