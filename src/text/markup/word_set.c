#include "text/markup/word_set.h"

#include <string.h>

#include "base/unicode.h"

static uint32_t
first_slot(const char *word, size_t length)
{
	uint32_t hash = 0;

	for (size_t i = 0; i < length; i++)
		hash = (hash + ((uint8_t) word[i] | 0x20)) * 0x9E3779B1U;
	return (hash >> 20) % WORD_SET_SLOTS;
}

static void
index_words(WordSet *set)
{
	for (const char *word = set->words; *word != '\0';)
	{
		size_t length = strcspn(word, " ");
		uint32_t slot = first_slot(word, length);

		while (set->slots[slot] != 0)
			slot = (slot + 1) % WORD_SET_SLOTS;
		set->slots[slot] = (uint16_t) (word - set->words + 1);
		set->longest = MAX(set->longest, length);
		word += length + 1;
	}
}

bool
word_set_has(WordSet *set, const char *word, size_t length)
{
	if (set->longest == 0)
		index_words(set);
	if (length > set->longest)
		return false;
	for (uint32_t slot = first_slot(word, length); set->slots[slot] != 0;
		 slot = (slot + 1) % WORD_SET_SLOTS)
	{
		const char *listed = set->words + set->slots[slot] - 1;
		size_t same = 0;

		while (same < length && listed[same] != ' ' &&
			   listed[same] == ascii_lower(word[same]))
			same++;
		if (same == length && listed[same] == ' ')
			return true;
	}
	return false;
}
