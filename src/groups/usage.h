/*
 * How much some rows use each term, and how unevenly.
 */
#ifndef CROWN_GROUPS_USAGE_H
#define CROWN_GROUPS_USAGE_H

#include "text/analysis/terms.h"

/*
 * Sums over rows, of which each has some words and a count of the term.  They are whole
 * numbers, so the order of the rows cannot round them.
 */
typedef struct TermUsage
{
	double count;
	double squares;  /* of the counts */
	double products; /* of the counts and the words */
} TermUsage;

typedef struct RowLengths
{
	double total; /* of the words that rates refer to */
	double words; /* also those outside the vocabulary */
	double squares;
} RowLengths;

typedef struct Usage
{
	TermUsage *terms;
	RowLengths rows;
} Usage;

extern Usage measure_usage(const Terms *terms);

/*
 * By how many standard deviations some rows use a term at a higher rate than others do;
 * negative for a lower one.  If the others include them, they are taken out.
 */
extern double usage_difference(const Usage *own, const Usage *others, bool is_included,
							   int32_t term);

#endif
