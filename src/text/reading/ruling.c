#include "text/reading/ruling.h"

#include <unicode/uchar.h>
#include <unicode/utf8.h>

#include "base/limits.h"
#include "base/unicode.h"
#include "text/languages/inflection.h"
#include "text/markup/word_set.h"
#include "text/reading/emoji.h"

/* A longer function word in capitals is only stressed. */
#define MAX_ACRONYM_CHARACTERS 4

/* What retweets and forms leave, in any language. */
static bool
is_mark(const char *word, size_t length)
{
	static WordSet pairs = {.words = "n/a w/o am/pm "};

	if (length == 2)
		return starts_with(word, word + length, "rt");
	return word[length / 2] == '/' && word_set_has(&pairs, word, length);
}

/* One character of these is a syllable, and often a word. */
static bool
is_syllabic(UChar32 character)
{
	return character >= 0x2E80 && (uscript_hasScript(character, USCRIPT_HAN) ||
								   uscript_hasScript(character, USCRIPT_HANGUL) ||
								   uscript_hasScript(character, USCRIPT_KATAKANA));
}

/* ICU cuts the endings of Japanese verbs into such pieces. */
static bool
is_kana_fragment(const char *word, int32_t count, UChar32 last)
{
	return count <= 2 && last >= 0x3040 && uscript_hasScript(last, USCRIPT_HIRAGANA) &&
		   uscript_hasScript(first_character(word), USCRIPT_HIRAGANA);
}

static bool
has_fitting_characters(const CountingOptions *options, const char *word, size_t length)
{
	int32_t count = 0;
	bool has_letter = false;
	UChar32 character = 0;

	for (size_t i = 0; i < length; count++)
	{
		U8_NEXT_UNSAFE((const uint8_t *) word, i, character);
		has_letter =
			has_letter || is_ascii_letter(character) || u_isUAlphabetic(character);
	}
	if (count > MAX_WORD_CHARACTERS || is_kana_fragment(word, count, character))
		return false;
	if (length > (size_t) count && is_emoji(word, length))
		return options->emoji;
	return (has_letter || options->numbers) &&
		   (count >= options->min_length || is_syllabic(character));
}

static Ruling
judge_function_word(const char *word, size_t length, uint32_t flags)
{
	int32_t count = 0;
	int32_t capitals = 0;

	for (size_t i = 0; i < length; count++)
	{
		UChar32 character;

		U8_NEXT_UNSAFE((const uint8_t *) word, i, character);
		capitals += u_isupper(character);
	}
	if (capitals == count && (flags & WORD_STRESSED) && (flags & WORD_ACRONYM))
		return RULING_IF_NAME;
	if (capitals == count)
		return count > 1 && count <= MAX_ACRONYM_CHARACTERS && !(flags & WORD_STRESSED)
				   ? RULING_IF_ACRONYM
				   : RULING_NO;
	return (flags & WORD_PROPER_NAME) && u_isupper(first_character(word))
			   ? RULING_IF_NAME
			   : RULING_NO;
}

/* "AND/OR", but not "I/O". */
static bool
is_pair_of_function_words(Language *language, const char *word, size_t length,
						  Bytes *scratch)
{
	size_t cut = length >= 5 && word[2] == '/' ? 2 : 3;

	return length >= cut + 3 && word[cut] == '/' &&
		   (flags_of_word(language, word, cut, scratch) &
			flags_of_word(language, word + cut + 1, length - cut - 1, scratch) &
			WORD_FUNCTION) != 0;
}

Ruling
judge_word(const CountingOptions *options, Language *language, const char *word,
		   size_t length, Bytes *scratch)
{
	if (!has_fitting_characters(options, word, length) ||
		(word[0] == '@' && !options->handles) || is_mark(word, length))
		return RULING_NO;

	/* An HTML entity may stand for a letter that the database does not have. */
	if (!is_ascii(word, length) && !host_can_store(bytes_assign(scratch, word, length)))
		return RULING_NO;
	if (language == NULL)
		return RULING_YES;

	if (is_pair_of_function_words(language, word, length, scratch))
		return RULING_NO;

	uint32_t flags = flags_of_word(language, word, length, scratch);

	return flags & WORD_FUNCTION ? judge_function_word(word, length, flags)
								 : RULING_YES;
}
