/*
 * Hier-CROWN for a fixed order of the children and fixed sizes, in the paper's three
 * steps. Each returns false, and says who is at fault, if there is no layout.
 */
#ifndef CROWN_LAYOUT_HIERARCHY_DRAWING_H
#define CROWN_LAYOUT_HIERARCHY_DRAWING_H

#include "graph/constraints.h"
#include "layout/hierarchy/family.h"

/* In the order in which they are found. */
typedef enum FaultKind
{
	FAULT_HEIGHTS,  /* a child, and two parents that end at different heights */
	FAULT_CROSSING, /* a child, and its parents, between which something else lies */
	FAULT_WIDTHS    /* boxes that cannot all keep their order and their contacts */
} FaultKind;

typedef struct Drawing
{
	const Problem *problem;
	const Family *family;
	const BoxSize *sizes;
	Box *boxes;
	Constraints constraints;  /* on the boxes' left sides */
	int32_t separation_count; /* those come first that keep boxes in their order */
	FaultKind fault;
	IndexList culprits;
} Drawing;

/* Sets each box's top and bottom. */
extern bool find_levels(Drawing *drawing);

/* Finds the boxes that are side by side on some horizontal line. */
extern bool find_separations(Drawing *drawing);

/* Whether the boxes can be given an x at all. */
extern bool has_columns(Drawing *drawing);

/* Then sets each box's left and right, with long contacts and children centred. */
extern void choose_columns(Drawing *drawing);

#endif
