/*
 * Finds the language of a row, for each of its scripts, by a vote of its words.
 */
#ifndef CROWN_TEXT_DETECTION_H
#define CROWN_TEXT_DETECTION_H

#include "text/languages/language.h"

/* So many of a row's first words vote. */
#define MAX_VOTERS 1000

/* What a word says of its row's language.  It depends on the word alone. */
typedef uint16_t Clue;
#define NO_CLUE 0

typedef struct Voter
{
	Clue clue;
	uint8_t script;
} Voter;

/* By script; NULL for OTHER_SCRIPT. */
typedef struct RowLanguages
{
	Language *of[MAX_SCRIPTS];
} RowLanguages;

extern Clue clue_of_word(const char *word, size_t length, Bytes *scratch);

/* The voters are the row's words in order.  It sets only the scripts that get a vote.
 */
extern void detect_languages(const Voter *voters, int32_t count,
							 RowLanguages *languages);

#endif
