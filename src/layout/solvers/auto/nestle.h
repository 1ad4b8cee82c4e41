/*
 * Only boxes offer exact spots.  A frame's outline is found by steps that get smaller.
 */
#ifndef CROWN_AUTO_NESTLE_H
#define CROWN_AUTO_NESTLE_H

#include "layout/solvers/auto/probe.h"

/* Moves the probe's spot in a frame so that it wastes less room. */
extern void nestle(Search *search, Probe *probe);

#endif
