/*
 * Colours and palettes by their names.
 */
#ifndef CROWN_RENDER_COLOR_H
#define CROWN_RENDER_COLOR_H

#include "base/options.h"

/* Each part is from 0 to 1. */
typedef struct Color
{
	double red;
	double green;
	double blue;
	double alpha;
} Color;

typedef LIST_OF(Color) Palette;

/* From the lowest 24 bits. */
extern Color color_from_rgb(uint32_t rgb);

/* A CSS name, "none", #rgb, #rrggbb or #rrggbbaa.  An error names the option. */
extern Color parse_color(const char *text, const char *option);

/* One palette's name, or any number of colours.  Has at least one colour. */
extern Palette parse_palette(const StringList *names);
extern bool is_default_palette(const StringList *names);

#endif
