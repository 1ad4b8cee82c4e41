/*
 * Latent semantic analysis (Deerwester et al., 1990) of the words by sentences.
 */
#ifndef CROWN_TEXT_LSA_H
#define CROWN_TEXT_LSA_H

#include "text/analysis/cooccurrence.h"

/* The cosine of each two words in the latent space, where it is positive. */
extern EdgeList relate_latently(const Terms *terms, const RankedTerms *words);

#endif
