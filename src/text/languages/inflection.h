/*
 * Takes a word apart by the rules of its language.
 *
 * Each result depends on the word alone, and not on the corpus.  So stop words, a
 * vocabulary and two summaries all agree on what is one word.
 */
#ifndef CROWN_TEXT_INFLECTION_H
#define CROWN_TEXT_INFLECTION_H

#include "text/languages/grammar.h"

/* Cuts off what is joined to a word but is no part of it, as in "l'homme" and "cat's".
 */
extern void strip_clitics(Language *language, const char **start, const char **end,
						  Bytes *scratch);

/* The lists that a word is in, as WordFlags. */
extern uint32_t flags_of_word(Language *language, const char *word, size_t length,
							  Bytes *scratch);

/* Whether it is a word of its own, being in capitals, as AIDS is. */
extern bool is_listed_acronym(Language *language, const char *word, size_t length,
							  Bytes *scratch);

/* Writes the key that all forms of the word have, and returns it. */
extern char *inflection_key(Language *language, const char *word, size_t length,
							Bytes *key);

/* "E-mail" and "email" are one word, and so are "U.S" and "U.S.". */
extern void drop_punctuation(Bytes *word);

#endif
