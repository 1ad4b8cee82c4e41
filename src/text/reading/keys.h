/*
 * The keys under which words count.  For the parts of the lexicon; others use
 * lexicon.h.
 */
#ifndef CROWN_TEXT_KEYS_H
#define CROWN_TEXT_KEYS_H

#include "text/reading/lexicon.h"

/* With the language's stemmer, but perhaps not yet with the user's words. */
extern LanguageLists *lists_of(Lexicon *lexicon, const Language *language);

extern Language *language_of_spelling(const Lexicon *lexicon, const Spelling *spelling);

/* Writes to lexicon->key.  Returns false if a dictionary stops the word. */
extern bool find_key(Lexicon *lexicon, Language *language, const char *word,
					 size_t length);

/* Of the negator and its space, if the text is that of a negated word; else 0. */
extern size_t negator_length(Lexicon *lexicon, Language *language, const char *text,
							 size_t length);

/* Writes to lexicon->key, which the key may be. */
extern const char *negate_key(Lexicon *lexicon, const char *key);

#endif
