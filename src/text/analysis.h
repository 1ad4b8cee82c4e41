/*
 * Turns a summary into words and profits.
 */
#ifndef CROWN_TEXT_ANALYSIS_H
#define CROWN_TEXT_ANALYSIS_H

#include "graph/word_graph.h"
#include "text/counts.h"

extern WordGraph analyze_counts(const Counts *counts, const Options *options);
extern WordGraph analyze_text(const char *text, size_t length, const Options *options);

#endif
