/*
 * The summary of a corpus.  It holds nothing but sums, so summaries merge exactly, and
 * in any order.
 */
#ifndef CROWN_TEXT_COUNTS_H
#define CROWN_TEXT_COUNTS_H

#include "base/names.h"
#include "base/options.h"
#include "text/pair_counts.h"

/* Stands between the two stems of a phrase. */
#define PHRASE_JOINT '\t'

/* A term is a stem or a phrase.  These say in how many of each it occurs. */
typedef struct Term
{
	int64_t sentences;
	int64_t documents;
} Term;

typedef struct Spelling
{
	int32_t term;
	int64_t count;
} Spelling;

/* Term i has stem i, and spelling i has text i.  Their order means nothing. */
typedef struct Counts
{
	CountingOptions options;
	int64_t documents;
	int64_t sentences; /* that have a term */
	Names stems;
	LIST_OF(Term) terms;
	Names texts;
	LIST_OF(Spelling) spellings;
	PairCounts pairs; /* must be settled before the summary is read */
	Names vocabulary; /* the stems of options.vocabulary */
} Counts;

/* Both return the number of an entry, which is new if its counts are 0. */
extern int32_t counts_add_term(Counts *counts, const char *stem);
extern int32_t counts_add_spelling(Counts *counts, const char *text, int32_t term);

/* Whether the term may be in a graph, and so has its pairs counted. */
extern bool counts_admit_stem(const Counts *counts, const char *stem);

#endif
