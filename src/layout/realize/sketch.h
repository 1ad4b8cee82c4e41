/*
 * A rough layout of a connected graph, with gaps and overlaps, to guide a search.
 */
#ifndef CROWN_LAYOUT_REALIZE_SKETCH_H
#define CROWN_LAYOUT_REALIZE_SKETCH_H

#include "base/random.h"
#include "layout/problem.h"

/* Writes the centres of the boxes.  Takes quadratic time and memory. */
extern void sketch_layout(const Problem *problem, Random *random, Position *centres);

#endif
