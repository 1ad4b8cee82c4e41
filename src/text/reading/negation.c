/*
 * A negator bears on one word: the next that has a meaning of its own, within the
 * clause.  Failing that, one that may trail its verb bears on the word before it.
 */
#include "text/reading/negation.h"

#include <unicode/uchar.h>

#include "text/languages/inflection.h"
#include "text/reading/likely_negators.h"

/* The most words from a negator to its word: "not going to be able to use". */
#define MAX_REACH 6

#define NO_PLACE (-1)

/* The words that make a negator. */
typedef struct Negator
{
	int32_t first;
	int32_t last;
	int32_t plain; /* its entry; NO_NAME if the words negate nothing here */
} Negator;

Negation *
negation_create(Lexicon *lexicon, Names *texts)
{
	if (!lexicon->negates)
		return NULL;

	Negation *negation = NEW(Negation);

	negation->lexicon = lexicon;
	negation->texts = texts;
	return negation;
}

WordRoles
roles_of_word(Negation *negation, Language *language, const char *word, size_t length)
{
	Language *own = negating_language(negation->lexicon, language);
	const Negators *negators = language_negators(own);
	Bytes *scratch = &negation->name;
	const char *mark = memchr(word, KEY_MARK, length);
	const char *end = mark ? mark : word + length;
	bool is_named = word[0] == KEPT_MARK || word[0] == SYNONYM_MARK;

	word += is_named;
	if (negators == NULL || word == end ||
		!(is_named || word[0] == '#' || u_isalpha(first_character(word))))
		return (WordRoles){.roles = ROLE_END, NO_NAME};

	int32_t entry = find_role_entry(negators, word, (size_t) (end - word), scratch);
	const char *start = word;
	uint16_t roles = mark && mark[1] == '\0' ? ROLE_FUNCTION : 0;

	if (!is_named && entry == NO_NAME)
	{
		const char *apostrophe = memchr(word, '\'', (size_t) (end - word));

		if (apostrophe)
			roles |= roles_of_entry(negators,
									find_role_entry(negators, word,
													(size_t) (apostrophe + 1 - word),
													scratch)) &
					 (ROLE_OPENER | ROLE_END);
		strip_clitics(own, &start, &end, scratch);
		entry = find_role_entry(negators, start, (size_t) (end - start), scratch);
	}
	if (!is_named &&
		(flags_of_word(own, start, (size_t) (end - start), scratch) & WORD_FUNCTION))
		roles |= ROLE_FUNCTION;
	return (WordRoles){.roles = roles | roles_of_entry(negators, entry),
					   (int16_t) entry};
}

static void
learn_roles(Negation *negation, int32_t number)
{
	WordRoles *known = &negation->known.items[number];
	Language *language = negation->languages->of[known->script];
	WordRoles found =
		roles_of_word(negation, language, names_get(negation->texts, number),
					  names_length(negation->texts, number));

	*known =
		(WordRoles){found.roles, found.entry, language_mark(language), known->script};
}

static inline WordRoles
word_at(Negation *negation, int32_t place)
{
	int32_t number = raw_number(negation->given[place]);
	const WordRoles *known = &negation->known.items[number];

	if (known->language != language_mark(negation->languages->of[known->script]))
		learn_roles(negation, number);
	return *known;
}

static const Negators *
negators_at(Negation *negation, int32_t place)
{
	return language_negators(negating_language(
		negation->lexicon, negation->languages->of[word_at(negation, place).script]));
}

/* Whether a word goes on from the one before it, with no mark and in its script. */
static bool
goes_on(Negation *negation, int32_t place)
{
	return place > 0 && place < negation->words.count &&
		   raw_gap(negation->given[place]) == GAP_SPACE &&
		   word_at(negation, place).script == word_at(negation, place - 1).script;
}

static int32_t
find_pair(Negation *negation, const Negators *negators, int32_t first, int32_t second)
{
	const Names *names = &negators->names;
	Bytes *name = &negation->name;

	if (!(roles_of_entry(negators, first) & roles_of_entry(negators, second) &
		  ROLE_IN_PAIR))
		return NO_NAME;
	bytes_assign(name, names_get(names, first), names_length(names, first));
	bytes_append(name, " ", 1);
	bytes_append(name, names_get(names, second), names_length(names, second));
	return names_find(names, name->data, name->length);
}

