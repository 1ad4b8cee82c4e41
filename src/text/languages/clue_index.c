#include "text/languages/clue_index.h"

#include <string.h>
#include <unicode/uchar.h>
#include <unicode/unorm2.h>
#include <unicode/utf8.h>

#include "base/unicode.h"

#define VOTING_SECTIONS                                                                \
	",function words,commonest,clues,elisions,clitics,letters,typical endings,traits,"

/* Tables that need not grow are filled in half the time. */
#define USUAL_CLUES_PER_LANGUAGE 600

/* Letters are looked up in an array, which ends here. */
#define END_OF_ALPHABETS 0x2000
#define END_OF_HAN 0xA000

/* What is needed only while the files are read. */
typedef struct Loader
{
	Clues *clues;
	LanguageSet language;
	bool is_latin;
	Bytes name;
	LanguageSet *listers; /* the languages that list a letter */
	LanguageSet *users;   /* those whose words have it */
} Loader;

typedef void (*EntryAdder)(Loader *loader, const char *entry, size_t length);

static const Clues *loaded_clues[MAX_SCRIPTS];

static void
add_evidence(Loader *loader, const char *name, size_t length, Strength strength)
{
	Clues *clues = loader->clues;
	int32_t number = names_add(&clues->names, name, length);

	if (number == clues->evidence.count)
	{
		bool is_ending = name[0] == ENDING_MARK;
		int32_t characters = count_characters(name, length) - is_ending;
		uint32_t place = filter_place(name, length);

		APPEND(clues->evidence, (Evidence){.length = (uint8_t) characters,
										   .is_ending = is_ending,
										   .has_accent = !is_ascii(name, length)});
		clues->word_filter[place / 8] |= (uint8_t) (1 << place % 8);
	}
	for (Strength i = STRENGTH_FAINT; i <= strength; i++)
		clues->evidence.items[number].languages[i] |= loader->language;
}

static UChar32
without_accent(UChar32 letter)
{
	static const UChar stroked[] = u"łđıø";
	UErrorCode status = U_ZERO_ERROR;
	const UNormalizer2 *normalizer = unorm2_getNFDInstance(&status);
	UChar parts[4];

	for (size_t i = 0; stroked[i] != 0; i++)
		if (letter == stroked[i])
			return "ldio"[i];
	check_icu(status);
	return unorm2_getDecomposition(normalizer, letter, parts, LENGTH_OF(parts),
								   &status) > 0 &&
				   U_SUCCESS(status)
			   ? parts[0]
			   : letter;
}

/* People often leave out accents, so a word also votes faintly without them. */
static void
add_word(Loader *loader, const char *word, size_t length, Strength strength)
{
	add_evidence(loader, word, length, strength);
	if (is_ascii(word, length))
		return;
	loader->name.length = 0;
	for (size_t i = 0; i < length;)
	{
		UChar32 letter;

		U8_NEXT_UNSAFE((const uint8_t *) word, i, letter);
		if (letter < loader->clues->letter_count)
			loader->users[letter] |= loader->language;
		if (loader->is_latin)
			append_character(&loader->name,
							 letter < 0x80 ? letter : without_accent(letter));
	}
	if (loader->is_latin && is_ascii(loader->name.data, loader->name.length))
		add_evidence(loader, loader->name.data, loader->name.length, STRENGTH_FAINT);
}

static void
add_ending(Loader *loader, const char *ending, size_t length)
{
	if (length < 2 || length > MAX_ENDING_BYTES)
		return;
	bytes_assign(&loader->name, (char[]){ENDING_MARK}, 1);
	bytes_append(&loader->name, ending, length);
	add_evidence(loader, loader->name.data, loader->name.length, STRENGTH_FAINT);
	loader->clues->ending_lengths[hash_tail(ending + length)] |=
		(uint16_t) (1 << length);
}

static void
add_listed_word(Loader *loader, const char *word, size_t length)
{
	add_word(loader, word, length, STRENGTH_LISTED);
}

static void
add_commonest_word(Loader *loader, const char *word, size_t length)
{
	add_word(loader, word, length, STRENGTH_COMMONEST);
}

static void
add_letter(Loader *loader, const char *entry, size_t length)
{
	UChar32 letter = first_character(entry);

	if (letter < loader->clues->letter_count)
		loader->listers[letter] |= loader->language;
}

static void
add_trait(Loader *loader, const char *trait, size_t length)
{
	if (starts_with(trait, trait + length, "widespread"))
		loader->clues->tables.widespread |= loader->language;
	if (starts_with(trait, trait + length, "capital-nouns"))
		loader->clues->tables.with_capital_nouns |= loader->language;
}

