/*
 * Emoji in a text, and their bitmaps in a colour font.
 */
#ifndef CROWN_FONT_EMOJI_H
#define CROWN_FONT_EMOJI_H

#include "base/unicode.h"
#include "font/outline.h"

/* Its rows run from the top.  The colours are not multiplied by alpha. */
typedef struct Bitmap
{
	int32_t width;
	int32_t height;
	uint8_t (*rgba)[4];
} Bitmap;

/* The end of the emoji or joined sequence that starts here; else the start. */
extern int32_t emoji_end(const WideString *text, int32_t start);

/* Of a glyph that is a bitmap, from a word in the font of this name. */
extern Bytes emoji_png(const char *font_name, const Glyph *glyph);
extern Bitmap emoji_bitmap(const char *font_name, const Glyph *glyph);

#endif
