#include "text/reading/named_words.h"

#include <string.h>
#include <unicode/uchar.h>
#include <unicode/utf8.h>

#include "base/limits.h"
#include "text/markup/cleanup.h"

/* "Go", "IT" and "R" are not "go", "it" and "r".  Longer entries match in any case. */
#define MAX_CASED_CHARACTERS 4

/* A synonym's value may be a key again, but a circle must end. */
#define MAX_SYNONYM_STEPS 8

/* Each character keeps its place, so the few whose lower case is longer stay. */
static void
lower_in_place(Bytes *lower, const char *text, size_t length)
{
	bytes_assign(lower, text, length);
	for (size_t i = 0; i < length;)
	{
		size_t start = i;
		UChar32 character;

		U8_NEXT_UNSAFE((const uint8_t *) text, i, character);
		character =
			character < 0x80 ? ascii_lower((char) character) : u_tolower(character);
		if ((size_t) U8_LENGTH(character) == i - start)
			U8_APPEND_UNSAFE((uint8_t *) lower->data, start, character);
	}
}

static bool
is_spaced_letter(UChar32 character)
{
	if (character < 0x80)
		return is_ascii_alphanumeric(character);
	return (U_GET_GC_MASK(character) & (U_GC_L_MASK | U_GC_M_MASK | U_GC_N_MASK)) !=
			   0 &&
		   !is_unspaced_script(character);
}

/* A unit is a run of letters, or any other character. */
static size_t
unit_end(const char *text, size_t at)
{
	UChar32 character;

	U8_NEXT_UNSAFE((const uint8_t *) text, at, character);
	while (is_spaced_letter(character) && is_spaced_letter(first_character(text + at)))
		U8_FWD_1_UNSAFE((const uint8_t *) text, at);
	return at;
}

/* With single spaces, and with its accents and apostrophes as they are in a clean text.
 */
static const char *
normal_entry(const char *entry, const char *option, CleanText *clean)
{
	Bytes normal = {0};

	bytes_assign(&normal, "", 0);
	for (const char *at = entry; *at != '\0';)
	{
		size_t length = 0;

		while ((uint8_t) at[length] > ' ')
			length++;
		bytes_append(&normal, " ", length > 0 && normal.length > 0);
		if (is_ascii(at, length))
			bytes_append(&normal, at, length);
		else
		{
			clean_chunk(clean, at, MIN(length, 4 * MAX_WORD_CHARACTERS + 4));
			bytes_append(&normal, clean->text.data, clean->text.length);
		}
		at += MAX(length, 1);
	}
	if (strspn(normal.data, " ") == normal.length ||
		count_characters(normal.data, normal.length) > MAX_WORD_CHARACTERS)
		host_fail(ERROR_INVALID_VALUE,
				  format_string("option \"%s\" has an entry that is empty or too long",
								option),
				  NULL,
				  format_string("A word has 1 to %d characters.", MAX_WORD_CHARACTERS));
	host_check_interrupts();
	return normal.data;
}

/* The result is valid until the next entry is added. */
static NamedWord *
add_entry(NamedWords *named, const char *text)
{
	size_t length = strlen(text);
	int32_t number = 0;

	lower_in_place(&named->lower, text, length);
	for (size_t end = 0; end < length;)
	{
		end = unit_end(text, end);
		number = names_add(&named->names, named->lower.data, end);
		if (number == named->words.count)
			APPEND(named->words, (NamedWord){0});
	}

	NamedWord *word = &named->words.items[number];

	if (word->text == NULL)
		*word = (NamedWord){text, text, false,
							count_characters(text, length) <= MAX_CASED_CHARACTERS &&
								strcmp(text, named->lower.data) != 0};
	else if (strcmp(word->text, text) != 0)
		word->minds_case = false;
	return word;
}

static void
follow_synonyms(NamedWords *named, NamedWord *word)
{
	for (int step = 0; step < MAX_SYNONYM_STEPS && word->label; step++)
	{
		const NamedWord *next = add_entry(named, word->label);

		word->label = next->label;
		word->is_kept |= next->is_kept;
	}
}

