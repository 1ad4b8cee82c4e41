/*
 * cairo does all the work on a page at its end, in one call that cannot be cancelled.
 * So it draws the picture in small layers, which are then laid over each other.
 */
#include <cairo-pdf.h>

#include "render/canvas.h"
#include "render/formats.h"
#include "render/pdf_overlay.h"

/* A word's box and colour cost about as much as this many segments. */
#define SEGMENTS_PER_WORD 10

static bool
has_more_words(const Scene *scene)
{
	return !scene->pen.is_done || scene->pen.word + 1 < scene->cloud.count;
}

static Bytes
draw_layer(Scene *scene, int32_t *next_contact)
{
	Canvas *canvas = canvas_create();
	cairo_surface_t *surface = cairo_pdf_surface_create_for_stream(
		sink_write, &canvas->sink, scene->width, scene->height);

	cairo_pdf_surface_restrict_to_version(surface, CAIRO_PDF_VERSION_1_4);

	cairo_t *cairo = canvas_open(canvas, surface);

	if (scene->pen.word < 0)
		draw_background(scene, cairo);
	for (int32_t segments = 0;
		 has_more_words(scene) && segments < SEGMENTS_PER_DOCUMENT;
		 segments += SEGMENTS_PER_WORD)
	{
		if (scene->pen.is_done)
			begin_word(scene, scene->pen.word + 1);
		segments += draw_word_part(scene, cairo);
	}
	if (!has_more_words(scene))
	{
		draw_contacts(scene, cairo, *next_contact, CONTACTS_PER_DOCUMENT);
		*next_contact += CONTACTS_PER_DOCUMENT;
	}
	return canvas_finish(canvas);
}

Bytes
render_pdf(Scene *scene)
{
	PdfOverlay overlay = {.width = scene->width, scene->height};
	int32_t next_contact = 0;
	Bytes layer = {0};

	/* Now it lies outside the layers' scopes, and stays there as it grows. */
	bytes_reserve(&layer, 0);
	do
	{
		Scope *scope = host_open_scope();
		Bytes drawn = draw_layer(scene, &next_contact);

		layer.length = 0;
		bytes_append(&layer, drawn.data, drawn.length);
		host_close_scope(scope);
		overlay_add(&overlay, layer.data, layer.length);
		check_output_size(overlay.file.length);
	} while (has_more_words(scene) || next_contact < scene->contacts.count);
	return overlay_finish(&overlay);
}
