/*
 * Boxes in two channels, above and below a line: the paper's construction for cycles.
 */
#ifndef CROWN_CONSTRUCTIONS_CYCLE_H
#define CROWN_CONSTRUCTIONS_CYCLE_H

#include "layout/problem.h"

/*
 * Places the boxes of a chain so that each touches the next, and the last the first, in
 * linear time.  Contacts are long enough for a min_contact of up to half the shortest
 * side.
 */
extern void lay_out_cycle(const Problem *problem, const int32_t *chain, int32_t count,
						  Box *boxes);

#endif
