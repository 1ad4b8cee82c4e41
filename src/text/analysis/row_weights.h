/*
 * What rows' weights do to the terms.
 *
 * Which spellings are one term, and which terms a phrase, is decided without them, so
 * their unit cannot matter.  They are summed as masses, which are whole numbers, so the
 * order of the rows cannot matter either.
 */
#ifndef CROWN_TEXT_ROW_WEIGHTS_H
#define CROWN_TEXT_ROW_WEIGHTS_H

#include "text/analysis/terms.h"

/* Sets the scale and the masses, once the counts are final. */
extern void weigh_rows(Terms *terms);

/* How often a term occurs, with each row as often as its weight says. */
static inline double
term_weight(const Terms *terms, int32_t term)
{
	return terms->masses ? (double) terms->masses[term] / terms->mass_scale
						 : (double) terms->terms.items[term].count;
}

/* The same for all words of the summary, with each phrase as one. */
extern double total_weight(const Terms *terms);

/* The same for its rows.  One that has no word is taken to weigh the others' mean. */
extern double weight_of_rows(const Terms *terms);

#endif
