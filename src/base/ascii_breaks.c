/*
 * The rules of UAX #29 for ASCII.  What each character is to them has changed between
 * versions of ICU, so ICU is asked for that once.
 */
#include <unicode/uchar.h>

#include "base/unicode.h"
#include "base/breaks.h"

enum
{
	LETTER = 1,
	DIGIT = 2,
	CONNECTOR = 4,
	IN_WORD = LETTER | DIGIT | CONNECTOR,
	BETWEEN_LETTERS = 8,
	BETWEEN_DIGITS = 16
};

static uint8_t word_roles[128];
static uint8_t sentence_roles[128]; /* each a USentenceBreak */

static bool
is_one_word(char first, char middle, char last, SpanList *words)
{
	find_words((char[]){first, middle, last}, 3, words);
	return words->count == 1 && words->items[0].start == 0 && words->items[0].end == 3;
}

static void
learn_roles(void)
{
	static bool is_learned = false;
	SpanList words = {0};

	if (is_learned)
		return;
	for (char c = ' '; c != '\x7F'; c++)
	{
		uint8_t *role = &word_roles[(int) c];

		if (is_ascii_digit(c) || c == '_')
			*role = c == '_' ? CONNECTOR : DIGIT;
		else if (is_ascii_letter(c) || is_one_word(c, c, c, &words))
			*role = LETTER;
		else
			*role = (is_one_word('a', c, 'a', &words) ? BETWEEN_LETTERS : 0) |
					(is_one_word('1', c, '1', &words) ? BETWEEN_DIGITS : 0);
	}
	for (int c = 0; c < 128; c++)
		sentence_roles[c] = (uint8_t) u_getIntPropertyValue(c, UCHAR_SENTENCE_BREAK);
	host_free(words.items);
	is_learned = true;
}

static inline int
role_of(char c)
{
	return word_roles[(uint8_t) c];
}

/* Whether the character joins its two neighbours, as in "don't" and "3.14". */
static inline bool
is_bridge(const char *middle)
{
	int neighbours = role_of(middle[-1]) & role_of(middle[1]);

	return ((role_of(*middle) & BETWEEN_LETTERS) && (neighbours & LETTER)) ||
		   ((role_of(*middle) & BETWEEN_DIGITS) && (neighbours & DIGIT));
}

void
find_ascii_words(const char *text, int32_t length, SpanList *words)
{
	learn_roles();
	words->count = 0;
	for (int32_t at = 0; at < length; at++)
	{
		int32_t start = at;

		while (at < length && ((role_of(text[at]) & IN_WORD) ||
							   (at > start && at + 1 < length && is_bridge(text + at))))
			at++;
		if (at - start > (text[start] == '_'))
			APPEND(*words, (Span){start, at});
	}
}

static inline USentenceBreak
role_at(const char *text, int32_t length, int32_t at)
{
	return at >= 0 && at < length ? (USentenceBreak) sentence_roles[(uint8_t) text[at]]
								  : U_SB_SEP;
}

static bool
is_terminator(USentenceBreak role)
{
	return role == U_SB_ATERM || role == U_SB_STERM;
}

/* Rules SB6 to SB8, for the full stop at one place and the rest from another. */
static bool
is_harmless_stop(const char *text, int32_t length, int32_t stop, int32_t rest)
{
	USentenceBreak before = role_at(text, length, stop - 1);
	USentenceBreak after = role_at(text, length, stop + 1);

	if (after == U_SB_NUMERIC ||
		(after == U_SB_UPPER && (before == U_SB_UPPER || before == U_SB_LOWER)))
		return true;
	for (;; rest++)
	{
		USentenceBreak role = role_at(text, length, rest);

		if (role == U_SB_LOWER || role == U_SB_UPPER || role == U_SB_SEP ||
			is_terminator(role))
			return role == U_SB_LOWER;
	}
}

void
find_ascii_sentences(const char *text, int32_t length, IndexList *starts)
{
	learn_roles();
	starts->count = 0;
	for (int32_t at = 0; at < length;)
	{
		int32_t stop = at++;

		if (!is_terminator(role_at(text, length, stop)))
			continue;
		while (role_at(text, length, at) == U_SB_CLOSE)
			at++;
		while (role_at(text, length, at) == U_SB_SP)
			at++;

		USentenceBreak next = role_at(text, length, at);

		if (at < length && next != U_SB_SCONTINUE && !is_terminator(next) &&
			(text[stop] != '.' || !is_harmless_stop(text, length, stop, at)))
			APPEND(*starts, at);
	}
}
