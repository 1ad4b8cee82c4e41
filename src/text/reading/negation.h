/*
 * Finds the word that each negator bears on, and puts a negated word in its place.
 */
#ifndef CROWN_TEXT_NEGATION_H
#define CROWN_TEXT_NEGATION_H

#include "text/languages/negators.h"
#include "text/reading/chunk_cache.h"
#include "text/reading/lexicon.h"

/* What is known of a word of the chunk cache. */
typedef struct WordRoles
{
	uint16_t roles;
	int16_t entry;    /* among the negators' names, or NO_NAME */
	uint8_t language; /* the language_mark() for which those hold */
	uint8_t script;
} WordRoles;

typedef struct Negation
{
	Lexicon *lexicon;
	Names *texts;             /* the chunk cache's words, which the negated ones join */
	LIST_OF(WordRoles) known; /* for each of those; emptied when they are */

	/* The last words that were given, as they count. */
	LIST_OF(RawWord) words;
	LIST_OF(int8_t) reaches; /* from each to its negator, or 0 */

	const RawWord *given;
	const RowLanguages *row;       /* the languages in which the words are read */
	const RowLanguages *languages; /* those whose negators hold: row, or likely */
	RowLanguages likely;
	Bytes name;
} Negation;

/* NULL unless the options ask for it. */
extern Negation *negation_create(Lexicon *lexicon, Names *texts);

/*
 * Fills words and reaches.  A negated word is named by NEGATED_MARK, its plain negator,
 * a space and its former name.  The mark alone takes the place of its negator.  Where
 * the corpus must settle the language, the negator is named as it was written.
 */
extern void negate_words(Negation *negation, const RowLanguages *languages,
						 const RawWord *words, int32_t count);

/* The roles of a word in a language, which may be NULL. */
extern WordRoles roles_of_word(Negation *negation, Language *language, const char *word,
							   size_t length);

#endif
