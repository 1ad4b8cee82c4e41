/*
 * Lets the rows that had no clear sign of their language follow their corpus.
 *
 * Such a row was read in its likeliest language, under an undecided tag.  Only sums of
 * counts decide here, so neither the order of the rows nor any merging matters.
 */
#ifndef CROWN_TEXT_FOLLOWING_H
#define CROWN_TEXT_FOLLOWING_H

#include "text/reading/lexicon.h"

/* Of words, by the numbers of their languages. */
typedef struct LanguageCounts
{
	double decided[MAX_LANGUAGES];
	double undecided[MAX_LANGUAGES];
} LanguageCounts;

/* By the number of the language that was guessed: the one to read its words in. */
typedef struct Following
{
	Language *leaders[MAX_LANGUAGES];
} Following;

static inline void
count_language(LanguageCounts *counts, const char *tag, int64_t count)
{
	const Language *language = language_of_tag(tag);

	if (language)
		(is_undecided(tag) ? counts->undecided : counts->decided)[language->number] +=
			(double) count;
}

extern const Following *find_following(const LanguageCounts *counts);

/* The tag that an undecided one stands for. */
extern const char *followed_tag(const Following *following, const char *tag);

/* Reads an undecided spelling as lexicon_reread() does, and leaves any other. */
extern Spelling follow_corpus(const Following *following, Lexicon *lexicon,
							  Spelling spelling);

#endif
