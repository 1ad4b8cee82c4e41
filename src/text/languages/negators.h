/*
 * The words with which a language negates, and those that bound a negation.
 */
#ifndef CROWN_TEXT_NEGATORS_H
#define CROWN_TEXT_NEGATORS_H

#include "text/languages/language.h"

/* README.md here describes the sections that give the first nine. */
typedef enum Role
{
	ROLE_NEGATOR = 1,
	ROLE_TRAILING = 2,
	ROLE_OPENER = 4,
	ROLE_CLOSER = 8,
	ROLE_FALSE_NEGATOR = 16,
	ROLE_PASSED_OVER = 32,
	ROLE_END = 64,
	ROLE_NEGATABLE = 128,
	ROLE_DETERMINER = 256,
	ROLE_PLAIN = 512,    /* a negator that is shown before the word */
	ROLE_IN_PAIR = 1024, /* a part of an entry of two words */
	ROLE_FUNCTION = 2048
} Role;

typedef struct RoleEntry
{
	uint16_t roles;
	int16_t plain; /* the entry that a negator is shown as */
} RoleEntry;

/* Entry i has name i, in lower case.  A space parts the words of a pair. */
typedef struct Negators
{
	Names names;
	LIST_OF(RoleEntry) entries;
} Negators;

/* NULL if the language is, or if its file has none. */
extern const Negators *language_negators(Language *language);

/* Returns the entry of a word in any letter case, or NO_NAME. */
extern int32_t find_role_entry(const Negators *negators, const char *word,
							   size_t length, Bytes *scratch);

/* 0 for NO_NAME. */
static inline uint16_t
roles_of_entry(const Negators *negators, int32_t entry)
{
	return entry == NO_NAME ? 0 : negators->entries.items[entry].roles;
}

/* The languages in which a word is a negator.  It must be in lower case. */
extern LanguageSet languages_with_negator(const char *word, size_t length);

/* The bytes that a plain negator and its space take at the start of a text, or 0. */
extern size_t plain_negator_length(Language *language, const char *text, size_t length,
								   Bytes *scratch);

/* The language whose commonest words it stops, if that has negators; else NULL. */
extern Language *negating_language_like(Stemmer *configuration);

#endif
