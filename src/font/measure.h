/*
 * Gives a box to each word that has none, from its ink.
 */
#ifndef CROWN_FONT_MEASURE_H
#define CROWN_FONT_MEASURE_H

#include "base/options.h"
#include "graph/word_graph.h"

/* Returns copies that all have a font and a size.  Measured ones have a font size too.
 */
extern Word *measure_words(const Word *words, int32_t count, const Options *options);

#endif
