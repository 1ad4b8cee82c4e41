#include "font/lettering.h"

/* In ems.  Keeps the ink inside the box when its points are rounded. */
#define MIN_PADDING 1e-3

Lettering
fit_lettering(const Outline *outline, const PlacedWord *word, double padding)
{
	double length = word->is_turned ? rect_height(word->rect) : rect_width(word->rect);
	double height = word->is_turned ? rect_width(word->rect) : rect_height(word->rect);

	/* A box that comes with a font size has its padding already. */
	padding = word->font_size.is_given ? MIN_PADDING : MAX(padding, MIN_PADDING);

	double size = MIN(length / (rect_width(outline->ink) + 2 * padding),
					  height / (rect_height(outline->ink) + padding));

	if (word->font_size.is_given)
		size = MIN(size, word->font_size.value);
	return (Lettering){rect_centre(outline->ink), rect_centre(word->rect), size,
					   word->is_turned};
}
