/*
 * Today's cloud from yesterday's boxes and today's graph.
 */
#ifndef CROWN_LAYOUT_REVISION_H
#define CROWN_LAYOUT_REVISION_H

#include "layout/cloud.h"

/* The previous boxes may overlap, and one has a word of the graph.  The shape may be
 * NULL. */
extern Cloud revise_cloud(const Cloud *previous, const WordGraph *graph,
						  const Options *options, const Shape *shape);

#endif
