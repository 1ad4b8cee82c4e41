/*
 * One graph for several groups of texts, in which each has the words that mark it.
 */
#ifndef CROWN_GROUPS_COMPARISON_H
#define CROWN_GROUPS_COMPARISON_H

#include "graph/word_graph.h"
#include "groups/groups.h"

#define MAX_LABELS 12

/* A word's cluster is its group's number, from 1. */
extern WordGraph compare_groups(TextGroups *groups, const Options *options);

#endif
