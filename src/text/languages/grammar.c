#include "text/languages/grammar.h"

#include <stdlib.h>
#include <string.h>
#include <unicode/utf8.h>

#include "base/unicode.h"

#define DEFAULT_MIN_CHARACTERS 3

static const struct
{
	const char *section;
	WordFlag flag;
} word_lists[] = {{"function words", WORD_FUNCTION},
				  {"commonest", WORD_FUNCTION},
				  {"silent function words", WORD_FUNCTION},
				  {"stressed", WORD_STRESSED},
				  {"proper names", WORD_PROPER_NAME},
				  {"acronyms", WORD_ACRONYM},
				  {"elisions", WORD_ELISION},
				  {"clitics", WORD_CLITIC},
				  {"whole words", WORD_WHOLE}};

static const char *
find_folding(const Grammar *grammar, UChar32 character)
{
	for (int32_t i = 0; i < grammar->foldings.count; i++)
		if (grammar->foldings.items[i].character == character)
			return grammar->foldings.items[i].replacement;
	return NULL;
}

static char *
apply_foldings(const Grammar *grammar, Bytes *word)
{
	if (grammar->foldings.count == 0 ||
		(!grammar->folds_ascii && is_ascii(word->data, word->length)))
		return word->data;

	/* The folded word is built after the other, and then takes its place. */
	size_t length = word->length;

	for (size_t i = 0; i < length;)
	{
		UChar32 character;

		U8_NEXT_UNSAFE((const uint8_t *) word->data, i, character);

		const char *replacement = find_folding(grammar, character);

		if (replacement)
			bytes_append_string(word, replacement);
		else
			append_character(word, character);
	}
	word->length -= length;
	memmove(word->data, word->data + length, word->length + 1);
	return word->data;
}

char *
fold_word(Language *language, Bytes *target, const char *word, size_t length)
{
	lower_case(target, word, length, language->has_dotless_i ? "tr" : "");
	return apply_foldings(language_grammar(language), target);
}

static void
add_folding(Grammar *grammar, EntryReader *reader, Bytes *part)
{
	UChar32 character = first_character(take_part(reader, part));

	take_part(reader, part);
	APPEND(grammar->foldings, (Folding){character, copy_string(part->data)});
	grammar->folds_ascii |= character < 0x80;
}

static int32_t
add_spelling(Grammar *grammar, const Bytes *word, uint32_t flags)
{
	int32_t number = names_add(&grammar->names, word->data, word->length);

	if (number == grammar->words.count)
		APPEND(grammar->words, (ListedWord){0, NO_NAME});
	grammar->words.items[number].flags |= flags;
	return number;
}

static int32_t
add_word(Grammar *grammar, Bytes *word, uint32_t flags)
{
	apply_foldings(grammar, word);
	return add_spelling(grammar, word, flags);
}

static int32_t
add_syllable(Grammar *grammar, EntryReader *reader, Bytes *part)
{
	take_part(reader, part);

	int32_t number = add_word(grammar, part, 0);
	uint32_t *flags = &grammar->words.items[number].flags;

	if (*flags & WORD_FUNCTION)
		*flags ^= WORD_FUNCTION | WORD_BOUND;
	return number;
}

static void
add_compound(Grammar *grammar, EntryReader *reader, Bytes *part)
{
	int32_t first = add_syllable(grammar, reader, part);
	int32_t second = add_syllable(grammar, reader, part);

	APPEND(grammar->compounds,
		   (Compound){first, second, is_in_section(reader, "function compounds")});
}

static void
add_irregular(Grammar *grammar, EntryReader *reader, Bytes *part, IndexList *forms)
{
	for (forms->count = 0; take_part(reader, part);)
		APPEND(*forms, add_word(grammar, part, 0));
	if (forms->count == 1)
		grammar->words.items[forms->items[0]].flags |= WORD_OWN_KEY;
	for (int32_t i = 0; i < forms->count - 1; i++)
		grammar->words.items[forms->items[i]].base = forms->items[forms->count - 1];
	if (forms->count > 1 && is_in_section(reader, "stems"))
		APPEND(grammar->stems, forms->items[0]);
}

