/*
 * The words that some texts use more than others do.
 */
#ifndef CROWN_GROUPS_KEYWORDS_H
#define CROWN_GROUPS_KEYWORDS_H

#include "graph/word_graph.h"
#include "text/analysis/applied_terms.h"

/* By term, for a corpus against the rest of a whole that has it.  0 unless it has more.
 */
extern double *weigh_against_rest(const Terms *corpus, TermCounts whole);

/* The reference is of the same workspace, and may include the corpus. */
extern WordGraph find_keywords(Summary *corpus, Summary *reference,
							   const Options *options);

#endif
