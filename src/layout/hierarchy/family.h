/*
 * The parents and children of a hierarchy.
 */
#ifndef CROWN_LAYOUT_HIERARCHY_FAMILY_H
#define CROWN_LAYOUT_HIERARCHY_FAMILY_H

#include "layout/realize/realization.h"

typedef struct Link
{
	int32_t parent;
	int32_t child;
	OptionalNumber position;
} Link;

typedef LIST_OF(Link) Links;

typedef struct Hierarchy
{
	Links links;
	const bool *is_elastic; /* of each box: whether it may grow; or NULL if none may */
} Hierarchy;

/* A link with no position, or with that of a sibling, is free to change places. */
typedef struct Family
{
	int32_t count;
	Links *children; /* of each box, from left to right */
	IndexList *parents;
	int32_t *order; /* the root first, and each box after its parents */
} Family;

/* Returns why the links are no hierarchy, or NULL.  The task's graph has their pairs.
 */
extern const char *create_family(const Task *task, const Links *links, Family *family);

/* Whether the children's order agrees with their positions. */
extern bool obeys_positions(const Links *children);

#endif
