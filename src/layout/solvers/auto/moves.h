/*
 * The steps of the search.
 */
#ifndef CROWN_AUTO_MOVES_H
#define CROWN_AUTO_MOVES_H

#include "layout/solvers/auto/search.h"

/* Tries a random step around the box, and keeps it if it gains at least the threshold.
 */
extern void try_step(Search *search, int32_t box, float threshold);

#endif