static void
add_rule(Grammar *grammar, EntryReader *reader, Bytes *part)
{
	AffixRule rule = {.replacement = "", DEFAULT_MIN_CHARACTERS};
	AffixSteps *steps =
		is_in_section(reader, "particles") ? &grammar->particles : &grammar->steps;

	if (reader->starts_section)
	{
		bool stacks = is_in_section(reader, "stacked prefixes");

		APPEND(*steps,
			   (AffixStep){.is_prefix = stacks || is_in_section(reader, "prefixes"),
						   .repeats = stacks});
		memset(steps->items[steps->count - 1].chains, -1, sizeof(steps->items->chains));
	}
	while (take_part(reader, part))
	{
		const char *text = copy_string(apply_foldings(grammar, part));

		if (rule.affix == NULL)
			rule.affix = text;
		else if (text[0] == '>')
			rule.replacement = text + 1;
		else if (is_ascii_digit(text[0]))
			rule.min_characters = (int32_t) strtol(text, NULL, 10);
		else
		{
			rule.neighbours = text + 1;
			rule.shuns_neighbours = text[0] == '-';
		}
	}
	if (rule.affix == NULL || rule.affix[0] == '\0')
		return;
	rule.length = strlen(rule.affix);

	AffixStep *step = &steps->items[steps->count - 1];
	int32_t *link =
		&step->chains[(uint8_t) rule.affix[step->is_prefix ? 0 : rule.length - 1]];

	APPEND(step->rules, rule);
	while (*link >= 0 && step->rules.items[*link].length >= rule.length)
		link = &step->rules.items[*link].next;
	step->rules.items[step->rules.count - 1].next = *link;
	*link = step->rules.count - 1;
}

static const Grammar *
read_grammar(const char *file)
{
	Grammar *grammar = NEW(Grammar);
	IndexList forms = {0};
	Bytes part = {0};

	for (EntryReader reader = {.next = file}; read_entry(&reader, ",folding,");)
		add_folding(grammar, &reader, &part);
	for (size_t i = 0; i < LENGTH_OF(word_lists); i++)
	{
		const char *section = format_string(",%s,", word_lists[i].section);

		for (EntryReader reader = {.next = file}; read_entry(&reader, section);)
		{
			bytes_assign(&part, reader.entry, reader.length);
			add_word(grammar, &part, word_lists[i].flag);
		}
	}
	for (EntryReader reader = {.next = file}; read_entry(&reader, ",proclitics,");)
	{
		take_part(&reader, &part);
		add_word(grammar, &part, WORD_PROCLITIC);
		grammar->longest_proclitic = MAX(grammar->longest_proclitic, part.length);
	}
	for (EntryReader reader = {.next = file}; read_entry(&reader, ",content words,");)
	{
		take_part(&reader, &part);
		add_spelling(grammar, &part, WORD_CONTENT);
		grammar->has_content_words = true;
	}
	for (EntryReader reader = {.next = file};
		 read_entry(&reader, ",compounds,function compounds,");)
		add_compound(grammar, &reader, &part);
	for (EntryReader reader = {.next = file}; read_entry(&reader, ",irregular,stems,");)
		add_irregular(grammar, &reader, &part, &forms);
	for (EntryReader reader = {.next = file};
		 read_entry(&reader, ",prefixes,stacked prefixes,endings,particles,");)
		add_rule(grammar, &reader, &part);
	return grammar;
}

const Grammar *
language_grammar(Language *language)
{
	if (language->grammar == NULL)
	{
		Scope *scope = host_open_scope();
		const Grammar *grammar = read_grammar(language->file);

		host_keep_scope(scope);
		language->grammar = grammar;
	}
	return language->grammar;
}
