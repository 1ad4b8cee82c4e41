/*
 * Puts a word's ink in the middle of its box.
 */
#ifndef CROWN_FONT_LETTERING_H
#define CROWN_FONT_LETTERING_H

#include "font/outline.h"
#include "layout/cloud.h"

/* Maps the points of an outline into the plane of the box. */
typedef struct Lettering
{
	Position ink_centre;
	Position box_centre;
	double size;
	bool is_turned;
} Lettering;

/* At the word's font size, or smaller if the ink would else leave the box. */
extern Lettering fit_lettering(const Outline *outline, const PlacedWord *word,
							   double padding);

static inline Position
lettering_point(const Lettering *lettering, OutlinePoint point)
{
	double along = (point.x - lettering->ink_centre.x) * lettering->size;
	double up = (point.y - lettering->ink_centre.y) * lettering->size;
	Position centre = lettering->box_centre;

	return lettering->is_turned ? (Position){centre.x - up, centre.y + along}
								: (Position){centre.x + along, centre.y + up};
}

#endif
