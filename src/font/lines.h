/*
 * A word with line breaks, as centred lines.
 */
#ifndef CROWN_FONT_LINES_H
#define CROWN_FONT_LINES_H

#include "font/faces.h"
#include "font/outline.h"

/* Returns the length of the first line, and moves on to the next one, or to NULL. */
extern size_t take_line(const char **text);

/* Leaves scratch memory in the current scope. */
extern Outline shape_lines(const Font *font, const char *word);

#endif
