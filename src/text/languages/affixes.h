/*
 * Chooses and applies the rules for prefixes, endings and particles.
 */
#ifndef CROWN_TEXT_AFFIXES_H
#define CROWN_TEXT_AFFIXES_H

#include "text/languages/grammar.h"

/* Rewrites a word that is not empty.  Returns whether a rule fitted. */
extern bool apply_step(const AffixStep *step, Bytes *word);

/* How many bytes a step of particles leaves of a word that is not empty. */
extern size_t cut_particle(const Grammar *grammar, const AffixStep *step,
						   const char *word, size_t length);

#endif