static EntryAdder
adder_of_section(const EntryReader *reader)
{
	if (is_in_section(reader, "commonest"))
		return add_commonest_word;
	if (is_in_section(reader, "typical endings"))
		return add_ending;
	if (is_in_section(reader, "letters"))
		return add_letter;
	return is_in_section(reader, "traits") ? add_trait : add_listed_word;
}

static void
add_language(Loader *loader, const Language *language)
{
	EntryReader reader = {.next = language->file};
	EntryAdder add_entry = add_listed_word;

	loader->language = (LanguageSet) 1 << language->number;
	while (read_entry(&reader, VOTING_SECTIONS))
	{
		if (reader.starts_section)
			add_entry = adder_of_section(&reader);
		add_entry(loader, reader.entry, reader.length);
	}
}

/* A word with an ending has the shorter ones too, which other languages may list. */
static void
inherit_endings(Clues *clues)
{
	for (int32_t i = 1; i < clues->evidence.count; i++)
	{
		char name[MAX_ENDING_BYTES + 1];
		size_t length = names_length(&clues->names, i);

		if (!clues->evidence.items[i].is_ending)
			continue;
		memcpy(name, names_get(&clues->names, i), length);
		for (size_t start = 1; start + 2 < length; start++)
		{
			name[start] = ENDING_MARK;

			int32_t shorter = names_find(&clues->names, name + start, length - start);

			if (shorter != NO_NAME)
				clues->evidence.items[i].languages[STRENGTH_FAINT] |=
					clues->evidence.items[shorter].languages[STRENGTH_FAINT];
		}
	}
}

static void
mark_english_function_words(Clues *clues)
{
	for (EntryReader reader = {.next = language_of_tag("en")->file};
		 read_entry(&reader, ",function words,commonest,");)
		clues->evidence.items[names_find(&clues->names, reader.entry, reader.length)]
			.is_english_function_word = true;
}

static uint8_t
number_letter_set(Clues *clues, LanguageSet set)
{
	int32_t number = 0;

	while (number < clues->letter_set_count && clues->tables.letter_sets[number] != set)
		number++;
	if (number == LENGTH_OF(clues->tables.letter_sets))
		host_fail(ERROR_INTERNAL, "the languages have too many letters", NULL, NULL);
	clues->tables.letter_sets[number] = set;
	clues->letter_set_count = MAX(clues->letter_set_count, number + 1);
	return (uint8_t) number;
}

/* Outside the Latin script, most letters are common to all, and only listed ones tell.
 */
static void
number_letters(const Loader *loader)
{
	Clues *clues = loader->clues;

	clues->letter_set_count = 1;
	for (UChar32 letter = 0x80; letter < clues->letter_count; letter++)
	{
		LanguageSet spellers = loader->listers[letter] | loader->users[letter];

		if (loader->is_latin ? spellers != 0 : loader->listers[letter] != 0)
			clues->letters[letter] = number_letter_set(clues, spellers);
	}
}

static void
reserve_clues(Clues *clues, LanguageSet languages)
{
	int32_t count = USUAL_CLUES_PER_LANGUAGE * __builtin_popcountll(languages);

	names_reserve(&clues->names, count);
	RESERVE(clues->evidence, count);
}

static const Clues *
load_clues(int32_t script)
{
	const Languages *all = all_languages();
	Scope *scope = host_open_scope();
	Clues *clues = NEW(Clues);
	Loader *loader = NEW(Loader);

	clues->letter_count =
		all->scripts[script].code == USCRIPT_HAN ? END_OF_HAN : END_OF_ALPHABETS;
	clues->letters = NEW_ARRAY(uint8_t, clues->letter_count);
	reserve_clues(clues, all->scripts[script].languages);
	loader->clues = clues;
	loader->is_latin = script == all->latin;
	loader->listers = NEW_ARRAY(LanguageSet, clues->letter_count);
	loader->users = NEW_ARRAY(LanguageSet, clues->letter_count);
	add_evidence(loader, "", 0, STRENGTH_FAINT);
	for (LanguageSet set = all->scripts[script].languages; set != 0; set &= set - 1)
		add_language(loader, &all->items[__builtin_ctzll(set)]);
	if (clues->evidence.count > 1 << EVIDENCE_BITS)
		host_fail(ERROR_INTERNAL, "the languages have too many clues", NULL, NULL);
	if (loader->is_latin)
		mark_english_function_words(clues);
	inherit_endings(clues);
	number_letters(loader);
	clues->tables.evidence = clues->evidence.items;
	host_free(loader->listers);
	host_free(loader->users);
	host_free(loader);
	host_keep_scope(scope);
	loaded_clues[script] = clues;
	return clues;
}

const Clues *
clues_of(int32_t script)
{
	return loaded_clues[script] ? loaded_clues[script] : load_clues(script);
}
