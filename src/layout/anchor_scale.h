/*
 * Larger boxes push each other further from their anchors.  This finds how large they
 * can be while a map still tells the truth.
 */
#ifndef CROWN_LAYOUT_ANCHOR_SCALE_H
#define CROWN_LAYOUT_ANCHOR_SCALE_H

#include "layout/solvers/solvers.h"

/* The map that the boxes are to lie on.  A scale is its length for a lattice unit. */
typedef struct AnchoredMap
{
	const Position *points; /* from the lattice's origin; NaN for a box with none */
	double area;
	Frame *frame; /* or NULL; its cells are the map's unit */
} AnchoredMap;

/* The problem at a scale, which the map's frame gets too. */
extern Problem problem_at_scale(const Problem *problem, const AnchoredMap *map,
								double scale);

/* At most the largest.  In a frame, the boxes may yet not fit. */
extern double scale_for_anchors(const Solver *solver, const Problem *problem,
								const AnchoredMap *map, double largest);

#endif
