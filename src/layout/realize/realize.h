/*
 * CROWN: a layout in which every edge is a contact.
 */
#ifndef CROWN_LAYOUT_REALIZE_REALIZE_H
#define CROWN_LAYOUT_REALIZE_REALIZE_H

#include "layout/realize/realization.h"

/* Writes the boxes if it says yes. */
extern Answer realize_graph(const Task *task, Box *boxes);

#endif
