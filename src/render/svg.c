/*
 * cairo cannot label what it draws.  So it draws each word into a document of its own,
 * whose paths are then put in a group with the word as its title.
 */
#include <cairo-svg.h>
#include <string.h>

#include "render/canvas.h"
#include "render/formats.h"

typedef enum Part
{
	PART_BACKGROUND,
	PART_WORD,
	PART_CONTACTS
} Part;

static void
append_part(Bytes *svg, Scene *scene, Part part, int32_t index)
{
	Scope *scope = host_open_scope();
	Canvas *canvas = canvas_create();
	cairo_t *cairo = canvas_open(
		canvas, cairo_svg_surface_create_for_stream(sink_write, &canvas->sink,
													scene->width, scene->height));

	if (part == PART_BACKGROUND)
		draw_background(scene, cairo);
	else if (part == PART_WORD)
		draw_word_part(scene, cairo);
	else
		draw_contacts(scene, cairo, index, CONTACTS_PER_DOCUMENT);

	for (const char *tag = strchr(canvas_finish(canvas).data, '<'); tag;
		 tag = strchr(tag + 1, '<'))
		if (strncmp(tag, "<path ", 6) == 0 || strncmp(tag, "<rect ", 6) == 0)
			bytes_append(svg, tag, strcspn(tag, ">") + 1);
	host_close_scope(scope);
	check_output_size(svg->length);
}

/* XML cannot hold most control characters, or U+FFFE and U+FFFF, in any form. */
static void
append_escaped(Bytes *svg, const char *text)
{
	for (; *text != '\0'; text++)
	{
		if (*text == '&')
			bytes_append_string(svg, "&amp;");
		else if (*text == '<')
			bytes_append_string(svg, "&lt;");
		else if (*text == '>')
			bytes_append_string(svg, "&gt;");
		else if ((unsigned char) *text < ' ')
			bytes_append_string(svg, " ");
		else if (strncmp(text, "\xEF\xBF\xBE", 3) == 0 ||
				 strncmp(text, "\xEF\xBF\xBF", 3) == 0)
			text += 2;
		else
			bytes_append(svg, text, 1);
	}
}

Bytes
render_svg(Scene *scene)
{
	Bytes svg = {0};

	bytes_append_string(
		&svg, format_string("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" "
							"height=\"%d\" viewBox=\"0 0 %d %d\">\n",
							scene->width, scene->height, scene->width, scene->height));
	append_part(&svg, scene, PART_BACKGROUND, 0);
	for (int32_t i = 0; i < scene->cloud.count; i++)
	{
		bytes_append_string(&svg, "\n<g><title>");
		append_escaped(&svg, scene->cloud.words[i].text);
		bytes_append_string(&svg, "</title>");
		for (begin_word(scene, i); !scene->pen.is_done;)
			append_part(&svg, scene, PART_WORD, i);
		bytes_append_string(&svg, "</g>");
	}
	for (int32_t i = 0; i < scene->contacts.count; i += CONTACTS_PER_DOCUMENT)
		append_part(&svg, scene, PART_CONTACTS, i);
	bytes_append_string(&svg, "\n</svg>\n");
	return svg;
}
