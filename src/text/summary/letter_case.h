/*
 * What a spelling's capital says about whether it is a name.
 */
#ifndef CROWN_TEXT_LETTER_CASE_H
#define CROWN_TEXT_LETTER_CASE_H

#include "text/summary/sentence_log.h"
#include "text/summary/spelling.h"

typedef enum LetterCase
{
	CASE_SILENT, /* all capitals, no capitals at all, or a language's capital nouns */
	CASE_SMALL,
	CASE_CAPITAL
} LetterCase;

extern LetterCase letter_case(const Spelling *spelling);

/*
 * Whether a word has a capital, after one that has none and before no other.  The log
 * has no function words.  So a capital after another is in a title, or in a longer name
 * such as "United States", whose words keep their meanings.  The cases are by spelling.
 */
static inline bool
is_inner_capital(const Sentence *sentence, int32_t place, const uint8_t *cases)
{
	const Token *token = sentence->tokens + place;

	return cases[token_spelling(token[0])] == CASE_CAPITAL && place > 0 &&
		   cases[token_spelling(token[-1])] == CASE_SMALL &&
		   (place + 1 == sentence->length ||
			cases[token_spelling(token[1])] != CASE_CAPITAL);
}

#endif
