/*
 * Where crown chooses the font sizes, it can choose them to suit the shape.
 */
#ifndef CROWN_LAYOUT_SHAPE_FONT_SIZES_H
#define CROWN_LAYOUT_SHAPE_FONT_SIZES_H

#include "layout/draft.h"

/* The words are the draft's as they were given, with no size of any kind. */
extern void suit_font_sizes(Draft *draft, const Word *words, const Mask *mask);

#endif
