/*
 * The words and rules of one language, as tables.
 */
#ifndef CROWN_TEXT_GRAMMAR_H
#define CROWN_TEXT_GRAMMAR_H

#include "text/languages/language.h"

/* The lists that a word is in. */
typedef enum WordFlag
{
	WORD_FUNCTION = 1,
	WORD_STRESSED = 2,
	WORD_PROPER_NAME = 4,
	WORD_ACRONYM = 8,
	WORD_ELISION = 16,
	WORD_CLITIC = 32,
	WORD_WHOLE = 64,
	WORD_OWN_KEY = 128,
	WORD_PROCLITIC = 256,
	WORD_CONTENT = 512, /* as it is spelled, without foldings */
	WORD_BOUND = 1024   /* a function word that is read, since a compound has it */
} WordFlag;

typedef struct ListedWord
{
	uint32_t flags;
	int32_t base; /* the word that an irregular form counts as, or NO_NAME */
} ListedWord;

typedef struct AffixRule
{
	const char *affix;
	size_t length;
	const char *replacement;
	int32_t min_characters;
	const char *neighbours; /* or NULL for any */
	bool shuns_neighbours;
	int32_t next; /* the next rule with the same outer byte, or -1 */
} AffixRule;

/* The rules for each outermost byte of a word are a chain, the longest first. */
typedef struct AffixStep
{
	bool is_prefix;
	bool repeats; /* as long as the word gets shorter */
	LIST_OF(AffixRule) rules;
	int32_t chains[256];
} AffixStep;

typedef LIST_OF(AffixStep) AffixSteps;

/* Two words of the grammar that are the syllables of one. */
typedef struct Compound
{
	int32_t first;
	int32_t second;
	bool is_function_word;
} Compound;

typedef struct Folding
{
	UChar32 character;
	const char *replacement;
} Folding;

/* Word i has name i, which is folded. */
typedef struct Grammar
{
	Names names;
	LIST_OF(ListedWord) words;
	LIST_OF(Folding) foldings;
	bool folds_ascii;
	AffixSteps steps;         /* from a word to its key */
	AffixSteps particles;     /* cut from the word itself */
	size_t longest_proclitic; /* in bytes */
	bool has_content_words;
	LIST_OF(Compound) compounds;
	IndexList stems; /* irregular forms that are no words, and so no labels */
} Grammar;

extern const Grammar *language_grammar(Language *language);

/* Lower case, with the language's foldings.  It replaces what the target held. */
extern char *fold_word(Language *language, Bytes *target, const char *word,
					   size_t length);

/* Of a folded word; all its flags are 0 if it is in no list. */
static inline ListedWord
find_listed(const Grammar *grammar, const char *word, size_t length)
{
	int32_t number = names_find(&grammar->names, word, length);

	return number == NO_NAME ? (ListedWord){0, NO_NAME} : grammar->words.items[number];
}

#endif
