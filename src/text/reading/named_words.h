/*
 * Finds the entries of keep_words and synonyms in a text, before it is cut into words.
 */
#ifndef CROWN_TEXT_NAMED_WORDS_H
#define CROWN_TEXT_NAMED_WORDS_H

#include "base/names.h"
#include "base/options.h"

typedef struct NamedWord
{
	const char *text;  /* as it is looked for */
	const char *label; /* what it counts as; NULL if it only starts a longer one */
	bool is_kept;      /* whatever the stop words say */
	bool minds_case;
} NamedWord;

/* Word i has the lower-case name i. */
typedef struct NamedWords
{
	Names names;
	LIST_OF(NamedWord) words;
	Bytes lower; /* of the text that is being searched */
	const char *text;
} NamedWords;

typedef struct NamedMatch
{
	size_t start;
	size_t end;
	const NamedWord *word;
} NamedMatch;

/* NULL if the options name none.  Fails on an entry that cannot be a word. */
extern NamedWords *named_words_create(const CountingOptions *options);

/* Single spaces part the text's words, and a NUL follows it. */
extern void named_words_search(NamedWords *named, const char *text, size_t length);

/* The first from a place on, and of those the longest. */
extern bool next_named_word(const NamedWords *named, size_t from, NamedMatch *match);

#endif
