/*
 * A picture's own lettering: the titles of its panels, and its legend.  All places are
 * in pixels, with y down.
 */
#ifndef CROWN_RENDER_CAPTIONS_H
#define CROWN_RENDER_CAPTIONS_H

#include "render/mark_colors.h"
#include "render/scene.h"

/* In font sizes. */
#define CAPTION_LINE 1.75

/* The most that a legend has. */
#define MAX_LEGEND_CAPTIONS (MAX_LEGEND_LABELS + 3)

typedef struct Caption
{
	const char *text;
	Rect ink; /* in font sizes, with y up from the baseline */
} Caption;

/* On one line, and cut short if it is long. */
extern Caption measure_caption(Scene *scene, const char *text);

/* From the left end of a line's middle.  The scene must have room for another word. */
extern void add_caption(Scene *scene, const Caption *caption, Position start,
						double size, Color color);

/* Rows of entries across the scene's width, below all else. */
typedef struct Legend Legend;

/* What would make it higher than the most is left out. */
extern Legend *plan_legend(Scene *scene, const Marks *marks, const Coloring *coloring,
						   double size, double most_height);
extern double legend_height(const Legend *legend);
extern void add_legend(Scene *scene, const Legend *legend, double top);

#endif
