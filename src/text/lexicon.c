#include "text/lexicon.h"

#include <string.h>
#include <unicode/uchar.h>
#include <unicode/uscript.h>
#include <unicode/ustring.h>
#include <unicode/utf16.h>

#include "base/limits.h"
#include "text/scanner.h"
#include "text/word_lists.h"

/* Writes to lexicon->lower. */
static char *
lower_case(Lexicon *lexicon, const UChar *word, int32_t length)
{
	UErrorCode status = U_ZERO_ERROR;
	WideString *lowered = &lexicon->lowered;

	wide_reserve(lowered, 3 * length);
	lowered->length = u_strToLower(lowered->units, lowered->capacity, word, length,
								   lexicon->case_locale, &status);
	check_icu(status);
	wide_to_utf8(&lexicon->lower, lowered->units, lowered->length);
	return lexicon->lower.data;
}

static bool
is_listed(Lexicon *lexicon, const char *list, const UChar *start, const UChar *end)
{
	return word_list_has(list, lower_case(lexicon, start, (int32_t) (end - start)));
}

/* Cuts off what is joined to a word but is no part of it.  Returns false for "don't".
 */
static bool
strip_word(Lexicon *lexicon, const UChar **start, const UChar **end)
{
	const UChar *mark = u_memchr(*start, '\'', (int32_t) (*end - *start));

	if (mark && !lexicon->is_english && is_listed(lexicon, elisions, *start, mark))
		*start = mark + 1;
	while ((mark = u_memrchr(*start, '\'', (int32_t) (*end - *start))) != NULL)
	{
		if (lexicon->is_english && mark > *start &&
			is_listed(lexicon, " n't ", mark - 1, *end))
			return false;
		if (!is_listed(lexicon, lexicon->is_english ? contractions : " s ", mark + 1,
					   *end))
			break;
		*end = mark;
	}
	while (lexicon->is_french &&
		   (mark = u_memrchr(*start, '-', (int32_t) (*end - *start))) != NULL &&
		   is_listed(lexicon, clitics, mark + 1, *end) &&
		   !is_listed(lexicon, " rendez ", *start, mark))
		*end = mark;
	while (*start < *end && **start == '_')
		(*start)++;
	while (*start < *end && (*end)[-1] == '_')
		(*end)--;
	return *start < *end;
}

static bool
is_chinese_or_japanese(UChar32 character)
{
	return character >= 0x2E80 && (uscript_hasScript(character, USCRIPT_HAN) ||
								   uscript_hasScript(character, USCRIPT_HIRAGANA) ||
								   uscript_hasScript(character, USCRIPT_KATAKANA));
}

static bool
has_fitting_characters(const CountingOptions *options, const UChar *word,
					   int32_t length)
{
	int32_t count = 0;
	bool has_letter = false;
	UChar32 character = 0;

	for (int32_t i = 0; i < length; count++)
	{
		U16_NEXT(word, i, length, character);
		has_letter = has_letter || u_isUAlphabetic(character);
	}
	return (has_letter || options->numbers) && count <= MAX_WORD_CHARACTERS &&
		   (count >= options->min_length || is_chinese_or_japanese(character));
}

/* "E-mail" and "email" are one term, as is a word that was hyphenated across lines. */
static void
drop_hyphens(char *word)
{
	char *end = word;

	for (; *word != '\0'; word++)
		if (*word != '-' || (word[1] >= '0' && word[1] <= '9'))
			*end++ = *word;
	*end = '\0';
}

static const char *
find_stem(Lexicon *lexicon, const UChar *word, int32_t length)
{
	char *lower = lower_case(lexicon, word, length);

	if (word[0] == '#')
		return lower;
	if (lexicon->is_english && word_list_has(english_stop_words, lower) &&
		strcmp(lexicon->spelling.data, "US") != 0)
		return NULL;
	if (lexicon->is_french && word_list_has(french_stop_words, lower))
		return NULL;
	if (word[0] >= 0x0E00 && word_list_has(unspaced_stop_words, lower))
		return NULL;
	drop_hyphens(lower);
	return host_stem(lexicon->stemmer, lower);
}

bool
look_up_word(Lexicon *lexicon, const UChar *word, int32_t length, Lexeme *lexeme)
{
	const UChar *end = word + length;

	if (!strip_word(lexicon, &word, &end))
		return false;
	length = (int32_t) (end - word);
	if (!has_fitting_characters(lexicon->options, word, length))
		return false;
	wide_to_utf8(&lexicon->spelling, word, length);
	lexeme->spelling = lexicon->spelling.data;
	lexeme->stem = find_stem(lexicon, word, length);
	return lexeme->stem && lexeme->stem[0] != '\0' &&
		   names_find(&lexicon->stopped_stems, lexeme->stem, strlen(lexeme->stem)) ==
			   NO_NAME;
}

StringList
stems_of(Lexicon *lexicon, const char *text)
{
	Scanner scanner = {.next = text, text + strlen(text)};
	StringList stems = {0};
	Segments segments = {0};
	Chunk chunk;
	Lexeme lexeme;

	while (scan_chunk(&scanner, &chunk))
	{
		segment_chunk(&segments, chunk.bytes, chunk.length);
		for (int32_t i = 0; i < segments.words.count; i++)
		{
			WordSpan span = segments.words.items[i];

			if (look_up_word(lexicon, segments.text.units + span.start,
							 span.end - span.start, &lexeme))
				APPEND(stems, copy_string(lexeme.stem));
		}
		host_check_interrupts();
	}
	return stems;
}

/* A language is told by its stop words, so that users' own configurations are known
 * too. */
static bool
stops_both(Lexicon *lexicon, const char *first, const char *second)
{
	return host_stem(lexicon->stemmer, first) == NULL &&
		   host_stem(lexicon->stemmer, second) == NULL;
}

Lexicon *
lexicon_create(const CountingOptions *options)
{
	Lexicon *lexicon = NEW(Lexicon);

	lexicon->options = options;
	lexicon->stemmer = host_open_stemmer(options->language);
	lexicon->is_english = stops_both(lexicon, "the", "with");
	lexicon->is_french = stops_both(lexicon, "nous", "avec");
	lexicon->case_locale = stops_both(lexicon, "veya", "gibi") ? "tr" : "";
	for (int32_t i = 0; i < options->stop_words.count; i++)
	{
		StringList stems = stems_of(lexicon, options->stop_words.items[i]);

		for (int32_t j = 0; j < stems.count; j++)
			names_add(&lexicon->stopped_stems, stems.items[j], strlen(stems.items[j]));
	}
	return lexicon;
}
