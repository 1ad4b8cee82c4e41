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

/* Takes the sizes as they are, and ignores the problem's graph.  Uses up work, in
 * nodes. */
extern Verdict realize_exhaustively(const Problem *problem, const Edge *edges,
									int32_t edge_count, double *work, Box *boxes);

/* The ways to turn the boxes are numbered from 0, which turns none. */
extern uint32_t count_turnings(const Problem *problem);

/* Returns false for a way that differs from an earlier one only by turning a square. */
extern bool turn_sizes(const Problem *problem, uint32_t turning, BoxSize *sizes);

#endif
