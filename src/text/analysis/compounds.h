/*
 * Finds the terms that make up the compounds which a language lists, such as the
 * Vietnamese "học sinh".
 *
 * A function word that is a syllable of one was read like any other word.  It is called
 * bound, and counts only in its compound.
 */
#ifndef CROWN_TEXT_COMPOUNDS_H
#define CROWN_TEXT_COMPOUNDS_H

#include "text/analysis/terms.h"
#include "text/languages/grammar.h"

typedef struct Compounds
{
	LIST_OF(Compound) pairs; /* of terms */
	bool *is_bound;          /* for each term: whether one of its spellings is */
	bool *is_syllable;       /* likewise */
	int64_t syllable_count;  /* in the whole text */
} Compounds;

/* Whether any word is of a language that is written in syllables. */
extern bool has_syllabic_language(const Terms *terms);

/* The terms must have no phrases yet. */
extern Compounds find_compounds(const Terms *terms);

extern bool is_bound_spelling(const Terms *terms, const Spelling *spelling);

/* Where a term's commonest form is a bare stem, as 思 is, labels it with a fuller one.
 */
extern void complete_stems(Terms *terms);

#endif
