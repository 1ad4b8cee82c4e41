#include "text/languages/detection.h"

#include <string.h>
#include <unicode/utf8.h>

#include "base/unicode.h"

#define MAX_ENDING_BYTES 12

/* The languages that list a word, a letter or an ending, and those that weigh it more.
 */
typedef struct Evidence
{
	LanguageSet weak;
	LanguageSet strong;
} Evidence;

/* Clue i has name i: a word, "=" and a letter, or "-" and an ending. */
typedef struct Clues
{
	Names names;
	LIST_OF(Evidence) evidence;
} Clues;

static void
add_clues(Clues *clues, const Language *language)
{
	EntryReader reader = {.next = language->file};
	Bytes name = {0};

	while (
		read_entry(&reader, ",function words,commonest,clues,letters,typical endings,"))
	{
		bytes_assign(&name, is_in_section(&reader, "letters") ? "=" : "-",
					 is_in_section(&reader, "letters") ||
						 is_in_section(&reader, "typical endings"));
		bytes_append(&name, reader.entry, reader.length);

		int32_t clue = names_add(&clues->names, name.data, name.length);

		if (clue == clues->evidence.count)
			APPEND(clues->evidence, (Evidence){0});
		clues->evidence.items[clue].weak |= (LanguageSet) 1 << language->number;
		if (is_in_section(&reader, "commonest"))
			clues->evidence.items[clue].strong |= (LanguageSet) 1 << language->number;
	}
}

static const Clues *
all_clues(void)
{
	static const Clues *loaded;

	if (loaded)
		return loaded;

	const Languages *languages = all_languages();
	Scope *scope = host_open_scope();
	Clues *clues = NEW(Clues);

	names_add(&clues->names, "", 0);
	APPEND(clues->evidence, (Evidence){0});
	for (int32_t i = 0; i < languages->count; i++)
		add_clues(clues, &languages->items[i]);
	if (clues->evidence.count > UINT16_MAX)
		host_fail(ERROR_INTERNAL, "the languages have too many clues", NULL, NULL);
	host_keep_scope(scope);
	loaded = clues;
	return loaded;
}

static Clue
find_clue(char mark, const char *text, size_t length)
{
	char name[MAX_ENDING_BYTES + 1] = {mark};

	memcpy(name + 1, text, length);

	int32_t clue = names_find(&all_clues()->names, name, length + 1);

	return clue == NO_NAME ? NO_CLUE : (Clue) clue;
}

Clue
clue_of_word(const char *word, size_t length, Bytes *scratch)
{
	const char *lower = lower_case(scratch, word, length, "");
	int32_t clue = names_find(&all_clues()->names, lower, scratch->length);

	clue = MAX(clue, NO_CLUE);
	for (size_t i = 0, start; i < scratch->length && clue == NO_CLUE;)
	{
		start = i;
		U8_FWD_1_UNSAFE((const uint8_t *) lower, i);
		if (i - start > 1)
			clue = find_clue('=', lower + start, i - start);
	}
	for (size_t bytes = MIN(scratch->length, MAX_ENDING_BYTES + 2); bytes > 3 && !clue;
		 bytes--)
		clue = find_clue('-', lower + scratch->length - (bytes - 2), bytes - 2);
	return (Clue) clue;
}

void
detect_languages(const Voter *voters, int32_t count, RowLanguages *languages)
{
	const Languages *all = all_languages();
	const Evidence *evidence = all_clues()->evidence.items;
	int32_t scores[MAX_LANGUAGES] = {0};
	uint32_t scripts = 0;

	for (int32_t i = 0; i < count; i++)
	{
		Evidence given = evidence[voters[i].clue];

		scripts |= (uint32_t) (given.weak != 0) << voters[i].script;
		for (LanguageSet set = given.weak; set != 0; set &= set - 1)
			scores[__builtin_ctzll(set)] += given.strong & set & -set ? 3 : 2;
	}
	for (scripts &= ~1U; scripts != 0; scripts &= scripts - 1)
	{
		const Script *script = &all->scripts[__builtin_ctz(scripts)];
		int32_t best = script->fallback->number;

		/* One word is not enough against the language that is assumed. */
		scores[best] += 3;
		for (LanguageSet set = script->languages; set != 0; set &= set - 1)
			if (scores[__builtin_ctzll(set)] > scores[best])
				best = __builtin_ctzll(set);
		languages->of[__builtin_ctz(scripts)] = language_of_tag(all->items[best].code);
	}
}
