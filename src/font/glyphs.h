/*
 * A word's outline as polygons.
 */
#ifndef CROWN_FONT_GLYPHS_H
#define CROWN_FONT_GLYPHS_H

#include "font/typesetter.h"
#include "layout/cloud.h"

/*
 * Of a cloud's first word, inside its box.  Letters may overlap each other, so the
 * multipolygon need not be valid.
 */
extern Geometry trace_glyphs(Typesetter *typesetter, const Cloud *cloud,
							 double padding);

#endif
