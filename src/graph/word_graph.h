/*
 * Words and the profits between them: the input of every layout.
 *
 * A WordGraphBuilder takes them as users give them, checks them, and puts them in an
 * order that does not depend on the order of the rows.
 */
#ifndef CROWN_GRAPH_WORD_GRAPH_H
#define CROWN_GRAPH_WORD_GRAPH_H

#include "base/names.h"
#include "graph/graph.h"

/* A number that SQL may leave NULL. */
typedef struct OptionalNumber
{
	bool is_given;
	double value; /* 0 unless given */
} OptionalNumber;

/* A point that a word is drawn toward. */
typedef struct Anchor
{
	bool is_given;
	int32_t srid;
	struct
	{
		double x;
		double y;
	} point;

	/*
	 * Above 0 if it is only the word's place in a like cloud, around the origin or in
	 * the same shape.  Then this is the most that it costs to leave it, in good
	 * contacts.
	 */
	double loyalty;
	bool was_turned; /* at that place */

	/* Above 0 if the word must stay there.  Then its map is at least this large. */
	double map_side;
	bool is_geographic; /* by its SRID; set only for a layout with no shape */
} Anchor;

typedef struct Word
{
	const char *text;
	OptionalNumber weight;
	OptionalNumber width; /* given if and only if height is */
	OptionalNumber height;
	const char *font; /* or NULL */
	OptionalNumber font_size;
	Anchor anchor;
	int32_t cluster; /* its topic, from 1; 0 if none is given */
	double baseline; /* above the bottom, as a share of the height; 0 unless measured */
} Word;

/* Word i is vertex i.  Words are sorted by falling weight, then area, then text. */
typedef struct WordGraph
{
	Word *words;
	const Graph *graph;
} WordGraph;

/* All zeroes is an empty builder.  Word i has name i. */
typedef struct WordGraphBuilder
{
	Names names;
	LIST_OF(Word) words;
	EdgeList profits;
	int32_t distinct_profits; /* as of the last time that repeats were merged */
	const char *stray_word;   /* the first that a pair named in vain, or NULL */
} WordGraphBuilder;

static inline OptionalNumber
given_number(double value)
{
	return (OptionalNumber){true, value};
}

extern void builder_add_word(WordGraphBuilder *builder, const Word *word);

/* To be called after all words are in.  Either word may be NULL. */
extern void builder_add_profit(WordGraphBuilder *builder, const char *word1,
							   const char *word2, double profit);

/* The same for two different words known by their numbers, and a positive profit. */
extern void builder_add_edge(WordGraphBuilder *builder, Edge edge);

extern WordGraph builder_finish(WordGraphBuilder *builder);

/* Repeats do not count against the limit, so now and then this merges and counts them.
 */
extern void limit_profits(EdgeList *profits, int32_t *distinct, int32_t vertex_count);

/* These fail on what no cloud can hold. */
extern void check_word_count(int64_t count);
extern void check_profit_count(int64_t count);
extern void check_word_text(const char *text);
extern void check_word_size(const char *word, const char *column, OptionalNumber size);
extern void check_word(const Word *word);
extern void check_profit(const char *word1, const char *word2, double profit);

#endif
