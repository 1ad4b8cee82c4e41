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
								   lexicon->is_turkish ? "tr" : "", &status);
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

	/* Where elision is not the rule, a capital is more likely part of a name. */
	bool may_elide = lexicon->is_french || lexicon->is_italian ||
					 (!lexicon->is_english && u_islower(**start));

	if (mark && lexicon->is_turkish)
		*end = mark;
	else if (mark && may_elide && is_listed(lexicon, elisions, *start, mark))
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

/* "E-mail" and "email" are one term, and so are "U.S" and "U.S.". */
static void
drop_punctuation(char *word)
{
	char *end = word;

	for (; *word != '\0'; word++)
		if (*word == '-' ? word[1] >= '0' && word[1] <= '9'
						 : *word != '.' || word[1] != '\0')
			*end++ = *word;
	*end = '\0';
}

/* ICU cuts the endings of Japanese verbs into such pieces. */
static bool
is_kana_fragment(const UChar *word, int32_t length)
{
	return length <= 2 && uscript_hasScript(word[0], USCRIPT_HIRAGANA) &&
		   uscript_hasScript(word[length - 1], USCRIPT_HIRAGANA);
}

/* The word is in lexicon->spelling and lexicon->lower too. */
static bool
is_own_stop_word(const Lexicon *lexicon, const UChar *word, int32_t length)
{
	const char *lower = lexicon->lower.data;

	if (word[0] >= 0x0E00)
		return is_kana_fragment(word, length) ||
			   word_list_has(unspaced_stop_words, lower);
	if (lexicon->is_english)
		return word_list_has(english_stop_words, lower) &&
			   strcmp(lexicon->spelling.data, "US") != 0;
	return lexicon->is_french && word_list_has(french_stop_words, lower);
}

/* Of the word in lexicon->lower; NULL for a stop word of the dictionary. */
static const char *
find_stem(Lexicon *lexicon)
{
	char *lower = lexicon->lower.data;

	if (lower[0] == '#')
		return lower;
	drop_punctuation(lower);

	const char *stem = host_stem(lexicon->stemmer, lower);

	return stem && stem[0] != '\0' ? stem : NULL;
}

/* Strips the word, and writes it to lexicon->spelling and lexicon->lower. */
static bool
read_word(Lexicon *lexicon, const UChar **word, int32_t *length)
{
	const UChar *end = *word + *length;

	if (!strip_word(lexicon, word, &end))
		return false;
	*length = (int32_t) (end - *word);
	wide_to_utf8(&lexicon->spelling, *word, *length);
	lower_case(lexicon, *word, *length);
	return true;
}

bool
look_up_word(Lexicon *lexicon, const UChar *word, int32_t length, Lexeme *lexeme)
{
	if (!read_word(lexicon, &word, &length) ||
		!has_fitting_characters(lexicon->options, word, length) ||
		is_own_stop_word(lexicon, word, length))
		return false;

	/* An HTML entity may stand for a letter that the database does not have. */
	if (!host_can_store(lexicon->spelling.data))
		return false;
	*lexeme = (Lexeme){lexicon->spelling.data, find_stem(lexicon)};
	return lexeme->stem && names_find(&lexicon->stopped_stems, lexeme->stem,
									  strlen(lexeme->stem)) == NO_NAME;
}

StringList
stems_of(Lexicon *lexicon, const char *text)
{
	Scanner scanner = {.next = text, text + strlen(text)};
	StringList stems = {0};
	Segments segments = {0};
	Chunk chunk;

	while (scan_chunk(&scanner, &chunk))
	{
		segment_chunk(&segments, chunk.bytes, chunk.length);
		for (int32_t i = 0; i < segments.words.count; i++)
		{
			const UChar *word = segments.text.units + segments.words.items[i].start;
			int32_t length =
				segments.words.items[i].end - segments.words.items[i].start;
			const char *stem =
				read_word(lexicon, &word, &length) ? find_stem(lexicon) : NULL;

			if (stem)
				APPEND(stems, copy_string(stem));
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
	lexicon->is_italian = stops_both(lexicon, "della", "sono");
	lexicon->is_turkish = stops_both(lexicon, "veya", "gibi");
	for (int32_t i = 0; i < options->stop_words.count; i++)
	{
		StringList stems = stems_of(lexicon, options->stop_words.items[i]);

		for (int32_t j = 0; j < stems.count; j++)
			names_add(&lexicon->stopped_stems, stems.items[j], strlen(stems.items[j]));
	}
	return lexicon;
}
