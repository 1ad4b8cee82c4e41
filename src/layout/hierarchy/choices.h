/*
 * Chooses the order of the children, and which boxes to turn.
 *
 * With a fixed order and no turning, one drawing decides.  Otherwise it is NP-hard: all
 * choices are tried if they are few, and else a local search runs within the effort.
 */
#ifndef CROWN_LAYOUT_HIERARCHY_CHOICES_H
#define CROWN_LAYOUT_HIERARCHY_CHOICES_H

#include "layout/hierarchy/family.h"

/* Writes the boxes if it says yes.  Elastic ones grow, but do not turn. */
extern Answer choose_drawing(const Task *task, const Hierarchy *hierarchy, Box *boxes);

#endif
