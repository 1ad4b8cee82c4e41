/*
 * A cloud whose anchors have an SRID, and which has no shape.
 */
#ifndef CROWN_LAYOUT_LOCATED_H
#define CROWN_LAYOUT_LOCATED_H

#include "layout/draft.h"

/* Only sizes that crown has chosen are scaled unasked. */
extern Cloud lay_out_located(Draft draft, bool has_own_sizes);

#endif