/* "machine-learning" counts as "machine learning" does, unless it is named itself. */
static void
add_hyphenated(NamedWords *named, NamedWord word)
{
	if (word.label == NULL || strchr(word.text, ' ') == NULL)
		return;

	Bytes text = {0};

	bytes_assign(&text, word.text, strlen(word.text));
	for (char *space = text.data; (space = strchr(space, ' ')) != NULL;)
		*space = '-';

	NamedWord *added = add_entry(named, text.data);

	if (added->text == text.data)
		*added = (NamedWord){text.data, word.label, word.is_kept, word.minds_case};
	host_check_interrupts();
}

NamedWords *
named_words_create(const CountingOptions *options)
{
	if (options->keep_words.count == 0 && options->synonyms.count == 0)
		return NULL;

	NamedWords *named = NEW(NamedWords);
	CleanText clean = {0};

	for (int32_t i = 0; i < options->keep_words.count; i++)
		add_entry(named,
				  normal_entry(options->keep_words.items[i], "keep_words", &clean))
			->is_kept = true;
	for (int32_t i = 0; i < options->synonyms.count; i += 2)
	{
		const char *value =
			normal_entry(options->synonyms.items[i + 1], "synonyms", &clean);

		add_entry(named, value);
		add_entry(named, normal_entry(options->synonyms.items[i], "synonyms", &clean))
			->label = value;
	}

	/* Every label is an entry already, so the list does not move. */
	for (int32_t i = 0; i < named->words.count; i++)
		follow_synonyms(named, &named->words.items[i]);
	for (int32_t i = 0, count = named->words.count; i < count; i++)
		add_hyphenated(named, named->words.items[i]);
	return named;
}

void
named_words_search(NamedWords *named, const char *text, size_t length)
{
	named->text = text;
	lower_in_place(&named->lower, text, length);
}

/* "C" is not in "C++", "R&D", "a.c" or "l'c", but it is in "C's" and "C/C++". */
static bool
is_whole(const char *text, size_t start, size_t end)
{
	const char *after = text + end;

	if (start > 0 && strchr(".&-_@#", text[start - 1]) &&
		(text[start - 1] == '#' || text[start - 1] == '@' ||
		 (start > 1 && is_spaced_letter(character_before(text + start - 1)))))
		return false;
	if (start > 0 && text[start - 1] == '\'' && end - start < 3 && start > 1 &&
		is_ascii_letter(text[start - 2]))
		return false;
	if (*after == '+' || *after == '#')
		return is_unspaced_script(character_before(after));
	if (*after == '\0' || !strchr(".&-_@'", *after) ||
		starts_with(after, after + 2, "'s"))
		return true;
	return !is_spaced_letter(first_character(after + 1));
}

/* As a part of a path, it is no word. */
static bool
is_in_address(const char *text, size_t start)
{
	for (size_t at = start; at > 0 && start - at < 200 && (uint8_t) text[at - 1] > ' ';
		 at--)
		if (starts_with(text + at - 1, text + start, "://") ||
			starts_with(text + at - 1, text + start, "www."))
			return !is_unspaced_script(first_character(text + start));
	return false;
}

static void
offer_match(const NamedWords *named, int32_t number, NamedMatch offer,
			NamedMatch *match)
{
	offer.word = &named->words.items[number];
	if (offer.word->label && is_whole(named->text, offer.start, offer.end) &&
		(!offer.word->minds_case || memcmp(offer.word->text, named->text + offer.start,
										   strlen(offer.word->text)) == 0))
		*match = offer;
}

bool
next_named_word(const NamedWords *named, size_t from, NamedMatch *match)
{
	const char *lower = named->lower.data;

	for (size_t start = from; start < named->lower.length;
		 start = unit_end(lower, start))
	{
		int32_t number = 0;

		match->word = NULL;
		for (size_t end = start; end < named->lower.length && number != NO_NAME;)
		{
			bool has_several_units = end > start;

			end = unit_end(lower, end);
			number = names_find(&named->names, lower + start, end - start);

			/* One word meets its plural by its key, but a phrase must be found in it.
			 */
			int32_t found =
				number == NO_NAME && has_several_units && lower[end - 1] == 's'
					? names_find(&named->names, lower + start, end - start - 1)
					: number;

			if (found != NO_NAME)
				offer_match(named, found, (NamedMatch){start, end, NULL}, match);
		}
		if (match->word && !is_in_address(lower, start))
			return true;
		host_check_interrupts_at(start);
	}
	return false;
}
