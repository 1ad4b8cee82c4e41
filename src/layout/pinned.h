/*
 * A cloud whose words must stay at their anchors, with or without a shape: a tag map.
 */
#ifndef CROWN_LAYOUT_PINNED_H
#define CROWN_LAYOUT_PINNED_H

#include "layout/cloud.h"

/* Each word has a weight, a topic and an anchor, and no size.  The shape may be NULL.
 */
extern Cloud lay_out_pinned(const WordGraph *graph, const Options *options,
							const Shape *shape);

#endif
