#include "text/reading/lexicon.h"

#include <unicode/uchar.h>
#include <unicode/uscript.h>
#include <unicode/utf8.h>

#include "base/limits.h"
#include "text/reading/scanner.h"
#include "text/reading/segmenter.h"
#include "text/reading/word_lists.h"

/* Writes to lexicon->lower. */
static char *
lower_of(Lexicon *lexicon, const char *start, const char *end)
{
	return lower_case(&lexicon->lower, start, (size_t) (end - start),
					  lexicon->is_turkish ? "tr" : "");
}

static bool
is_listed(Lexicon *lexicon, const char *list, const char *start, const char *end)
{
	return word_list_has(list, lower_of(lexicon, start, end));
}

static const char *
find_last(const char *start, const char *end, char mark)
{
	while (end > start)
		if (*--end == mark)
			return end;
	return NULL;
}

/* Cuts off what is joined to a word but is no part of it.  Returns false for "don't".
 */
static bool
strip_word(Lexicon *lexicon, const char **start, const char **end)
{
	const char *mark = memchr(*start, '\'', (size_t) (*end - *start));

	/* Where elision is not the rule, a capital is more likely part of a name. */
	bool may_elide = lexicon->is_french || lexicon->is_italian ||
					 (!lexicon->is_english && u_islower(first_character(*start)));

	if (mark && lexicon->is_turkish)
		*end = mark;
	else if (mark && may_elide && is_listed(lexicon, elisions, *start, mark))
		*start = mark + 1;
	while ((mark = find_last(*start, *end, '\'')) != NULL)
	{
		if (lexicon->is_english && mark > *start && mark + 2 == *end &&
			starts_with(mark - 1, *end, "n't"))
			return false;
		if (!is_listed(lexicon, lexicon->is_english ? contractions : " s ", mark + 1,
					   *end))
			break;
		*end = mark;
	}
	while (lexicon->is_french && (mark = find_last(*start, *end, '-')) != NULL &&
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
	return (has_letter || options->numbers) && count <= MAX_WORD_CHARACTERS &&
		   (count >= options->min_length || is_chinese_or_japanese(character));
}

/* "E-mail" and "email" are one term, and so are "U.S" and "U.S.". */
static void
drop_punctuation(char *word)
{
	char *end = word;

	for (; *word != '\0'; word++)
		if (*word == '-' ? is_ascii_digit(word[1]) : *word != '.' || word[1] != '\0')
			*end++ = *word;
	*end = '\0';
}

/* ICU cuts the endings of Japanese verbs into such pieces. */
static bool
is_kana_fragment(const char *word, size_t length)
{
	return count_characters(word, length) <= 2 &&
		   uscript_hasScript(first_character(word), USCRIPT_HIRAGANA) &&
		   uscript_hasScript(character_before(word + length), USCRIPT_HIRAGANA);
}

static bool
is_own_stop_word(Lexicon *lexicon, const char *word, size_t length)
{
	const char *lower = lower_of(lexicon, word, word + length);

	if (first_character(word) >= 0x0E00)
		return is_kana_fragment(word, length) ||
			   word_list_has(unspaced_stop_words, lower);
	if (lexicon->is_english)
		return word_list_has(english_stop_words, lower) &&
			   !(length == 2 && memcmp(word, "US", 2) == 0);
	return lexicon->is_french && word_list_has(french_stop_words, lower);
}

/* NULL for a stop word of the dictionary. */
static const char *
find_stem(Lexicon *lexicon, const char *word, size_t length)
{
	char *lower = lower_of(lexicon, word, word + length);

	if (lower[0] == '#')
		return lower;
	drop_punctuation(lower);

	const char *stem = lexicon->stemmer ? host_stem(lexicon->stemmer, lower) : lower;

	return stem && stem[0] != '\0' ? stem : NULL;
}

const Bytes *
lexicon_form(Lexicon *lexicon, const Spelling *spelling)
{
	lower_case(&lexicon->form, spelling->text, spelling->length,
			   lexicon->is_turkish ? "tr" : "");
	return &lexicon->form;
}

const char *
lexicon_key(Lexicon *lexicon, const Spelling *spelling)
{
	if (spelling->key && (lexicon->options->is_from_version_1 || !lexicon->stemmer))
		return spelling->key;

	const char *stem = find_stem(lexicon, spelling->text, spelling->length);

	/* A word that was counted stays, even if a dictionary now stops it. */
	return stem ? stem : lexicon->lower.data;
}

static bool
has_name(const Names *names, const char *name)
{
	return names_find(names, name, strlen(name)) != NO_NAME;
}

bool
lexicon_admits(const Lexicon *lexicon, const char *key, const char *form)
{
	return lexicon->options->vocabulary.items == NULL ||
		   has_name(&lexicon->vocabulary, key) || has_name(&lexicon->vocabulary, form);
}

bool
lexicon_read(Lexicon *lexicon, const char *word, size_t length, Spelling *spelling)
{
	const char *end = word + length;

	if (!strip_word(lexicon, &word, &end))
		return false;
	length = (size_t) (end - word);
	if (!has_fitting_characters(lexicon->options, word, length) ||
		is_own_stop_word(lexicon, word, length))
		return false;

	/* An HTML entity may stand for a letter that the database does not have. */
	if (!is_ascii(word, length) &&
		!host_can_store(bytes_assign(&lexicon->lower, word, length)))
		return false;

	const char *stem = find_stem(lexicon, word, length);

	if (stem == NULL || has_name(&lexicon->stopped_keys, stem))
		return false;
	*spelling = (Spelling){TAG_OF_OPTIONS, word, length, NULL};
	if (lexicon->options->vocabulary.items && !lexicon->options->phrases &&
		!lexicon_admits(lexicon, stem, lexicon_form(lexicon, spelling)->data))
		spelling->length = 0;
	return true;
}

/* Adds the keys of an entry's words, or that of the phrase which they make. */
static void
add_keys(Lexicon *lexicon, Segments *segments, const char *entry, bool is_phrase,
		 Names *keys)
{
	Scanner scanner = {.next = entry, entry + strlen(entry)};
	Bytes *phrase = &lexicon->name;
	Chunk chunk;

	phrase->length = 0;
	while (scan_chunk(&scanner, &chunk))
	{
		segment_chunk(segments, chunk.bytes, chunk.length);
		for (int32_t i = 0; i < segments->words.count; i++)
		{
			const char *word =
				segments->clean.text.data + segments->words.items[i].start;
			const char *end = segments->clean.text.data + segments->words.items[i].end;
			const char *stem = strip_word(lexicon, &word, &end)
								   ? find_stem(lexicon, word, (size_t) (end - word))
								   : NULL;

			if (stem == NULL)
				continue;
			if (!is_phrase)
				names_add(keys, stem, strlen(stem));
			bytes_append(phrase, &(char){PHRASE_JOINT}, phrase->length > 0);
			bytes_append_string(phrase, stem);
		}
		host_check_interrupts();
	}
	if (is_phrase && phrase->length > 0)
		names_add(keys, phrase->data, phrase->length);
}

/* A language is told by its stop words, so that users' own configurations are known
 * too. */
static bool
stops_both(Lexicon *lexicon, const char *first, const char *second)
{
	return lexicon->stemmer && host_stem(lexicon->stemmer, first) == NULL &&
		   host_stem(lexicon->stemmer, second) == NULL;
}

Lexicon *
lexicon_create(const CountingOptions *options)
{
	Lexicon *lexicon = NEW(Lexicon);
	Segments segments = {0};

	lexicon->options = options;
	lexicon->stemmer = host_open_stemmer(options->language);
	lexicon->is_english = stops_both(lexicon, "the", "with");
	lexicon->is_french = stops_both(lexicon, "nous", "avec");
	lexicon->is_italian = stops_both(lexicon, "della", "sono");
	lexicon->is_turkish = stops_both(lexicon, "veya", "gibi");

	/* Callers have scopes of their own, in which these must not start. */
	bytes_reserve(&lexicon->form, 0);
	bytes_reserve(&lexicon->lower, 0);
	bytes_reserve(&lexicon->name, 0);
	for (int32_t i = 0; i < options->stop_words.count; i++)
		add_keys(lexicon, &segments, options->stop_words.items[i], false,
				 &lexicon->stopped_keys);
	for (int32_t i = 0; i < options->vocabulary.count; i++)
	{
		const char *entry = options->vocabulary.items[i];

		/* ICU may cut a word otherwise than it did in its sentence. */
		lower_of(lexicon, entry, entry + strlen(entry));
		names_add(&lexicon->vocabulary, lexicon->lower.data, lexicon->lower.length);
		add_keys(lexicon, &segments, entry, options->phrases, &lexicon->vocabulary);
	}
	return lexicon;
}

void
lexicon_check_language(const Lexicon *lexicon)
{
	if (lexicon->stemmer == NULL)
		host_fail(ERROR_UNKNOWN_OBJECT,
				  format_string("unknown language \"%s\"", lexicon->options->language),
				  NULL,
				  "Give a text search configuration from pg_ts_config, with its schema "
				  "unless that is pg_catalog. \"simple\" fits any language.");
}
