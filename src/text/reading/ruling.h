/*
 * Whether a word can count, by its characters and its language's function words.
 */
#ifndef CROWN_TEXT_RULING_H
#define CROWN_TEXT_RULING_H

#include "text/languages/language.h"

/* A function word that is written so may be an acronym or a name, by its neighbours. */
typedef enum Ruling
{
	RULING_NO,
	RULING_YES,
	RULING_IF_ACRONYM,
	RULING_IF_NAME
} Ruling;

/* The language may be NULL. */
extern Ruling judge_word(const CountingOptions *options, Language *language,
						 const char *word, size_t length, Bytes *scratch);

#endif
