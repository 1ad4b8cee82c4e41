/*
 * A step that slides a group of boxes along one axis, to where a contact begins or
 * ends.
 */
#ifndef CROWN_AUTO_SLIDE_H
#define CROWN_AUTO_SLIDE_H

#include "layout/solvers/auto/search.h"

/* Returns whether the step gains at least the threshold.  It is neither kept nor
 * undone. */
extern bool try_slide(Search *search, int32_t box, float threshold);

#endif
