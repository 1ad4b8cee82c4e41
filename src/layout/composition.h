/*
 * From words and profits to a cloud: free, at anchors on a map, or in a shape.
 */
#ifndef CROWN_LAYOUT_COMPOSITION_H
#define CROWN_LAYOUT_COMPOSITION_H

#include "layout/cloud.h"

/* Measures the words that have no size.  The shape may be NULL. */
extern Cloud lay_out_cloud(const WordGraph *graph, const Solver *solver,
						   const Options *options, const Shape *shape);

#endif