/* A neighbour may undo it, as in "not only", or be a part of it, as in "no longer". */
static Negator
read_negator(Negation *negation, int32_t place)
{
	const Negators *negators = negators_at(negation, place);
	int32_t entry = word_at(negation, place).entry;
	int32_t plain = negators->entries.items[entry].plain;
	int32_t before =
		goes_on(negation, place) ? word_at(negation, place - 1).entry : NO_NAME;
	int32_t after =
		goes_on(negation, place + 1) ? word_at(negation, place + 1).entry : NO_NAME;
	int32_t pair = find_pair(negation, negators, entry, after);

	if (roles_of_entry(negators, pair) & ROLE_NEGATOR)
		return (Negator){place, place + 1, negators->entries.items[pair].plain};

	uint16_t roles =
		roles_of_entry(negators, pair) |
		roles_of_entry(negators, find_pair(negation, negators, plain, after)) |
		roles_of_entry(negators, find_pair(negation, negators, before, entry));

	return (Negator){place, place, roles & ROLE_FALSE_NEGATOR ? NO_NAME : plain};
}

/* A word that is passed over is taken if no other follows: "not pretty at all". */
static int32_t
word_after(Negation *negation, int32_t negator)
{
	int32_t passed = NO_PLACE;

	for (int32_t at = negator + 1; at - negator <= MAX_REACH && goes_on(negation, at);
		 at++)
	{
		uint16_t roles = word_at(negation, at).roles;

		if (roles & ROLE_END)
			break;
		if (roles & ROLE_NEGATABLE)
			return passed != NO_PLACE ? passed : at;
		if (roles & (ROLE_FUNCTION | ROLE_NEGATOR))
			continue;
		if (!(roles & ROLE_PASSED_OVER))
			return at;
		passed = at;
	}
	return passed;
}

/* A capital amid a sentence marks a name, or a German noun. */
static bool
may_be_verb(const Negation *negation, int32_t place)
{
	const char *text = names_get(negation->texts, raw_number(negation->given[place]));

	return raw_gap(negation->given[place]) != GAP_SPACE ||
		   !u_isupper(first_character(text)) || is_ascii_upper(text[1]);
}

static bool
is_verb(Negation *negation, int32_t place)
{
	return !(word_at(negation, place).roles &
			 (ROLE_FUNCTION | ROLE_END | ROLE_PASSED_OVER)) &&
		   may_be_verb(negation, place);
}

/* Whether the word is still to be had, and the one after it goes on from it. */
static bool
leads_on(Negation *negation, int32_t place)
{
	return goes_on(negation, place + 1) &&
		   negation->words.items[place] == negation->given[place];
}

/* The place of the verb in "werkt de lift", from that of the noun; or NO_PLACE. */
static int32_t
verb_before_noun(Negation *negation, int32_t noun)
{
	return leads_on(negation, noun - 1) && leads_on(negation, noun - 2) &&
				   (word_at(negation, noun - 1).roles & ROLE_DETERMINER) &&
				   ((word_at(negation, noun - 2).roles & ROLE_NEGATABLE) ||
					is_verb(negation, noun - 2))
			   ? noun - 2
			   : NO_PLACE;
}

/* Only small words and one noun may part the two: "schmeckt der Kaffee gar nicht". */
static int32_t
verb_before(Negation *negation, int32_t negator)
{
	for (int32_t at = negator - 1; negator - at <= MAX_REACH && leads_on(negation, at);
		 at--)
	{
		uint16_t roles = word_at(negation, at).roles;

		if (roles & ROLE_NEGATABLE)
			return at;
		if (roles & ROLE_PASSED_OVER)
			continue;
		if (roles & (ROLE_FUNCTION | ROLE_END))
			break;

		int32_t verb = verb_before_noun(negation, at);

		return verb == NO_PLACE && may_be_verb(negation, at) ? at : verb;
	}
	return NO_PLACE;
}

/* Returns the place of what closes the bracket, as "pas" does "ne", or NO_PLACE. */
static int32_t
find_closer(Negation *negation, int32_t opener, int32_t *verb)
{
	*verb = NO_PLACE;
	for (int32_t at = opener;
		 at == opener || (at - opener <= MAX_REACH && goes_on(negation, at)); at++)
	{
		uint16_t roles = word_at(negation, at).roles;

		if (roles & (ROLE_NEGATOR | ROLE_CLOSER))
			return at;
		if (roles & (ROLE_PASSED_OVER | ROLE_FUNCTION) && !(roles & ROLE_END))
			continue;
		if ((roles & ROLE_END) || *verb != NO_PLACE)
			break;
		*verb = at;
	}
	return NO_PLACE;
}

