/*
 * The terms of a sampled summary.  The figures of words come from its tally.  Those of
 * phrases, and the parts that they take from their words, are estimated from its
 * sample.
 */
#ifndef CROWN_TEXT_SAMPLED_TERMS_H
#define CROWN_TEXT_SAMPLED_TERMS_H

#include "text/analysis/tally_view.h"
#include "text/analysis/terms.h"

/* Sets the counts, masses and spreads.  With phrases, the counts are the sample's. */
extern void count_by_tally(Terms *terms);

#endif
