/*
 * What a box pays for its place, apart from contacts: a weak pull to the centre, and a
 * steep wall around an ellipse of the wanted aspect ratio.
 */
#ifndef CROWN_AUTO_GRAVITY_H
#define CROWN_AUTO_GRAVITY_H

#include "layout/problem.h"

/* Along one axis, a box at c is at the radius |c + to_centre| * scale + reach. */
typedef struct GravityAxis
{
	float to_centre;
	float scale;
	float reach;
} GravityAxis;

/* With r the sum of both squared radii, the cost is base + pull r^2 + wall (r - 1)^2.
 */
typedef struct Gravity
{
	GravityAxis x;
	GravityAxis y;
	float base;
	float pull;
	float wall; /* only where r is above 1 */
} Gravity;

/* The half-axes of the ellipse. */
extern Position gravity_ellipse(const Problem *problem);

/* Two for each box: as given, and turned. */
extern Gravity *gravity_for_boxes(const Problem *problem, Position ellipse);

#endif
