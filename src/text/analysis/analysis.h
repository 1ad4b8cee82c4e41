/*
 * Turns a summary into words and profits.
 */
#ifndef CROWN_TEXT_ANALYSIS_H
#define CROWN_TEXT_ANALYSIS_H

#include "graph/word_graph.h"
#include "text/analysis/ranking.h"

/* Its words and its phrases, under the options that take effect in the analysis. */
extern Terms *summary_terms(Summary *summary, const Options *options);

/* Whether those options need a summary that has all its sentences. */
extern bool needs_sentences(const Options *options);

/* The graph of some of the terms. */
extern WordGraph graph_of_terms(const Terms *terms, const RankedTerms *words,
								Similarity similarity);

extern WordGraph analyze_summary(Summary *summary, const Options *options);

#endif
