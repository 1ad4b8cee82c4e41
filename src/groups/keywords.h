/*
 * The words that some texts use more than others do.
 */
#ifndef CROWN_GROUPS_KEYWORDS_H
#define CROWN_GROUPS_KEYWORDS_H

#include "graph/word_graph.h"
#include "groups/usage.h"

typedef struct Keywords
{
	WordGraph graph;
	bool guessed_inclusion; /* the corpus was subtracted on the word of counts alone */
} Keywords;

/* By term, in standard deviations.  0 unless the corpus has the higher rate. */
extern double *weigh_keywords(const Terms *corpus, const Usage *own,
							  const Usage *others, bool is_included);

/* The reference is of the same workspace, and may include the corpus. */
extern Keywords find_keywords(Summary *corpus, Summary *reference,
							  const Options *options);

#endif
