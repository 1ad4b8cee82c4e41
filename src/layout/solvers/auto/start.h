/*
 * The layout that the search starts from.
 */
#ifndef CROWN_AUTO_START_H
#define CROWN_AUTO_START_H

#include "layout/solvers/auto/search.h"

/* Puts every box down, the largest first, each at the best spot found for it.  Returns
 * false if one finds none. */
extern bool place_greedily(Search *search);

#endif
