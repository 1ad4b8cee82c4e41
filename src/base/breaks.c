#include "base/breaks.h"

#include <unicode/ubrk.h>
#include <unicode/utext.h>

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

void
find_words(const char *text, int32_t length, SpanList *words)
{
	UBreakIterator *breaks = iterate(&word_iterator, UBRK_WORD, text, length);

	words->count = 0;
	for (int32_t start = 0, end; (end = ubrk_next(breaks)) != UBRK_DONE; start = end)
		if (ubrk_getRuleStatus(breaks) >= UBRK_WORD_NONE_LIMIT)
			APPEND(*words, (Span){start, end});
}

void
find_sentences(const char *text, int32_t length, IndexList *starts)
{
	UBreakIterator *breaks = iterate(&sentence_iterator, UBRK_SENTENCE, text, length);

	starts->count = 0;
	for (int32_t start; (start = ubrk_next(breaks)) != UBRK_DONE && start < length;)
		APPEND(*starts, start);
}
