/*
 * Tells IT from it, and May from may, by the letter case of their neighbours.
 */
#ifndef CROWN_TEXT_CAPITALS_H
#define CROWN_TEXT_CAPITALS_H

#include "text/reading/chunk_cache.h"
#include "text/reading/ruling.h"

/* Whether the word at a place is the acronym or the name that its ruling allows. */
extern bool stands_out(const Names *texts, const RawWord *words, int32_t count,
					   int32_t place, Ruling ruling, bool next_counts);

#endif
