/*
 * Decides whether a word counts, how it is spelled, and which term it stands for.
 */
#ifndef CROWN_TEXT_LEXICON_H
#define CROWN_TEXT_LEXICON_H

#include "base/names.h"
#include "base/options.h"
#include "text/summary/spelling.h"

typedef struct Lexicon
{
	const CountingOptions *options;
	Stemmer *stemmer; /* NULL if the language is unknown here */
	bool is_english;
	bool is_french;
	bool is_italian;
	bool is_turkish;
	Names stopped_keys; /* the user's */
	Names vocabulary;   /* its keys and its forms */
	Bytes form;
	Bytes lower;
	Bytes name; /* for callers to name a spelling in */
} Lexicon;

extern Lexicon *lexicon_create(const CountingOptions *options);

/* A stored summary can be analyzed without its language, but no text can be read. */
extern void lexicon_check_language(const Lexicon *lexicon);

/*
 * Returns false for a word that does not count.  One outside the vocabulary gets a
 * spelling of no length.
 */
extern bool lexicon_read(Lexicon *lexicon, const char *word, size_t length,
						 Spelling *spelling);

/* The text without its letter case, and the key of its term.  Each is valid until the
 * next call. */
extern const Bytes *lexicon_form(Lexicon *lexicon, const Spelling *spelling);
extern const char *lexicon_key(Lexicon *lexicon, const Spelling *spelling);

/* Whether the vocabulary, if there is one, has a term with this key or this form. */
extern bool lexicon_admits(const Lexicon *lexicon, const char *key, const char *form);

#endif
