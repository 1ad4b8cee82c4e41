#include "text/languages/clues.h"

#include <string.h>
#include <unicode/uchar.h>
#include <unicode/utf8.h>

#include "base/unicode.h"
#include "text/languages/clue_index.h"

#define MAX_RANK 31
#define MAX_RANKED_BYTES 4
#define MIN_STEM_BYTES 2

const ClueTables *
clue_tables(int32_t script)
{
	return &clues_of(script)->tables;
}

/* A word of few bytes as one number, which ignores the case of ASCII letters. */
static uint32_t
pack_word(const char *word, size_t length)
{
	uint32_t packed = 0;

	for (size_t i = 0; i < length; i++)
		packed = packed << 8 | (uint8_t) ascii_lower(word[i]);
	return packed;
}

uint8_t
english_rank(const char *word, size_t length)
{
	static uint32_t ranked[MAX_RANK];
	static uint8_t count;

	if (length > MAX_RANKED_BYTES)
		return 0;
	if (count == 0)
		for (EntryReader reader = {.next = language_of_tag("en")->file};
			 count < MAX_RANK && read_entry(&reader, ",commonest,");)
			if (reader.length <= MAX_RANKED_BYTES)
				ranked[count++] = pack_word(reader.entry, reader.length);

	uint32_t packed = pack_word(word, length);

	for (uint8_t i = 0; i < count; i++)
		if (ranked[i] == packed)
			return i + 1;
	return 0;
}

/* Notes the letter that the fewest languages have.  Returns the length in lower case.
 */
static size_t
read_letters(const Clues *clues, const char *word, size_t length, char *lower,
			 WordSigns *signs)
{
	int fewest = MAX_LANGUAGES;
	size_t written = 0;

	for (size_t i = 0; i < length;)
	{
		UChar32 letter;

		if ((uint8_t) word[i] < 0x80)
		{
			lower[written++] = ascii_lower(word[i++]);
			continue;
		}
		U8_NEXT_UNSAFE((const uint8_t *) word, i, letter);
		letter = u_tolower(letter);
		U8_APPEND_UNSAFE((uint8_t *) lower, written, letter);

		uint8_t set = letter < clues->letter_count ? clues->letters[letter] : 0;
		int count = __builtin_popcountll(clues->tables.letter_sets[set]);

		if (set != 0 && count < fewest)
		{
			fewest = count;
			signs->letter_set = set;
		}
	}
	return written;
}

static uint16_t
find_word(const Clues *clues, const char *word, size_t length)
{
	uint32_t place = filter_place(word, length);

	if (!(clues->word_filter[place / 8] >> place % 8 & 1))
		return 0;

	int32_t number = names_find(&clues->names, word, length);

	return number == NO_NAME ? 0 : (uint16_t) number;
}

/* "l'eau" votes as "l'", and "it's" as "'s". */
static uint16_t
find_contraction(const Clues *clues, const char *word, size_t length)
{
	const char *apostrophe = memchr(word, '\'', length);

	if (apostrophe == NULL)
		return 0;

	size_t before = (size_t) (apostrophe - word);

	uint16_t elision = find_word(clues, word, before + 1);

	return elision != 0 ? elision : find_word(clues, apostrophe, length - before);
}

/* The longest.  It writes over the word. */
static uint16_t
find_ending(const Clues *clues, char *word, size_t length)
{
	if (length < MIN_STEM_BYTES + 2)
		return 0;

	uint32_t lengths = clues->ending_lengths[hash_tail(word + length)] &
					   ((2U << MIN(length - MIN_STEM_BYTES, MAX_ENDING_BYTES)) - 1);
	uint16_t found = 0;

	while (lengths != 0 && found == 0)
	{
		size_t bytes = (size_t) (31 - __builtin_clz(lengths));
		char *name = word + length - bytes - 1;

		*name = ENDING_MARK;
		found = find_word(clues, name, bytes + 1);
		lengths ^= 1U << bytes;
	}
	return found;
}

WordSigns
find_signs(int32_t script, const char *word, size_t length, Bytes *scratch)
{
	const Clues *clues = clues_of(script);
	WordSigns signs = {.has_capital = (uint8_t) word[0] < 0x80
										  ? is_ascii_upper(word[0])
										  : u_isupper(first_character(word))};

	/* No character's lower case takes more than twice its bytes. */
	bytes_reserve(scratch, 2 * length);
	length = read_letters(clues, word, length, scratch->data, &signs);
	signs.evidence = find_word(clues, scratch->data, length);
	if (signs.evidence == 0)
		signs.evidence = find_contraction(clues, scratch->data, length);
	if (signs.evidence == 0)
		signs.evidence = find_ending(clues, scratch->data, length);
	return signs;
}
