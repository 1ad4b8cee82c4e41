#include "text/segmenter.h"

#include <unicode/ubrk.h>
#include <unicode/uchar.h>
#include <unicode/ustring.h>

#include "text/cleanup.h"
#include "text/word_lists.h"

/* Slow to open, so each is kept for the life of the process. */
static UBreakIterator *word_iterator;
static UBreakIterator *sentence_iterator;

static UBreakIterator *
iterate(UBreakIterator **iterator, UBreakIteratorType type, const UChar *units,
		int32_t length)
{
	UErrorCode status = U_ZERO_ERROR;

	if (*iterator == NULL)
		*iterator = ubrk_open(type, "", NULL, 0, &status);
	ubrk_setText(*iterator, units, length, &status);
	check_icu(status);
	return *iterator;
}

static bool
is_plain_word(const char *bytes, size_t length)
{
	for (size_t i = 0; i < length; i++)
		if ((bytes[i] | 0x20) < 'a' || (bytes[i] | 0x20) > 'z')
			return false;
	return length > 0;
}

/* ICU cuts hyphenated words, hashtags and names such as "AT&T", which a reader takes as
 * one. */
static bool
continues_word(const UChar *text, const WordSpan *word, int32_t start)
{
	if (text[word->start] == '#' && word->end == start)
		return true;
	if (word->end + 1 == start && text[word->end] == '&')
		return u_isupper(text[word->end - 1]) && u_isupper(text[start]);
	return word->end + 1 == start && text[word->end] == '-' &&
		   !is_unspaced_script(text[start]);
}

/* Mends the last word: "C++" is one, and "it.Great" is two, with a space left out. */
static void
adjust_last_word(Segments *segments)
{
	const UChar *text = segments->text.units;
	WordSpan word = segments->words.items[--segments->words.count];

	if (word.end - word.start == 1 && u_isupper(text[word.start]))
		word.end += text[word.end] == '#'                                ? 1
					: text[word.end] == '+' && text[word.end + 1] == '+' ? 2
																		 : 0;
	for (int32_t i = word.start + 2; i + 2 < word.end; i++)
	{
		if (text[i] != '.' || !u_islower(text[i - 1]) || !u_isupper(text[i + 1]) ||
			!u_islower(text[i + 2]))
			continue;
		APPEND(segments->words, (WordSpan){word.start, i, word.gap_before});
		word = (WordSpan){i + 1, word.end, GAP_SENTENCE};
	}
	APPEND(segments->words, word);
}

static void
find_words(Segments *segments)
{
	const UChar *text = segments->text.units;
	UBreakIterator *breaks =
		iterate(&word_iterator, UBRK_WORD, text, segments->text.length);

	for (int32_t start = 0, end; (end = ubrk_next(breaks)) != UBRK_DONE; start = end)
	{
		WordSpan *last = segments->words.count > 0
							 ? &segments->words.items[segments->words.count - 1]
							 : NULL;
		int32_t last_end = last ? last->end : 0;

		if (ubrk_getRuleStatus(breaks) < UBRK_WORD_NONE_LIMIT)
			continue;
		if (last && continues_word(text, last, start))
			last->end = end;
		else
		{
			bool is_hashtag =
				start > last_end && text[start - 1] == '#' &&
				(last == NULL || start - 1 > last_end ||
				 is_unspaced_script(text[start]) || text[last->start] == '#');

			APPEND(segments->words,
				   (WordSpan){start - is_hashtag, end,
							  start > last_end ? GAP_PAUSE : GAP_SPACE});
			adjust_last_word(segments);
		}
	}
}

/* Initials, and short forms such as "U.S" and "Dr", whose full stop ends no sentence.
 */
static bool
is_abbreviation(const UChar *word, int32_t length)
{
	char lower[8] = "";

	if (u_isalpha(word[length - 1]) &&
		(length == 1 ? u_isupper(word[0]) && word[0] != 'I' : word[length - 2] == '.'))
		return true;
	if (length >= (int32_t) sizeof(lower))
		return false;
	for (int32_t i = 0; i < length; i++)
		lower[i] = (char) (word[i] < 0x80 ? u_tolower(word[i]) : '?');
	return word_list_has(abbreviations, lower);
}

/* Whether a sentence would end after the chunk if a space and this letter came next. */
static bool
ends_before(Segments *segments, UChar letter)
{
	WideString *text = &segments->text;

	text->units[text->length] = ' ';
	text->units[text->length + 1] = letter;
	return ubrk_isBoundary(
		iterate(&sentence_iterator, UBRK_SENTENCE, text->units, text->length + 2),
		text->length + 1);
}

static Gap
find_gap_after(Segments *segments)
{
	const WideString *text = &segments->text;
	WordSpan *last = segments->words.count > 0
						 ? &segments->words.items[segments->words.count - 1]
						 : NULL;

	if (last && last->end == text->length)
		return GAP_SPACE;
	if (last && text->units[last->end] == '.' &&
		is_abbreviation(text->units + last->start, last->end - last->start))
	{
		/* "U.S." is shown with both of its stops. */
		if (u_memchr(text->units + last->start, '.', last->end - last->start))
			last->end++;
		if (text->units[text->length - 1] == '.')
			return GAP_SPACE;
	}
	if (!ends_before(segments, 'A'))
		return GAP_PAUSE;
	return ends_before(segments, 'a') ? GAP_SENTENCE : GAP_FULL_STOP;
}

static void
find_inner_sentences(Segments *segments)
{
	UBreakIterator *breaks = iterate(&sentence_iterator, UBRK_SENTENCE,
									 segments->text.units, segments->text.length);
	int32_t boundary = ubrk_next(breaks);

	for (int32_t i = 0; i < segments->words.count; i++)
	{
		WordSpan *word = &segments->words.items[i];

		for (; boundary != UBRK_DONE && boundary <= word->start;
			 boundary = ubrk_next(breaks))
			word->gap_before = GAP_SENTENCE;
	}
}

void
segment_chunk(Segments *segments, const char *bytes, size_t length)
{
	bool has_comma = bytes[length - 1] == ',';

	segments->words.count = 0;
	if (is_plain_word(bytes, length - has_comma))
	{
		wide_from_utf8(&segments->text, bytes, length - has_comma);
		APPEND(segments->words, (WordSpan){0, segments->text.length, GAP_SPACE});
		segments->gap_after = has_comma ? GAP_PAUSE : GAP_SPACE;
		return;
	}
	clean_chunk(bytes, length, &segments->text, &segments->scratch);
	wide_reserve(&segments->text, segments->text.length + 2);
	segments->text.units[segments->text.length] = 0;
	find_words(segments);
	if (segments->words.count > 1)
		find_inner_sentences(segments);
	segments->gap_after = find_gap_after(segments);
}
