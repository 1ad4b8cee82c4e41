/*
 * A word's outline as polygons.
 */
#ifndef CROWN_FONT_GLYPHS_H
#define CROWN_FONT_GLYPHS_H

#include "font/typesetter.h"
#include "layout/cloud.h"

typedef LIST_OF(Geometry) GlyphGroups;

/*
 * Of a cloud's first word, inside its box.  The groups are multipolygons that lie
 * apart.  Within one, letters may overlap, so it need not be valid.
 */
extern GlyphGroups trace_glyphs(Typesetter *typesetter, const Cloud *cloud,
								double padding);

#endif
