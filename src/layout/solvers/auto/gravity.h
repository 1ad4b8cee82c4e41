/*
 * What a box pays for its place, apart from contacts: a weak pull to the centre, and a
 * steep wall around an ellipse of the wanted aspect ratio.
 */
#ifndef CROWN_AUTO_GRAVITY_H
#define CROWN_AUTO_GRAVITY_H

#include "layout/problem.h"

/* Far from its anchor, a box is pulled harder. */
#define TETHER_STIFFENING 0.1F

/* Along one axis, a box at c is at the radius |c + to_centre| * scale + reach. */
typedef struct GravityAxis
{
	float to_centre;
	float scale;
	float reach;
	float to_anchor; /* and at |c + to_anchor| from its anchor */
} GravityAxis;

/* With r the sum of both squared radii, the cost is base + pull r^2 + wall (r - 1)^2.
 */
typedef struct Gravity
{
	GravityAxis x;
	GravityAxis y;
	float base;
	float pull;
	float wall;   /* only where r is above 1 */
	float tether; /* the cost of a unit of distance from the anchor, at first; 0 with
					 none */
} Gravity;

/* The half-axes of the ellipse. */
extern Position gravity_ellipse(const Problem *problem);

/* Two for each box: as given, and turned.  The strength scales the pull. */
extern Gravity *gravity_for_boxes(const Problem *problem, Position ellipse,
								  double strength);

#endif
