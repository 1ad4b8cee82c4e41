#include "text/languages/inflection.h"

#include <string.h>
#include <unicode/uchar.h>
#include <unicode/utf8.h>

#include "base/unicode.h"

uint32_t
flags_of_word(Language *language, const char *word, size_t length, Bytes *scratch)
{
	fold_word(language, scratch, word, length);
	return find_listed(language->grammar, scratch->data, scratch->length).flags;
}

static bool
has_flag(Language *language, const char *start, const char *end, WordFlag flag,
		 Bytes *scratch)
{
	return (flags_of_word(language, start, (size_t) (end - start), scratch) & flag) !=
		   0;
}

static bool
is_joint(char c)
{
	return c == '\'' || c == '-';
}

/* Where the first of the word's clitics starts, or NULL. */
static const char *
find_clitic(Language *language, const char *start, const char *end, Bytes *scratch)
{
	for (const char *mark = start + 1; mark < end; mark++)
	{
		const char any[] = {*mark, '*'};

		if (is_joint(*mark) && (has_flag(language, mark, end, WORD_CLITIC, scratch) ||
								has_flag(language, any, any + 2, WORD_CLITIC, scratch)))
			return mark;
	}
	return NULL;
}

/* A listed contraction stays whole too, so that "don't" can be a function word. */
static bool
is_whole(Language *language, const char *start, const char *end, Bytes *scratch)
{
	return has_flag(language, start, end, WORD_WHOLE | WORD_FUNCTION, scratch);
}

void
strip_clitics(Language *language, const char **start, const char **end, Bytes *scratch)
{
	const char *mark = *start;

	while (mark < *end && !is_joint(*mark))
		mark++;
	if (mark == *end || is_whole(language, *start, *end, scratch))
		return;
	if (mark + 1 < *end && has_flag(language, *start, mark + 1, WORD_ELISION, scratch))
		*start = mark + 1;
	while ((mark = find_clitic(language, *start, *end, scratch)) != NULL &&
		   !is_whole(language, *start, *end, scratch))
		*end = mark;
}

static bool
is_in_capitals(const char *word, size_t length)
{
	for (size_t i = 0; i < length;)
	{
		UChar32 character;

		U8_NEXT_UNSAFE((const uint8_t *) word, i, character);
		if (character < 0x80 ? is_ascii_lower(character) : !u_isupper(character))
			return false;
	}
	return true;
}

bool
is_listed_acronym(Language *language, const char *word, size_t length, Bytes *scratch)
{
	return is_in_capitals(word, length) &&
		   has_flag(language, word, word + length, WORD_ACRONYM, scratch);
}

void
drop_punctuation(Bytes *word)
{
	char *end = word->data;

	for (const char *at = word->data; *at != '\0'; at++)
		if (*at == '-' ? is_ascii_digit(at[1]) : *at != '.' || at[1] != '\0')
			*end++ = *at;
	*end = '\0';
	word->length = (size_t) (end - word->data);
}

static bool
has_character(const char *characters, UChar32 character)
{
	for (size_t i = 0; characters[i] != '\0';)
	{
		UChar32 listed;

		U8_NEXT_UNSAFE((const uint8_t *) characters, i, listed);
		if (listed == character)
			return true;
	}
	return false;
}

static bool
fits(const AffixRule *rule, bool is_prefix, const Bytes *word)
{
	if (rule->length >= word->length)
		return false;

	size_t rest_length = word->length - rule->length;
	const char *rest = word->data + (is_prefix ? rule->length : 0);

	return memcmp(word->data + (is_prefix ? 0 : rest_length), rule->affix,
				  rule->length) == 0 &&
		   count_characters(rest, rest_length) >= rule->min_characters &&
		   (rule->neighbours == NULL ||
			has_character(rule->neighbours,
						  is_prefix ? first_character(rest)
									: character_before(rest + rest_length)) !=
				rule->shuns_neighbours);
}

static void
apply_step(const AffixStep *step, Bytes *word)
{
	int32_t number =
		step->chains[(uint8_t) word->data[step->is_prefix ? 0 : word->length - 1]];

	while (number >= 0 && !fits(&step->rules.items[number], step->is_prefix, word))
		number = step->rules.items[number].next;
	if (number < 0)
		return;

	const AffixRule *rule = &step->rules.items[number];
	size_t added = strlen(rule->replacement);
	size_t rest_length = word->length - rule->length;

	word->length = rest_length + added;
	bytes_reserve(word, word->length);
	if (step->is_prefix)
		memmove(word->data + added, word->data + rule->length, rest_length);
	memcpy(word->data + (step->is_prefix ? 0 : rest_length), rule->replacement, added);
	word->data[word->length] = '\0';
}

/* Only the letter case tells "PCs" and "CPUs" from "gas" and "campus". */
static bool
is_plural_of_acronym(const char *word, size_t length)
{
	return length > 2 && word[length - 1] == 's' && is_ascii_letter(word[0]) &&
		   is_in_capitals(word, length - 1);
}

char *
inflection_key(Language *language, const char *word, size_t length, Bytes *key)
{
	const Grammar *grammar = language_grammar(language);

	length -= is_plural_of_acronym(word, length);
	fold_word(language, key, word, length);

	ListedWord listed = find_listed(grammar, key->data, key->length);

	if ((listed.flags & WORD_ACRONYM) && is_in_capitals(word, length))
		return bytes_assign(key, word, length);
	if (listed.base != NO_NAME)
	{
		bytes_assign(key, names_get(&grammar->names, listed.base),
					 names_length(&grammar->names, listed.base));
		listed = grammar->words.items[listed.base];
	}
	drop_punctuation(key);
	for (int32_t i = 0;
		 i < grammar->steps.count && key->length > 0 && !(listed.flags & WORD_OWN_KEY);
		 i++)
		apply_step(&grammar->steps.items[i], key);
	return key->data;
}
