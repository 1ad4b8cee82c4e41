#include "text/languages/affixes.h"

#include <string.h>
#include <unicode/utf8.h>

#include "base/unicode.h"

#define FIRST_HANGUL 0xAC00
#define LAST_HANGUL 0xD7A3
#define HANGUL_FINALS 28
#define HANGUL_A 0xC544

/* Korean particles agree with the final consonant, so a syllable is 아 with its final.
 */
static UChar32
as_neighbour(UChar32 character)
{
	return character >= FIRST_HANGUL && character <= LAST_HANGUL
			   ? HANGUL_A + (character - FIRST_HANGUL) % HANGUL_FINALS
			   : character;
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

/* Whether the word has the affix, and next to it a character that the rule allows. */
static inline bool
has_affix(const AffixRule *rule, bool is_prefix, const char *word, size_t length)
{
	if (rule->length > length || memcmp(word + (is_prefix ? 0 : length - rule->length),
										rule->affix, rule->length) != 0)
		return false;
	if (rule->length == length)
		return rule->replacement[0] != '\0' && rule->neighbours == NULL;
	if (rule->neighbours == NULL)
		return true;

	UChar32 neighbour = is_prefix ? first_character(word + rule->length)
								  : character_before(word + length - rule->length);

	return has_character(rule->neighbours, as_neighbour(neighbour)) !=
		   rule->shuns_neighbours;
}

static bool
leaves_enough(const AffixRule *rule, bool is_prefix, const char *word, size_t length)
{
	return count_characters(word + (is_prefix ? rule->length : 0),
							length - rule->length) >= rule->min_characters;
}

static const AffixRule *
rule_at(const AffixStep *step, int32_t number)
{
	return number < 0 ? NULL : &step->rules.items[number];
}

static const AffixRule *
first_rule(const AffixStep *step, const char *word, size_t length)
{
	return rule_at(step,
				   step->chains[(uint8_t) word[step->is_prefix ? 0 : length - 1]]);
}

bool
apply_step(const AffixStep *step, Bytes *word)
{
	const AffixRule *rule = first_rule(step, word->data, word->length);

	while (rule && !(has_affix(rule, step->is_prefix, word->data, word->length) &&
					 leaves_enough(rule, step->is_prefix, word->data, word->length)))
		rule = rule_at(step, rule->next);
	if (rule == NULL)
		return false;

	size_t added = strlen(rule->replacement);
	size_t rest_length = word->length - rule->length;

	word->length = rest_length + added;
	bytes_reserve(word, word->length);
	if (step->is_prefix)
		memmove(word->data + added, word->data + rule->length, rest_length);
	memcpy(word->data + (step->is_prefix ? 0 : rest_length), rule->replacement, added);
	word->data[word->length] = '\0';
	return true;
}

size_t
cut_particle(const Grammar *grammar, const AffixStep *step, const char *word,
			 size_t length)
{
	size_t longest_fit = 0;
	size_t whole = 0;

	for (const AffixRule *rule = first_rule(step, word, length); rule;
		 rule = rule_at(step, rule->next))
	{
		if (!has_affix(rule, false, word, length))
			continue;

		size_t left = MIN(length, length - rule->length + strlen(rule->replacement));

		if (find_listed(grammar, word, left).flags & WORD_WHOLE)
			whole = MAX(whole, left);
		else if (longest_fit == 0 && leaves_enough(rule, false, word, length))
			longest_fit = left;
	}
	if (whole > 0)
		return whole;
	return longest_fit > 0 ? longest_fit : length;
}
