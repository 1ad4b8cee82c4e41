/*
 * Lays the pages of several of cairo's PDFs over each other, as one page.
 *
 * The pages hold nothing but paths, so each is one stream and its alpha values.
 */
#ifndef CROWN_RENDER_PDF_OVERLAY_H
#define CROWN_RENDER_PDF_OVERLAY_H

#include "base/memory.h"

/* Set the size, and leave the rest zero. */
typedef struct PdfOverlay
{
	int32_t width;
	int32_t height;
	Bytes file;
	LIST_OF(size_t) offsets; /* of the objects, from number 1 */
} PdfOverlay;

/* The document is PDF 1.4, and ends with a NUL. */
extern void overlay_add(PdfOverlay *overlay, const char *document, size_t length);
extern Bytes overlay_finish(PdfOverlay *overlay);

#endif
