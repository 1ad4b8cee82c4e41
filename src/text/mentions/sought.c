#include "text/mentions/sought.h"

#include "base/limits.h"
#include "text/languages/inflection.h"

/* No word or phrase of a cloud is longer. */
#define MAX_SOUGHT_BYTES (4 * MAX_WORD_CHARACTERS)

/* A language's own compounds join before any phrase does. */
#define COMPOUND_RANK (-1)

static Span
cut_into_parts(Sought *sought, const char *text, size_t length)
{
	WordSource *source = &sought->source;
	int32_t first = sought->parts.count;

	source_open_amid_line(source, text, length);
	source_fill(source);
	for (int32_t i = 0; i < source->batch.count; i++)
		APPEND(sought->parts, source->batch.items[i]);
	return (Span){first, sought->parts.count};
}

static void
add_word(Sought *sought, const char *text, int32_t place)
{
	size_t length = strlen(text);
	int32_t number = sought->words.count;

	if (length == 0 || length > MAX_SOUGHT_BYTES ||
		names_add(&sought->texts, text, length) < number)
		return;
	lower_case(&sought->scratch, text, length, "");

	int32_t form =
		names_add(&sought->forms, sought->scratch.data, sought->scratch.length);

	if (form == sought->form_words.count)
		APPEND(sought->form_words, NO_OWNER);
	APPEND(sought->words, (SoughtWord){place, cut_into_parts(sought, text, length),
									   sought->form_words.items[form]});
	sought->form_words.items[form] = number;
}

static int32_t
new_node(Sought *sought)
{
	APPEND(sought->nodes, (KeyNode){NO_OWNER, NO_RANK, false});
	return sought->nodes.count - 1;
}

Sought *
sought_create(Lexicon *lexicon, const char *const *words, int32_t count)
{
	Sought *sought = NEW(Sought);

	sought->scope = host_current_scope();
	sought->lexicon = lexicon;

	/* Else "windows 95" would be "windows". */
	source_init(&sought->source, lexicon, true);
	pair_table_reserve(&sought->children, 1);
	new_node(sought); /* NO_NODE */
	for (int32_t i = 0; i < count; i++)
	{
		if (words[i])
			add_word(sought, words[i], i);
		host_check_interrupts();
	}
	return sought;
}

static Spelling
spelling_in(const Language *language, const Names *names, int32_t number)
{
	return (Spelling){language ? language->code : TAG_OF_OPTIONS,
					  names_get(names, number), names_length(names, number), NULL};
}

static int32_t
key_of(Sought *sought, const Spelling *spelling)
{
	const char *key = lexicon_key(sought->lexicon, spelling);

	return names_add(&sought->keys, key, strlen(key));
}

static int32_t
add_child(Sought *sought, int32_t node, const Spelling *spelling)
{
	int32_t key = key_of(sought, spelling);

	pair_table_reserve(&sought->children, 1);

	int64_t *child = pair_count(&sought->children, pair_key(node, key));

	if (*child == NO_NODE)
		*child = new_node(sought);
	sought->nodes.items[node].has_children = true;
	return (int32_t) *child;
}

/* Returns the chain with the word in it.  The chain that was given stays as it is. */
static int32_t
with_owner(Sought *sought, int32_t chain, int32_t place)
{
	APPEND(sought->owners, (Owner){place, chain});
	return sought->owners.count - 1;
}

static void
claim_node(Sought *sought, int32_t node, int32_t place)
{
	KeyNode *claimed = &sought->nodes.items[node];

	claimed->owner = with_owner(sought, claimed->owner, place);
	claimed->rank = MIN(claimed->rank, place);
}

/* What a row of this language reads a part in, which may be of another script. */
static Language *
language_of_part(const Sought *sought, Language *language, RawWord part)
{
	const Names *names = &sought->source.chunks.words;
	int32_t script = script_of_word(names_get(names, raw_number(part)),
									names_length(names, raw_number(part)));

	return language && (language->scripts >> script & 1)
			   ? language
			   : sought->lexicon->languages.of[script];
}

/* Negates the parts as a row's, and narrows them to start at the negated word. */
static const RawWord *
negated_parts(Sought *sought, Language *language, Span *parts)
{
	Negation *negation = sought->source.negation;
	RowLanguages languages = sought->lexicon->languages;
	int32_t count = parts->end - parts->start;

	for (int32_t script = 0; language && script < MAX_SCRIPTS; script++)
		if (language->scripts >> script & 1)
			languages.of[script] = language;
	negate_words(negation, &languages, sought->parts.items + parts->start, count);
	*parts = (Span){0, count};
	for (int32_t i = 0; i < count; i++)
	{
		if (negation->reaches.items[i] != 0)
		{
			*parts = (Span){i, negation->reaches.items[i] > 0 ? i + 1 : count};
			break;
		}
	}
	return negation->words.items;
}

