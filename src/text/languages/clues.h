/*
 * What one word says of its row's language, from the lists in the language files.
 */
#ifndef CROWN_TEXT_CLUES_H
#define CROWN_TEXT_CLUES_H

#include "text/languages/language.h"

typedef enum Strength
{
	STRENGTH_FAINT, /* a listed word without its accents, or an ending */
	STRENGTH_LISTED,
	STRENGTH_COMMONEST,
	STRENGTH_COUNT
} Strength;

/* The languages that have a word or an ending.  Each set includes the stronger ones. */
typedef struct Evidence
{
	LanguageSet languages[STRENGTH_COUNT];
	uint8_t length; /* in characters */
	bool is_ending;
	bool has_accent;
	bool is_english_function_word;
} Evidence;

#define EVIDENCE_BITS 15
#define LETTER_SET_BITS 7

/* For one script.  Number 0 of both tables is empty. */
typedef struct ClueTables
{
	const Evidence *evidence;
	LanguageSet letter_sets[1 << LETTER_SET_BITS];
	LanguageSet widespread; /* they win close votes */
	LanguageSet with_capital_nouns;
} ClueTables;

/* Places in the tables of the word's script. */
typedef struct WordSigns
{
	uint16_t evidence;  /* of the word, or else of its ending */
	uint8_t letter_set; /* of its most telling letter */
	bool has_capital;   /* at its start */
} WordSigns;

/* The place among the commonest short words of English, from 1 to 31, or else 0. */
extern uint8_t english_rank(const char *word, size_t length);

/* A process reads the files of a script when it first needs them. */
extern const ClueTables *clue_tables(int32_t script);

extern WordSigns find_signs(int32_t script, const char *word, size_t length,
							Bytes *scratch);

#endif
