/*
 * Decides whether a few boxes can realize a set of edges.
 */
#ifndef CROWN_CONSTRUCTIONS_EXHAUSTIVE_H
#define CROWN_CONSTRUCTIONS_EXHAUSTIVE_H

#include "graph/differences.h"
#include "layout/problem.h"

#define MAX_EXHAUSTIVE_BOXES MAX_VARIABLES

typedef enum Verdict
{
	VERDICT_NO,
	VERDICT_YES,
	VERDICT_UNKNOWN
} Verdict;

/*
 * Takes the sizes as they are, and ignores the problem's graph.  Boxes may overlap by
 * the slack, and contacts may be open or short by it.  Uses up work, in nodes.
 */
extern Verdict realize_exhaustively(const Problem *problem, const Edge *edges,
									int32_t edge_count, Coordinate slack, double *work,
									Box *boxes);

/* Whether two boxes overlap by more than the slack, or else fail to have a contact of
 * the given length, which is negative if they need none. */
static inline bool
is_faulty_pair(Box a, Box b, Coordinate contact, Coordinate slack)
{
	Coordinate width = MIN(a.right - b.left, b.right - a.left);
	Coordinate height = MIN(a.top - b.bottom, b.top - a.bottom);
	bool is_free = contact < 0;

	return !(width <= slack &&
			 (is_free || (width >= -slack && height >= contact - slack))) &&
		   !(height <= slack &&
			 (is_free || (height >= -slack && width >= contact - slack)));
}

/* The ways to turn the boxes are numbered from 0, which turns none. */
extern uint32_t count_turnings(const Problem *problem);

/* Returns false for a way that differs from an earlier one only by turning a square. */
extern bool turn_sizes(const Problem *problem, uint32_t turning, BoxSize *sizes);

#endif