/* No phrase runs into a negated word, since its negator is shown between them. */
static void
rename_word(Negation *negation, int32_t place)
{
	negation->words.items[place] = make_raw_word(
		names_add(negation->texts, negation->name.data, negation->name.length),
		MAX(raw_gap(negation->given[place]), GAP_PAUSE));
}

/* "nunca" is "no" or "não", and "no" may be none, so the corpus gets to see which it
 * was. */
static int32_t
entry_to_name(Negation *negation, const Negators *negators, Negator negator)
{
	WordRoles word = word_at(negation, negator.first);
	const Language *guess = negation->row->of[word.script];

	if (guess == NULL || !(negation->row->undecided >> guess->number & 1) ||
		negator.first != negator.last || !(word.roles & ROLE_NEGATOR))
		return negator.plain;

	LanguageSet languages =
		languages_with_negator(names_get(&negators->names, word.entry),
							   names_length(&negators->names, word.entry));

	return languages == (LanguageSet) 1 << guess->number ? negator.plain : word.entry;
}

static void
negate_word(Negation *negation, Negator negator, int32_t place)
{
	const Negators *negators = negators_at(negation, negator.first);
	int32_t number = raw_number(negation->given[place]);
	Bytes *name = &negation->name;

	bytes_assign(name, &(char){NEGATED_MARK}, 1);
	for (int32_t at = negator.first; at <= negator.last; at++)
		rename_word(negation, at);
	bytes_append_string(
		name, names_get(&negators->names, entry_to_name(negation, negators, negator)));
	bytes_append(name, " ", 1);
	bytes_append(name, names_get(negation->texts, number),
				 names_length(negation->texts, number));
	rename_word(negation, place);
	negation->reaches.items[place] = (int8_t) (negator.first - place);
}

/* From a negator or an opener.  Returns the last place that it has dealt with. */
static int32_t
follow_negator(Negation *negation, int32_t start)
{
	int32_t target = NO_PLACE;
	int32_t place = word_at(negation, start).roles & ROLE_OPENER
						? find_closer(negation, start, &target)
						: start;

	if (place == NO_PLACE)
		return start;

	Negator negator = read_negator(negation, place);

	if (negator.plain == NO_NAME)
		return place;
	if (target == NO_PLACE)
		target = word_after(negation, negator.last);

	/* The verb comes before a word that was passed over: "funktioniert nicht richtig".
	 */
	if ((word_at(negation, place).roles & ROLE_TRAILING) &&
		(target == NO_PLACE || (word_at(negation, target).roles & ROLE_PASSED_OVER)))
	{
		int32_t verb = verb_before(negation, place);

		target = verb == NO_PLACE ? target : verb;
	}
	if (target != NO_PLACE)
		negate_word(negation, negator, target);
	return MAX(target, negator.last);
}

void
negate_words(Negation *negation, const RowLanguages *languages, const RawWord *words,
			 int32_t count)
{
	const Names *texts = negation->texts;

	for (int32_t i = negation->known.count; i < names_count(texts); i++)
		APPEND(negation->known,
			   (WordRoles){.script = (uint8_t) script_of_word(names_get(texts, i),
															  names_length(texts, i))});
	negation->given = words;
	negation->row = negation->languages = languages;
	if (languages->undecided)
	{
		negation->likely = *languages;
		negation->languages = &negation->likely;
		choose_likely_negators(&negation->likely, texts, words, count, &negation->name);
	}
	negation->words.count = negation->reaches.count = 0;
	RESERVE(negation->words, count + 1);
	RESERVE(negation->reaches, count + 1);
	copy_bytes(negation->words.items, words, (size_t) count * sizeof(RawWord));
	memset(negation->reaches.items, 0, (size_t) count);
	negation->words.count = negation->reaches.count = count;
	for (int32_t i = 0; i < count; i++)
		if (word_at(negation, i).roles & (ROLE_NEGATOR | ROLE_OPENER))
			i = follow_negator(negation, i);
}
