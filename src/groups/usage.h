/*
 * How much some rows use each term, and how unevenly.
 */
#ifndef CROWN_GROUPS_USAGE_H
#define CROWN_GROUPS_USAGE_H

#include "text/analysis/terms.h"

/* Over the rows, of which each has a mass of words, and a mass of the term. */
typedef struct TermUsage
{
	double count; /* in the unit of the rows' weights */
	Wide squares;
	Wide products;
} TermUsage;

/* In the unit of the rows' weights, or its square. */
typedef struct RowLengths
{
	double total; /* of the words that rates refer to */
	double words; /* also those outside the vocabulary */
	double draws; /* the same with each weight squared */
	double squares;
} RowLengths;

typedef struct Usage
{
	TermUsage *terms;
	RowLengths rows;
	double mass_scale;
	const double *noise; /* see phrase_noise.h */
} Usage;

extern Usage measure_usage(const Terms *terms);

/*
 * By how many standard deviations some rows use a term at a higher rate than others do;
 * negative for a lower one.  If the others include them, they are taken out.
 */
extern double usage_difference(const Usage *own, const Usage *others, bool is_included,
							   int32_t term);

#endif
