/*
 * A cloud in a shape, with the options scale and repeat.
 */
#ifndef CROWN_LAYOUT_SHAPE_FILLING_H
#define CROWN_LAYOUT_SHAPE_FILLING_H

#include "layout/draft.h"

extern Cloud fill_shape(Draft draft, const Mask *mask);

#endif
