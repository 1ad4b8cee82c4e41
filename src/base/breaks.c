#include "base/breaks.h"

#include <unicode/ubrk.h>
#include <unicode/utext.h>
#include <unicode/utf8.h>

#include "base/unicode.h"

/* Slow to open, so each is kept for the life of the process. */
static UBreakIterator *word_iterator;
static UBreakIterator *sentence_iterator;

static UBreakIterator *
iterate(UBreakIterator **iterator, UBreakIteratorType type, const char *text,
		int32_t length)
{
	static UText *source;
	UErrorCode status = U_ZERO_ERROR;

	if (*iterator == NULL)
		*iterator = ubrk_open(type, "", NULL, 0, &status);
	source = utext_openUTF8(source, text, length, &status);
	check_icu(status);
	ubrk_setUText(*iterator, source, &status);
	check_icu(status);
	return *iterator;
}

/*
 * UAX #29 lets a colon join two letters, for the sake of Swedish.  ICU 72 does not, and
 * later versions do, so "error:root" is cut here to be the same two words with all.
 */
static void
append_cut_at_colons(SpanList *words, const char *text, int32_t start, int32_t end)
{
	for (int32_t at = start; at < end;)
	{
		int32_t before = at;
		UChar32 c;

		U8_NEXT(text, at, end, c);
		if (c == ':' || c == 0xFE55 || c == 0xFF1A)
		{
			APPEND(*words, (Span){start, before});
			start = at;
		}
	}
	APPEND(*words, (Span){start, end});
}

void
find_words(const char *text, int32_t length, SpanList *words)
{
	UBreakIterator *breaks = iterate(&word_iterator, UBRK_WORD, text, length);

	words->count = 0;
	for (int32_t start = 0, end; (end = ubrk_next(breaks)) != UBRK_DONE; start = end)
		if (ubrk_getRuleStatus(breaks) >= UBRK_WORD_NONE_LIMIT)
			append_cut_at_colons(words, text, start, end);
}

void
find_sentences(const char *text, int32_t length, IndexList *starts)
{
	UBreakIterator *breaks = iterate(&sentence_iterator, UBRK_SENTENCE, text, length);

	starts->count = 0;
	for (int32_t start; (start = ubrk_next(breaks)) != UBRK_DONE && start < length;)
		APPEND(*starts, start);
}
