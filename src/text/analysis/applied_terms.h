/*
 * The terms of one summary, counted in another, so that the two can be compared.
 */
#ifndef CROWN_TEXT_APPLIED_TERMS_H
#define CROWN_TEXT_APPLIED_TERMS_H

#include "text/analysis/terms.h"

/*
 * The result has the numbers, phrases and labels of the known terms, and the counts and
 * sentences of the summary, which is of the same workspace.
 */
extern Terms *apply_terms(const Terms *known, Summary *summary);

/* The same, but faster, for a summary with no sums whose texts are among the known. */
extern Terms *apply_terms_to_part(const Terms *known, Summary *part);

/* A form that the known terms lack may still be one of theirs.  Else NO_TERM. */
extern int32_t term_of_spelling(const Terms *known, const Spelling *spelling);

#endif
