/*
 * A layout in which words are held at their former places: the step from one cloud to
 * the next, in a revision or a series.
 */
#ifndef CROWN_LAYOUT_HELD_H
#define CROWN_LAYOUT_HELD_H

#include "layout/cloud.h"

/* All zeroes is a word that may go anywhere. */
typedef struct Hold
{
	bool is_given;
	Rect rect;      /* in the plane; only its centre counts, unless it is pinned */
	double loyalty; /* as that of an Anchor; at 0 it draws the word as an anchor does */
	bool is_turned;
	bool is_pinned;
} Hold;

typedef struct Site
{
	Plane plane;
	int32_t srid;
	const Mask *mask; /* or NULL */
	Position origin;  /* with no mask, the point that the cloud gathers around */
	double scale;     /* the plane's length for a unit of the words' sizes */
	bool may_shrink;  /* to fit the mask; if not, the lightest words are left out */
	bool is_map;      /* the cloud has no form of its own */

	/*
	 * What it costs a word at first to leave its place, in good contacts for the side
	 * of a box.  Further away the cost levels off at the word's loyalty.
	 */
	double grip;
} Site;

/* The words are measured, and there is at least one.  No two pinned rects overlap. */
extern Cloud lay_out_held(const WordGraph *graph, const Hold *holds, Site site,
						  const Options *options);

#endif
