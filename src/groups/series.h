/*
 * A graph for each group of texts, in which a word has one spelling and one topic.
 */
#ifndef CROWN_GROUPS_SERIES_H
#define CROWN_GROUPS_SERIES_H

#include "graph/word_graph.h"
#include "groups/groups.h"

typedef struct Series
{
	int32_t count;
	WordGraph *frames; /* a word's weight is its share of its frame's words */
	double *totals;    /* of each frame: the words that these are shares of */
	Names words;       /* of all frames */
} Series;

extern Series analyze_series(TextGroups *groups, const Options *options);

extern int32_t series_word_number(const Series *series, const Word *word);

#endif
