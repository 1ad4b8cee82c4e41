/*
 * Slack for rounding.  Sides are rounded to the lattice, so sums that are equal as
 * given may differ on it.  No proof may rest on such a difference.
 */
#ifndef CROWN_LAYOUT_REALIZE_SLACK_H
#define CROWN_LAYOUT_REALIZE_SLACK_H

#include "layout/realize/realization.h"

/* Covers the rounding of one side and of min_contact, in any one constraint. */
#define SIDE_SLACK 4

/*
 * A search in which boxes may overlap by the slack, and contacts may be open or short
 * by it.  It uses up work, and writes the boxes if it says yes.
 */
typedef Verdict SlackSearch(const Problem *problem, Coordinate slack, double *work,
							Box *boxes);

/*
 * Says no only if the search fails with slack too.  A layout that needs the slack is
 * given exact contacts, at the cost of its sizes.
 */
extern Verdict decide_with_slack(SlackSearch *search, const Problem *problem,
								 double work, Box *boxes);

#endif
