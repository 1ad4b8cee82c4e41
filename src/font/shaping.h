/*
 * Turns a line into an outline: ICU orders its directions, fontconfig finds a face for
 * each character, HarfBuzz shapes each run, and FreeType reads the glyphs.
 */
#ifndef CROWN_FONT_SHAPING_H
#define CROWN_FONT_SHAPING_H

#include "font/faces.h"
#include "font/outline.h"

/* Leaves scratch memory in the current scope. */
extern Outline shape_line(const Font *font, const char *line, size_t length);

#endif
