/*
 * The ways to realize a connected graph.  Each writes the boxes if it says yes.
 */
#ifndef CROWN_LAYOUT_REALIZE_METHODS_H
#define CROWN_LAYOUT_REALIZE_METHODS_H

#include "layout/realize/realization.h"

typedef Answer RealizeFunction(const Task *task, Box *boxes);

extern RealizeFunction realize_star;
extern RealizeFunction realize_dual;
extern RealizeFunction refute_by_crowding;
extern RealizeFunction realize_tree;
extern RealizeFunction realize_small;
extern RealizeFunction refute_by_parts;
extern RealizeFunction realize_by_learning;
extern RealizeFunction realize_by_annealing;

/* Whether it is proven that a box cannot touch all its neighbours. */
extern bool is_crowded(const Problem *problem, int32_t centre);

#endif
