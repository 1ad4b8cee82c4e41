/*
 * Short lists of words, in lower case.  Each word has a space before and after it.
 */
#ifndef CROWN_TEXT_WORD_LISTS_H
#define CROWN_TEXT_WORD_LISTS_H

#include <stdbool.h>

/* Words that say nothing in a cloud, beyond those that PostgreSQL's dictionary drops.
 */
extern const char english_stop_words[];
extern const char french_stop_words[];

/* For Chinese, Japanese and Thai, which have no dictionary in PostgreSQL. */
extern const char unspaced_stop_words[];

extern const char abbreviations[];

/* What follows the apostrophe in English, and what precedes it in French and Italian.
 */
extern const char contractions[];
extern const char elisions[];

/* Pronouns that French joins to a verb with a hyphen. */
extern const char clitics[];

extern bool word_list_has(const char *list, const char *word);

#endif
