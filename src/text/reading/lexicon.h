/*
 * Decides whether a word counts, how it is spelled, and which term it stands for.
 */
#ifndef CROWN_TEXT_LEXICON_H
#define CROWN_TEXT_LEXICON_H

#include "text/languages/detection.h"
#include "text/reading/named_words.h"
#include "text/reading/pieces.h"
#include "text/reading/ruling.h"
#include "text/summary/spelling.h"

/* One of these starts the name of a word that the options have named. */
#define KEPT_MARK '\x1E'
#define SYNONYM_MARK '\x1D'

/* It starts the name of a negated word, and its key. */
#define NEGATED_MARK '\x1C'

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
	PieceRules *pieces;     /* with a separator; then no word has a language */
	bool negates;
	Language *configured_negation; /* the language of the configuration, or NULL */
	RowLanguages languages;        /* of a row that tells nothing */

	/* The last are for words of no language, and for those of a configuration. */
	LanguageLists *lists[MAX_LANGUAGES];
	Names vocabulary_forms;
	Bytes form;
	Bytes key;
	Bytes scratch;
	Bytes negated; /* the text of the last negated spelling, and perhaps its key */
	Bytes reread;  /* the word that was last read again */
	Bytes name;    /* for callers to name a spelling in */
} Lexicon;

extern Lexicon *lexicon_create(const CountingOptions *options);

/* A stored summary can be analyzed without its language, but no text can be read. */
extern void lexicon_check_language(const Lexicon *lexicon);

/* Cuts off a word's clitics and underscores.  Returns whether anything is left. */
extern bool lexicon_strip(Lexicon *lexicon, Language *language, const char **start,
						  const char **end);

/*
 * The language may be NULL.  A word may start with one of the marks above.  It may have
 * KEY_MARK and a configuration's lexeme after it, which is empty for a stop word.  A
 * NUL follows.  One outside the vocabulary gets a spelling of no length.
 */
extern Ruling lexicon_read(Lexicon *lexicon, Language *language, const char *word,
						   size_t length, Spelling *spelling);

/*
 * Reads a spelling again in another language, where it may lose a clitic, or all its
 * length.  Its text may come to lie in the lexicon.
 */
extern void lexicon_reread(Lexicon *lexicon, Language *language, Spelling *spelling);

/*
 * The same for a negated word, which gets that language's plain negator, or loses one
 * that means something else there.  Returns false, and does nothing, for other words.
 */
extern bool lexicon_reread_negated(Lexicon *lexicon, Language *language,
								   Spelling *spelling);

/* Whose negators hold for the words that are read in a language.  Both may be NULL. */
static inline Language *
negating_language(const Lexicon *lexicon, Language *language)
{
	return language ? language : lexicon->configured_negation;
}

/*
 * The text without its letter case, and the key of its term.  Each is valid until the
 * next call.
 */
extern const Bytes *lexicon_form(Lexicon *lexicon, const Spelling *spelling);
extern const char *lexicon_key(Lexicon *lexicon, const Spelling *spelling);

/* Whether the vocabulary, if there is one, has the term of this key and spelling. */
extern bool lexicon_admits(Lexicon *lexicon, const char *key, const Spelling *spelling);

#endif
