#include "text/reading/pieces.h"

#include <string.h>
#include <unicode/uchar.h>
#include <unicode/unorm2.h>
#include <unicode/utf8.h>

#include "base/limits.h"

/* That of min_length.  It is meant for prose, and must not cost the tag "R". */
#define DEFAULT_MIN_LENGTH 2

/* A synonym's value may be a key again, but a circle must end. */
#define MAX_SYNONYM_STEPS 8

/* Composing makes no text more than three times as long. */
#define MAX_COMPOSED_GROWTH 3

static inline bool
is_blank(UChar32 character)
{
	return character < 0x7F ? character <= ' '
							: character <= 0xA0 || character == 0x200B ||
								  character == 0xFEFF || u_isUWhiteSpace(character);
}

const char *
piece_end(const PieceRules *rules, const char *text, const char *end)
{
	const char *separator = rules->options->separator;

	for (; (text = memchr(text, separator[0], (size_t) (end - text))) != NULL; text++)
		if (rules->separator_length == 1 || starts_with(text, end, separator))
			return text;
	return end;
}

void
trim_piece(const char **start, const char **end)
{
	while (*start < *end && (uint8_t) (**start - '!') > '~' - '!' &&
		   is_blank(first_character(*start)))
		*start += U8_LENGTH(first_character(*start));
	while (*start < *end && (uint8_t) ((*end)[-1] - '!') > '~' - '!' &&
		   is_blank(character_before(*end)))
		*end -= U8_LENGTH(character_before(*end));
}

static bool
is_plain(const char *piece, size_t length)
{
	uint8_t is_odd = 0;

	for (size_t i = 1; i < length; i++)
		is_odd |= ((uint8_t) (piece[i] - ' ') > '~' - ' ') |
				  ((piece[i] == ' ') & (piece[i - 1] == ' '));
	return !is_odd;
}

static void
compose(PieceRules *rules)
{
	UErrorCode status = U_ZERO_ERROR;
	const UNormalizer2 *form = unorm2_getNFCInstance(&status);
	WideString *wide = &rules->wide;

	check_icu(status);
	wide_from_utf8(wide, rules->tidy.data, rules->tidy.length);
	if (unorm2_isNormalized(form, wide->units, wide->length, &status))
		return;

	int32_t capacity = MAX_COMPOSED_GROWTH * wide->length + 1;

	wide_reserve(&rules->composed, capacity);

	int32_t length = unorm2_normalize(form, wide->units, wide->length,
									  rules->composed.units, capacity, &status);

	check_icu(status);
	rules->key.length = 0;
	wide_to_utf8(&rules->key, rules->composed.units, length);
	if (host_can_store(rules->key.data))
		bytes_assign(&rules->tidy, rules->key.data, rules->key.length);
}

const char *
tidy_piece(PieceRules *rules, const char *piece, size_t *length)
{
	Bytes *tidy = &rules->tidy;
	bool has_accents = false;
	bool follows_blank = false;

	if (is_plain(piece, *length))
		return piece;
	tidy->length = 0;

	/* The rest of a piece that is too long to count makes no difference. */
	for (size_t i = 0; i < *length && tidy->length <= 8 * MAX_WORD_CHARACTERS;)
	{
		UChar32 character;

		host_check_interrupts_at(i);
		U8_NEXT_UNSAFE((const uint8_t *) piece, i, character);
		if (!is_blank(character))
			append_character(tidy, character == 0x2019 ? '\'' : character);
		else if (!follows_blank)
			bytes_append(tidy, " ", 1);
		follows_blank = is_blank(character);
		has_accents |= character >= 0x300;
	}
	if (has_accents)
		compose(rules);
	*length = tidy->length;
	return tidy->data;
}

static int32_t
find_piece(PieceRules *rules, const Names *names, const char *piece, size_t length)
{
	if (names_count(names) == 0)
		return NO_NAME;
	lower_case(&rules->key, piece, length, rules->locale);
	return names_find(names, rules->key.data, rules->key.length);
}

static const char *
tidy_entry(PieceRules *rules, const char *entry)
{
	const char *end = entry + strlen(entry);

	trim_piece(&entry, &end);

	size_t length = (size_t) (end - entry);

	entry = tidy_piece(rules, entry, &length);
	host_check_interrupts();
	return copy_substring(entry, length);
}

static int32_t
add_entry(PieceRules *rules, Names *names, const char *entry)
{
	entry = tidy_entry(rules, entry);
	lower_case(&rules->key, entry, strlen(entry), rules->locale);
	return names_add(names, rules->key.data, rules->key.length);
}

static void
add_entries(PieceRules *rules, Names *names, const StringList *entries)
{
	for (int32_t i = 0; i < entries->count; i++)
		add_entry(rules, names, entries->items[i]);
}

PieceRules *
piece_rules_create(const CountingOptions *options, const char *locale)
{
	PieceRules *rules = NEW(PieceRules);
	const StringList *synonyms = &options->synonyms;

	if (options->separator[0] == '\0')
		host_fail(ERROR_INVALID_VALUE, "option \"separator\" is empty", NULL,
				  "Give what stands between the pieces, such as \",\". For whole "
				  "answers, give a string that none of them has.");
	*rules = (PieceRules){.options = options, locale, strlen(options->separator)};

	/* Callers have scopes of their own, in which these must not start. */
	bytes_reserve(&rules->tidy, 0);
	bytes_reserve(&rules->key, 0);
	wide_reserve(&rules->wide, 1);
	wide_reserve(&rules->composed, 1);
	add_entries(rules, &rules->stopped, &options->stop_words);
	add_entries(rules, &rules->kept, &options->keep_words);
	add_entries(rules, &rules->vocabulary, &options->vocabulary);
	for (int32_t i = 0; i < synonyms->count; i += 2)
		if (add_entry(rules, &rules->synonyms, synonyms->items[i]) ==
			rules->labels.count)
			APPEND(rules->labels, tidy_entry(rules, synonyms->items[i + 1]));
	return rules;
}

static bool
has_fitting_length(const CountingOptions *options, const char *piece, size_t length)
{
	if (options->min_length <= DEFAULT_MIN_LENGTH && length <= MAX_WORD_CHARACTERS)
		return true;

	int32_t count = count_characters(piece, length);

	return count >= options->min_length && count <= MAX_WORD_CHARACTERS;
}

bool
judge_piece(PieceRules *rules, const char **piece, size_t *length)
{
	bool fits = has_fitting_length(rules->options, *piece, *length) &&
				(rules->options->handles || **piece != '@');

	for (int step = 0; step < MAX_SYNONYM_STEPS; step++)
	{
		int32_t synonym = find_piece(rules, &rules->synonyms, *piece, *length);

		if (synonym == NO_NAME)
			break;
		*piece = rules->labels.items[synonym];
		*length = strlen(*piece);
		fits = true;
	}
	return find_piece(rules, &rules->kept, *piece, *length) != NO_NAME ||
		   (fits && find_piece(rules, &rules->stopped, *piece, *length) == NO_NAME);
}

bool
admits_piece(PieceRules *rules, const char *piece, size_t length)
{
	return rules->options->vocabulary.items == NULL ||
		   find_piece(rules, &rules->vocabulary, piece, length) != NO_NAME;
}
