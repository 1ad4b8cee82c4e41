#include "render/pdf_overlay.h"

#include <string.h>

#define STREAM_START "\nstream\n"
#define STREAM_END "\nendstream"

static void
append_object(PdfOverlay *overlay, const char *dictionary, const char *stream,
			  size_t length)
{
	Bytes *file = &overlay->file;

	if (file->length == 0)
		bytes_append_string(file, "%PDF-1.4\n%\xB5\xB6\xB7\xB8\n");
	APPEND(overlay->offsets, file->length);
	bytes_append_string(
		file, format_string("%d 0 obj\n<< %s", overlay->offsets.count, dictionary));
	if (stream)
	{
		bytes_append_string(file,
							format_string(" /Length %zu >>" STREAM_START, length));
		bytes_append(file, stream, length);
	}
	bytes_append_string(file, stream ? STREAM_END "\nendobj\n" : " >>\nendobj\n");
}

void
overlay_add(PdfOverlay *overlay, const char *document, size_t length)
{
	const char *start = strstr(document, STREAM_START);
	const char *end = document + length;

	while (start && end > start && strncmp(end, STREAM_END, strlen(STREAM_END)) != 0)
		end--;
	if (start == NULL || end == start)
		host_fail(ERROR_INTERNAL, "cairo wrote a PDF with no page", NULL, NULL);
	start += strlen(STREAM_START);

	/* The alpha values close the resources.  A page with none has nothing on it. */
	const char *resources = strstr(end, "/ExtGState");
	const char *resources_end = resources ? strstr(resources, "endobj") : NULL;

	if (resources_end)
		append_object(overlay,
					  format_string("/Type /XObject /Subtype /Form /BBox [0 0 %d %d] "
									"/Filter /FlateDecode /Resources << %.*s",
									overlay->width, overlay->height,
									(int) (resources_end - resources), resources),
					  start, (size_t) (end - start));
}

Bytes
overlay_finish(PdfOverlay *overlay)
{
	int32_t layers = overlay->offsets.count;
	Bytes names = {0};
	Bytes contents = {0};

	bytes_append_string(&names, "");
	bytes_append_string(&contents, "");
	for (int32_t i = 1; i <= layers; i++)
	{
		bytes_append_string(&names, format_string("/x%d %d 0 R\n", i, i));
		bytes_append_string(&contents, format_string("/x%d Do\n", i));
	}
	append_object(overlay, "", contents.data, contents.length);
	append_object(overlay,
				  format_string("/Type /Page /Parent %d 0 R /MediaBox [0 0 %d %d] "
								"/Contents %d 0 R /Resources << /XObject <<\n%s>> >>",
								layers + 3, overlay->width, overlay->height, layers + 1,
								names.data),
				  NULL, 0);
	append_object(overlay,
				  format_string("/Type /Pages /Kids [%d 0 R] /Count 1", layers + 2),
				  NULL, 0);
	append_object(overlay, format_string("/Type /Catalog /Pages %d 0 R", layers + 3),
				  NULL, 0);

	size_t table = overlay->file.length;

	bytes_append_string(&overlay->file,
						format_string("xref\n0 %d\n0000000000 65535 f \n", layers + 5));
	for (int32_t i = 0; i < overlay->offsets.count; i++)
		bytes_append_string(&overlay->file, format_string("%010zu 00000 n \n",
														  overlay->offsets.items[i]));
	bytes_append_string(
		&overlay->file,
		format_string("trailer\n<< /Size %d /Root %d 0 R >>\nstartxref\n%zu\n%%%%EOF\n",
					  layers + 5, layers + 4, table));
	return overlay->file;
}
