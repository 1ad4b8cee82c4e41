/*
 * Latent semantic analysis (Deerwester et al., 1990) of the words by sentences.
 */
#ifndef CROWN_TEXT_LSA_H
#define CROWN_TEXT_LSA_H

#include "graph/word_graph.h"
#include "text/cooccurrence.h"

/* Adds the cosine of each two words in the latent space, where it is positive. */
extern void add_latent_profits(WordGraphBuilder *builder, const Cooccurrence *words);

#endif
