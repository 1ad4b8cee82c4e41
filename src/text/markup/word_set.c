#include "text/markup/word_set.h"

#include <string.h>

#include "base/unicode.h"

/* Three bytes and the length are enough for so few words, and take no loop. */
static inline uint32_t
first_slot(const char *word, size_t length)
{
	const uint8_t *bytes = (const uint8_t *) word;
	uint32_t sample = (uint32_t) length << 24 | bytes[0] << 16 |
					  bytes[(length - 1) / 2] << 8 | bytes[length - 1];

	return ((sample | 0x202020) * 0x9E3779B1U >> 20) % WORD_SET_SLOTS;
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
	if (length == 0 || length > set->longest)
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
