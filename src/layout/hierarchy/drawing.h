/*
 * Hier-CROWN for a fixed order of the children in the paper's three steps, and
 * two that size elastic boxes.  Each returns false, and says who is at fault, if there
 * is no layout.
 */
#ifndef CROWN_LAYOUT_HIERARCHY_DRAWING_H
#define CROWN_LAYOUT_HIERARCHY_DRAWING_H

#include "graph/constraints.h"
#include "layout/hierarchy/family.h"

/* With minimize_area, a contact is this share of the narrower box, if it can be. */
#define NARROW_CONTACT_SHARE 0.1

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
	const bool *is_elastic;
	BoxSize *sizes;
	Coordinate min_contact;
	Coordinate contact_slack; /* by which a contact may fall short of that */
	Coordinate slack; /* by which sums of sizes may differ that should be equal */
	Box *boxes;
	Constraints constraints;  /* on the boxes' left sides */
	int32_t separation_count; /* those come first that keep boxes in their order */
	FaultKind fault;
	IndexList culprits;
} Drawing;

/* Before the levels: one height for each, and more where parents must end level. */
extern bool choose_heights(Drawing *drawing);

/* Sets each box's top and bottom. */
extern bool find_levels(Drawing *drawing);

/* Finds the boxes that are side by side on some horizontal line. */
extern bool find_separations(Drawing *drawing);

/* After the separations: parents as wide as their children need. */
extern bool choose_widths(Drawing *drawing);

/* The length of a contact: a share of the narrower box, or at 0 the least that counts.
 */
extern Coordinate shared_stretch(const Drawing *drawing, int32_t parent, int32_t child,
								 double share);

/* Whether the boxes can be given an x at all. */
extern bool has_columns(Drawing *drawing);

/* Then sets each box's left and right, with long contacts and children centred. */
extern void choose_columns(Drawing *drawing);

#endif
