/*
 * The start that the two semantic baselines share: related words near each other.
 */
#ifndef CROWN_PROJECTION_H
#define CROWN_PROJECTION_H

#include "layout/problem.h"

/* The boxes' centres by multidimensional scaling, over an area that they fill a share
 * of. */
extern Position *project_words(const Problem *problem, double fill);

/* Adds to each box's force a push from those that it overlaps, by the overlap's depth.
 */
extern void add_repulsion(const Problem *problem, const Position *centres,
						  double strength, Position *forces);

/* Rounds centres to the lattice, moving a box outward if it would overlap an inner one.
 */
extern void place_without_overlap(const Problem *problem, const Position *centres,
								  Box *boxes);

#endif
