#include "text/languages/inflection.h"

#include <string.h>
#include <unicode/uchar.h>
#include <unicode/utf8.h>

#include "base/unicode.h"
#include "text/languages/affixes.h"

#define MAX_STACKED_PREFIXES 4

static bool
is_function_word_with_proclitic(const Grammar *grammar, const Bytes *word)
{
	for (size_t cut = 1; cut <= grammar->longest_proclitic && cut < word->length; cut++)
		if (!U8_IS_TRAIL(word->data[cut]) &&
			(find_listed(grammar, word->data, cut).flags & WORD_PROCLITIC) &&
			(find_listed(grammar, word->data + cut, word->length - cut).flags &
			 WORD_FUNCTION))
			return true;
	return false;
}

uint32_t
flags_of_word(Language *language, const char *word, size_t length, Bytes *scratch)
{
	fold_word(language, scratch, word, length);

	const Grammar *grammar = language->grammar;
	uint32_t flags = find_listed(grammar, scratch->data, scratch->length).flags;

	if (is_function_word_with_proclitic(grammar, scratch))
		flags |= WORD_FUNCTION;
	if ((flags & WORD_FUNCTION) && grammar->has_content_words &&
		((flags | find_listed(grammar, word, length).flags) & WORD_CONTENT))
		flags &= ~(uint32_t) WORD_FUNCTION;
	return flags;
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

/* Returns how many bytes are left. */
static size_t
strip_particles(const Grammar *grammar, const char *word, size_t length)
{
	for (int32_t i = 0; i < grammar->particles.count && length > 0; i++)
	{
		ListedWord listed = find_listed(grammar, word, length);

		if ((listed.flags & (WORD_WHOLE | WORD_FUNCTION)) || listed.base != NO_NAME)
			break;
		length = cut_particle(grammar, &grammar->particles.items[i], word, length);
	}
	return length;
}

void
strip_clitics(Language *language, const char **start, const char **end, Bytes *scratch)
{
	const char *mark = *start;

	*end = *start + strip_particles(language_grammar(language), *start,
									(size_t) (*end - *start));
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

/* The marks of "Lehrer*innen" and its like, and the one that makes an emoji colourful.
 */
static size_t
idle_mark_length(const char *start, const char *at)
{
	if (*at == '\xEF')
		return strncmp(at, "\xEF\xB8\x8F", 3) == 0 ? 3 : 0;
	if (*at == '-')
		return !is_ascii_digit(at[1]);
	if (*at == '.')
		return at[1] == '\0';
	if (*at == ')')
		return at[1] == '\0';
	if (at == start ||
		!(*at == '*' || *at == ':' || *at == '/' || *at == '(' || *at == '_'))
		return 0;

	/* "log_in" and "is_inline" keep theirs. */
	const char *ending = at + 1 + (at[1] == '-');

	return strncmp(ending, "innen", 5) == 0 ||
		   (*at != '_' && strncmp(ending, "in", 2) == 0);
}

void
drop_punctuation(Bytes *word)
{
	char *end = word->data;

	for (const char *at = word->data; *at != '\0';)
	{
		size_t length = idle_mark_length(word->data, at);

		if (length == 0)
			*end++ = *at++;
		at += length;
	}
	*end = '\0';
	word->length = (size_t) (end - word->data);
}

/* An irregular form becomes the word that it counts as. */
static uint32_t
take_base(const Grammar *grammar, ListedWord listed, Bytes *key)
{
	if (listed.base == NO_NAME)
		return listed.flags;
	bytes_assign(key, names_get(&grammar->names, listed.base),
				 names_length(&grammar->names, listed.base));
	return grammar->words.items[listed.base].flags;
}

/* Returns the flags of the listed word that a prefix was cut from, or else 0. */
static uint32_t
take_step(const Grammar *grammar, const AffixStep *step, Bytes *key)
{
	for (int32_t i = 0; i < MAX_STACKED_PREFIXES; i++)
	{
		size_t length = key->length;

		if (!apply_step(step, key) || !step->is_prefix)
			break;

		bool is_shorter = key->length > 0 && key->length < length;
		uint32_t flags =
			take_base(grammar, find_listed(grammar, key->data, key->length), key);

		if (!step->repeats || !is_shorter || (flags & WORD_OWN_KEY))
			return flags;
	}
	return 0;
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

	uint32_t flags = take_base(grammar, listed, key);

	drop_punctuation(key);
	for (int32_t i = 0;
		 i < grammar->steps.count && key->length > 0 && !(flags & WORD_OWN_KEY); i++)
		flags = take_step(grammar, &grammar->steps.items[i], key);
	return key->data;
}
