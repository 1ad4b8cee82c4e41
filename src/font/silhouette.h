/*
 * Outlines for the emoji that a font has only as bitmaps.
 */
#ifndef CROWN_FONT_SILHOUETTE_H
#define CROWN_FONT_SILHOUETTE_H

#include "font/outline.h"

/* Appends contours for each bitmap: its shape, with lines cut where its colours meet.
 */
extern void add_silhouettes(Outline *outline, const char *font_name);

#endif
