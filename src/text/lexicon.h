/*
 * Decides whether a word counts, how it is spelled, and which term it stands for.
 */
#ifndef CROWN_TEXT_LEXICON_H
#define CROWN_TEXT_LEXICON_H

#include "base/names.h"
#include "base/options.h"
#include "text/segmenter.h"

/* Both strings are valid until the next word is looked up. */
typedef struct Lexeme
{
	const char *spelling;
	const char *stem;
} Lexeme;

typedef struct Lexicon
{
	const CountingOptions *options;
	Stemmer *stemmer;
	bool is_english;
	bool is_french;
	bool is_italian;
	bool is_turkish;
	Names stopped_stems; /* the user's */
	WideString lowered;
	Bytes spelling;
	Bytes lower;
} Lexicon;

extern Lexicon *lexicon_create(const CountingOptions *options);

/* Returns false for a word that does not count. */
extern bool look_up_word(Lexicon *lexicon, const UChar *word, int32_t length,
						 Lexeme *lexeme);

/* The stems of the words of a short text, but for those that the dictionary stops. */
extern StringList stems_of(Lexicon *lexicon, const char *text);

#endif
