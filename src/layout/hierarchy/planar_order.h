/*
 * Orders the children of a layered graph, in which each link leads to the next level.
 */
#ifndef CROWN_LAYOUT_HIERARCHY_PLANAR_ORDER_H
#define CROWN_LAYOUT_HIERARCHY_PLANAR_ORDER_H

#include "layout/hierarchy/family.h"

/*
 * Returns false only if links cross in every order that the positions allow.  Otherwise
 * the orders are a good guess, or as before if the graph is not layered or too wide.
 */
extern bool seek_planar_order(Family *family);

#endif
