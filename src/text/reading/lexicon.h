/*
 * Decides whether a word counts, how it is spelled, and which term it stands for.
 */
#ifndef CROWN_TEXT_LEXICON_H
#define CROWN_TEXT_LEXICON_H

#include "text/languages/detection.h"
#include "text/reading/named_words.h"
#include "text/reading/ruling.h"
#include "text/summary/spelling.h"

/* What is prepared for a language when its first word comes. */
typedef struct LanguageLists
{
	Stemmer *stemmer; /* with stems, where PostgreSQL has the language */
	bool is_ready;
	Names stopped;            /* the keys of the user's stop words */
	Names vocabulary;         /* its keys */
	Names synonyms;           /* the keys of those of one word */
	IndexList synonym_places; /* of each among the named words */
} LanguageLists;

typedef struct Lexicon
{
	Scope *scope;
	const CountingOptions *options;
	bool finds_language;
	bool is_known;          /* whether this server can read the language */
	Stemmer *configuration; /* the user's own, or NULL */
	NamedWords *named;      /* or NULL */
	RowLanguages languages; /* of a row that tells nothing */

	/* The last are for words of no language, and for those of a configuration. */
	LanguageLists *lists[MAX_LANGUAGES];
	Names vocabulary_forms;
	Bytes form;
	Bytes key;
	Bytes scratch;
	Bytes name; /* for callers to name a spelling in */
} Lexicon;

extern Lexicon *lexicon_create(const CountingOptions *options);

/* A stored summary can be analyzed without its language, but no text can be read. */
extern void lexicon_check_language(const Lexicon *lexicon);

/* Cuts off a word's clitics and underscores.  Returns whether anything is left. */
extern bool lexicon_strip(Lexicon *lexicon, Language *language, const char **start,
						  const char **end);

/*
 * The language may be NULL.  A word may have KEY_MARK and a configuration's lexeme
 * after it, and a NUL follows.  One outside the vocabulary gets a spelling of no
 * length.
 */
extern Ruling lexicon_read(Lexicon *lexicon, Language *language, const char *word,
						   size_t length, Spelling *spelling);

/* The same for a word of keep_words, or what a synonym counts as. */
extern Ruling lexicon_read_named(Lexicon *lexicon, Language *language, const char *word,
								 bool is_kept, Spelling *spelling);

/*
 * The text without its letter case, and the key of its term.  Each is valid until the
 * next call.
 */
extern const Bytes *lexicon_form(Lexicon *lexicon, const Spelling *spelling);
extern const char *lexicon_key(Lexicon *lexicon, const Spelling *spelling);

/* Whether the vocabulary, if there is one, has the term of this key and spelling. */
extern bool lexicon_admits(Lexicon *lexicon, const char *key, const Spelling *spelling);

#endif
