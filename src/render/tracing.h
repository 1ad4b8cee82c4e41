/*
 * Turns a geometry into the paths of a figure.
 */
#ifndef CROWN_RENDER_TRACING_H
#define CROWN_RENDER_TRACING_H

#include "render/figure.h"
#include "render/view.h"

typedef struct Paint
{
	Color fill;   /* of polygons */
	Color border; /* of polygons */
	Color line;
	Color dot;
} Paint;

/* Leaves out detail that is much finer than a pixel.  Lines and dots are some times as
 * wide as borders. */
extern Figure trace_geometry(const Geometry *geometry, const View *view,
							 const Paint *paint, double border_width);

/* The rect is in pixels. */
extern void add_patch(Figure *figure, Rect rect, Color color);

#endif
