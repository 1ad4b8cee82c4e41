/*
 * Hier-CROWN: a layout in which every child hangs from the bottom of its parents.
 *
 * With a fixed order and no turning, it is decided at once.  Otherwise it is NP-hard:
 * all choices are tried if they are few, and else a local search runs within the
 * effort.
 */
#ifndef CROWN_LAYOUT_HIERARCHY_HIERARCHY_H
#define CROWN_LAYOUT_HIERARCHY_HIERARCHY_H

#include "layout/hierarchy/family.h"

/* Writes the boxes if it says yes. */
extern Answer realize_hierarchy(const Task *task, const Links *links, Box *boxes);

#endif
