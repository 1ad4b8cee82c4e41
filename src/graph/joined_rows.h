/*
 * Collects the rows of "words LEFT JOIN profits", in which a word repeats, and a pair
 * may name a word before its own row comes.
 */
#ifndef CROWN_GRAPH_JOINED_ROWS_H
#define CROWN_GRAPH_JOINED_ROWS_H

#include "graph/word_graph.h"

/* All zeroes is empty.  Its memory is that of the scope in which rows are added. */
typedef struct JoinedRows
{
	WordGraphBuilder words; /* has no profits */
	Names named;            /* all that the pairs name, word or not */
	EdgeList pairs;         /* between the named */
	int32_t distinct_pairs; /* as of the last time that repeats were merged */
} JoinedRows;

/* related is NULL in the row of a word with no pair. */
extern void joined_rows_add(JoinedRows *rows, const Word *word, const char *related,
							double profit);

/* Leaves the rows as they are. */
extern WordGraph joined_rows_graph(const JoinedRows *rows);

#endif
