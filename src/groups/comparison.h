/*
 * One graph for several groups of texts, in which each has the words that mark it.
 */
#ifndef CROWN_GROUPS_COMPARISON_H
#define CROWN_GROUPS_COMPARISON_H

#include "graph/word_graph.h"
#include "groups/groups.h"

#define MAX_COMPARED_GROUPS 100

typedef struct Comparison
{
	WordGraph graph; /* a word's cluster is its group's number, from 1 */

	/* Whether chance would seldom give any group a word as marked as its best. */
	bool is_distinct[MAX_COMPARED_GROUPS];
} Comparison;

extern Comparison compare_groups(TextGroups *groups, const Options *options);

#endif
