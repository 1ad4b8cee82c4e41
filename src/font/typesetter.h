/*
 * Outlines of words, through a bounded cache that lasts as long as the process.
 */
#ifndef CROWN_FONT_TYPESETTER_H
#define CROWN_FONT_TYPESETTER_H

#include "font/outline.h"

/* Makes sure that a task warns only once of each thing.  Start with all zeroes. */
typedef struct Typesetter
{
	bool has_warned_of_font;
	bool has_warned_of_glyph;
} Typesetter;

/* Leaves scratch memory in the current scope. */
extern Outline typeset(Typesetter *typesetter, const char *font_name, const char *word);

#endif
