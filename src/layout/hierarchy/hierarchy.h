/*
 * Hier-CROWN: a layout in which every child hangs from the bottom of its parents.
 */
#ifndef CROWN_LAYOUT_HIERARCHY_HIERARCHY_H
#define CROWN_LAYOUT_HIERARCHY_HIERARCHY_H

#include "layout/hierarchy/family.h"

/* If it says yes, writes the boxes, and gives the task the sizes that it chose. */
extern Answer realize_hierarchy(Task *task, const Hierarchy *hierarchy, Box *boxes);

#endif
