/*
 * How related the chosen words are, by the sentences that they share.
 */
#ifndef CROWN_TEXT_COOCCURRENCE_H
#define CROWN_TEXT_COOCCURRENCE_H

#include "graph/graph.h"
#include "text/analysis/ranking.h"

/*
 * The positive profits between the words, in the order of a Graph's edges.  Past the
 * limit of a cloud, only the largest are kept.  The similarity is not LSA.
 */
extern EdgeList relate_terms(const Terms *terms, const RankedTerms *words,
							 Similarity similarity);

/* Two words are in a and b of all sentences, and together in some of them. */
extern double similarity_of(Similarity similarity, double a, double b, double together,
							double all);

#endif