/* The node of the word as a row would be read, or NO_NODE if that is a stop word. */
static int32_t
add_parts(Sought *sought, Language *language, int32_t node, Span parts)
{
	const RawWord *words = sought->source.negation
							   ? negated_parts(sought, language, &parts)
							   : sought->parts.items;

	for (int32_t i = parts.start; i < parts.end; i++)
	{
		int32_t part = raw_number(words[i]);
		Language *own = language_of_part(sought, language, words[i]);
		Spelling spelling = {0};
		Ruling ruling =
			source_read_word(&sought->source, sought->lexicon, own, part, &spelling);

		/* "will smith" is to find "Will Smith", but "does" not the deer. */
		if (spelling.length == 0 ||
			(ruling == RULING_NO && parts.end - parts.start == 1))
			return NO_NODE;
		node = add_child(sought, node, &spelling);
	}
	return node;
}

static void
add_keys(Sought *sought, Language *language, int32_t root, int32_t number)
{
	SoughtWord word = sought->words.items[number];
	Spelling whole = spelling_in(language, &sought->texts, number);

	if (word.parts.start == word.parts.end ||
		language_of_part(sought, language, sought->parts.items[word.parts.start]) !=
			language)
		return;

	int32_t node = add_parts(sought, language, root, word.parts);

	if (node == NO_NODE)
		return;
	claim_node(sought, node, word.place);

	/* A cloud's word was read once already, and a second reading may cut it further. */
	if (sought->lexicon->configuration || is_ascii(whole.text, whole.length))
		return;

	int32_t uncut = add_child(sought, root, &whole);

	if (uncut != node)
		claim_node(sought, uncut, word.place);
}

/* They take from their syllables, whether or not anyone looks for them. */
static void
add_compounds(Sought *sought, Language *language, int32_t root)
{
	const Grammar *grammar = language_grammar(language);

	for (int32_t i = 0; i < grammar->compounds.count; i++)
	{
		Compound pair = grammar->compounds.items[i];
		Spelling first = spelling_in(language, &grammar->names, pair.first);
		Spelling second = spelling_in(language, &grammar->names, pair.second);
		int32_t node = add_child(sought, add_child(sought, root, &first), &second);

		sought->nodes.items[node].rank = COMPOUND_RANK;
	}
}

static int32_t
root_of(Sought *sought, Language *language)
{
	int32_t *root = &sought->roots[language ? language->number : MAX_LANGUAGES - 1];

	if (*root != NO_NODE)
		return *root;
	*root = new_node(sought);

	/* Backwards, so that each chain is in the order of the words. */
	for (int32_t i = sought->words.count - 1; i >= 0; i--)
	{
		add_keys(sought, language, *root, i);
		host_check_interrupts();
	}
	if (language && language->is_written_in_syllables)
		add_compounds(sought, language, *root);
	return *root;
}

static bool
has_owner(const Sought *sought, int32_t chain, int32_t place)
{
	for (size_t turn = 1; chain != NO_OWNER; host_check_interrupts_at(turn++))
	{
		if (sought->owners.items[chain].word == place)
			return true;
		chain = sought->owners.items[chain].next;
	}
	return false;
}

/* A cloud joins what differs only in letter case, whatever the keys say. */
static int32_t
with_same_forms(Sought *sought, int32_t chain, const Spelling *spelling)
{
	Bytes *form = &sought->scratch;

	lower_case(form, spelling->text, spelling->length, "");

	int32_t found = names_find(&sought->forms, form->data, form->length);

	if (found == NO_NAME)
		return chain;

	const Bytes *own = lexicon_form(sought->lexicon, spelling);

	bytes_assign(form, own->data, own->length);
	for (int32_t i = sought->form_words.items[found]; i != NO_OWNER;
		 i = sought->words.items[i].same_form)
	{
		Spelling word = spelling_in(language_of_tag(spelling->tag), &sought->texts, i);
		int32_t place = sought->words.items[i].place;

		if (!has_owner(sought, chain, place) &&
			strcmp(lexicon_form(sought->lexicon, &word)->data, form->data) == 0)
			chain = with_owner(sought, chain, place);
		host_check_interrupts();
	}
	return chain;
}

/* Such a syllable counts only in its compound, unless it is one of keep_words. */
static bool
is_bound(Sought *sought, Language *language, const Spelling *spelling)
{
	const NamedWords *named = sought->lexicon->named;
	Bytes *lower = &sought->scratch;

	if (language == NULL || !language->is_written_in_syllables ||
		!(flags_of_word(language, spelling->text, spelling->length, lower) &
		  WORD_BOUND))
		return false;
	lower_case(lower, spelling->text, spelling->length, "");

	int32_t entry =
		named ? names_find(&named->names, lower->data, lower->length) : NO_NAME;

	return entry == NO_NAME || !named->words.items[entry].is_kept;
}

Match
match_spelling(Sought *sought, const Spelling *spelling)
{
	Scope *caller = host_switch_scope(sought->scope);
	Language *language = language_of_tag(spelling->tag);
	int32_t root = root_of(sought, language);
	Match match = {key_of(sought, spelling), NO_NODE, NO_OWNER};
	int32_t node = child_node(sought, root, match.key);

	if (sought->nodes.items[node].has_children)
		match.node = node;
	if (!is_bound(sought, language, spelling))
		match.owner =
			with_same_forms(sought, sought->nodes.items[node].owner, spelling);
	host_switch_scope(caller);
	return match;
}
