/*
 * Chooses whose negators hold in a row that has no clear sign of its language.
 */
#ifndef CROWN_TEXT_LIKELY_NEGATORS_H
#define CROWN_TEXT_LIKELY_NEGATORS_H

#include "text/languages/detection.h"
#include "text/reading/chunk_cache.h"

/*
 * Replaces each undecided language by one that has a negator among the words, if that
 * fits them better.  The corpus can undo a negation, but cannot find one that was
 * missed.
 */
extern void choose_likely_negators(RowLanguages *languages, const Names *texts,
								   const RawWord *words, int32_t count, Bytes *scratch);

#endif
