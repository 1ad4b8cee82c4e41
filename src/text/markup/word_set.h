/*
 * A fixed set of at most some hundred words, which is indexed at its first use.
 */
#ifndef CROWN_TEXT_WORD_SET_H
#define CROWN_TEXT_WORD_SET_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define WORD_SET_SLOTS 1024

typedef struct WordSet
{
	const char *words; /* each in lower case, with a space after it */
	size_t longest;
	uint16_t slots[WORD_SET_SLOTS]; /* where a word starts, plus 1 */
} WordSet;

/* Ignores the case of ASCII letters. */
extern bool word_set_has(WordSet *set, const char *word, size_t length);

#endif
