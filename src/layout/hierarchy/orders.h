/*
 * Chooses the order of the children where their positions leave it open.
 */
#ifndef CROWN_LAYOUT_HIERARCHY_ORDERS_H
#define CROWN_LAYOUT_HIERARCHY_ORDERS_H

#include "base/random.h"
#include "layout/hierarchy/family.h"

/* Whether the children can be in more than one order. */
extern bool has_free_order(const Links *children);

/* A first guess: shared children toward their other parents, and wide ones at the ends
 * of a parent that is not elastic.
 */
extern void guess_orders(Family *family, const BoxSize *sizes, const bool *is_elastic);

/* How many steps next_orders() takes to come round. */
extern double count_orders(const Family *family);

/* Steps through all permutations of all children, some of which may break positions. */
extern void next_orders(Family *family, const IndexList *free_parents,
						bool *is_allowed);

/* Moves one child to another place that the positions allow, if it finds one. */
extern void shuffle_children(Links *children, Random *random);

#endif
