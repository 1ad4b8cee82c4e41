/*
 * cairo does all the work on a page at its end, in one call that cannot be cancelled.
 * So it draws the picture in small layers, which are then laid over each other.
 */
#include <cairo-pdf.h>
#include <string.h>

#include "render/canvas.h"
#include "render/formats.h"
#include "render/pdf_overlay.h"

#define TEXT_BYTES_PER_LAYER 300

/* What is yet to be drawn. */
typedef struct Progress
{
	int32_t word;
	int32_t contact;
} Progress;

static Bytes
draw_layer(Scene *scene, Progress *next)
{
	Canvas *canvas = canvas_create();
	cairo_surface_t *surface = cairo_pdf_surface_create_for_stream(
		sink_write, &canvas->sink, scene->width, scene->height);

	cairo_pdf_surface_restrict_to_version(surface, CAIRO_PDF_VERSION_1_4);

	cairo_t *cairo = canvas_open(canvas, surface);

	if (next->word == 0)
		draw_background(scene, cairo);
	for (size_t bytes = 0;
		 next->word < scene->cloud.count && bytes < TEXT_BYTES_PER_LAYER; next->word++)
	{
		draw_word(scene, cairo, next->word);
		bytes += 1 + strlen(scene->cloud.words[next->word].text);
	}
	if (next->word == scene->cloud.count)
	{
		draw_contacts(scene, cairo, next->contact, CONTACTS_PER_DOCUMENT);
		next->contact += CONTACTS_PER_DOCUMENT;
	}
	return canvas_finish(canvas);
}

Bytes
render_pdf(Scene *scene)
{
	PdfOverlay overlay = {.width = scene->width, scene->height};
	Progress next = {0, 0};
	Bytes layer = {0};

	/* Now it lies outside the layers' scopes, and stays there as it grows. */
	bytes_reserve(&layer, 0);
	do
	{
		Scope *scope = host_open_scope();
		Bytes drawn = draw_layer(scene, &next);

		layer.length = 0;
		bytes_append(&layer, drawn.data, drawn.length);
		host_close_scope(scope);
		overlay_add(&overlay, layer.data, layer.length);
		check_output_size(overlay.file.length);
	} while (next.word < scene->cloud.count || next.contact < scene->contacts.count);
	return overlay_finish(&overlay);
}
