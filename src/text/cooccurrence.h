/*
 * The sentences that the chosen words have, and that they share.
 */
#ifndef CROWN_TEXT_COOCCURRENCE_H
#define CROWN_TEXT_COOCCURRENCE_H

#include "graph/graph.h"
#include "text/ranking.h"

typedef struct Cooccurrence
{
	double sentence_count;
	double *sentences;   /* of each word; at least 1 */
	const Graph *shared; /* an edge's profit is the sentences that its words share */
} Cooccurrence;

extern Cooccurrence count_cooccurrence(const Counts *counts, const RankedTerms *words);

#endif
