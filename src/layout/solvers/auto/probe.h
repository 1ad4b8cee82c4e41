/*
 * Looks for the best spot for a box, next to boxes that are likely to offer it.
 */
#ifndef CROWN_AUTO_PROBE_H
#define CROWN_AUTO_PROBE_H

#include <math.h>

#include "layout/solvers/auto/search.h"

/* Only spots that score above the floor are of interest. */
extern Probe probe_begin(Search *search, int32_t box, bool is_turned, float floor);

/* Does nothing if the other box is not placed. */
extern void probe_next_to(Search *search, Probe *probe, int32_t other);

/* Tries one spot, which need touch nothing, by its lower left corner or by its centre.
 */
extern void probe_spot(Search *search, Probe *probe, Coordinate x, Coordinate y);
extern void probe_around(Search *search, Probe *probe, Position centre);

/* A random point that is at most about so many of the box's widths from another. */
extern Position scatter(Search *search, const Probe *probe, Position point,
						double reach);

/* Tries next to some box that lies at a point. */
extern void probe_near(Search *search, Probe *probe, Position point);

/* Tries the box at its anchor, if it has one, and next to a box that lies there. */
extern void probe_anchor(Search *search, Probe *probe, int32_t box);

/* Tries some of the box's partners, the better ones more often. */
extern void probe_partners(Search *search, Probe *probe, int32_t box, int32_t count);

/* Tries the most profitable boxes around the hole that the step has made. */
extern void probe_rim(Search *search, Probe *probe, int32_t count);

extern void probe_strangers(Search *search, Probe *probe, int32_t count);

/* Tries any box of the same topic. */
extern void probe_mate(Search *search, Probe *probe, int32_t box);

/* Puts a lifted box on a free tile.  Returns false if that is off the board or the
 * frame. */
extern bool put_at_tile(Search *search, int32_t box, Tile tile);

/* One of the box's partners, or any box if it has none. */
extern int32_t draw_partner(Search *search, int32_t box);

static inline bool
probe_has_spot(const Probe *probe)
{
	return probe->best.x != INT32_MIN;
}

#endif
