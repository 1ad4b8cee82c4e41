/*
 * Each round joins two terms, which may be phrases of an earlier round.
 *
 * To count all pairs of neighbours would take memory that grows with the text.  But by
 * Dice's measure, the second term of a phrase follows a fifth of the first one's
 * occurrences or more.  So the method of Misra and Gries (1982) finds it among five
 * candidates, and a second pass counts those exactly.
 *
 * A syllable, as in Vietnamese, is part of many words, and Dice's measure finds few of
 * them.  A language has only some thousand syllables, so all their pairs are counted.
 */
#include "text/analysis/phrases.h"

#include "base/sort.h"
#include "base/unicode.h"
#include "text/analysis/compounds.h"
#include "text/analysis/followers.h"
#include "text/analysis/term_walk.h"

#define MIN_PHRASE_COUNT 2
#define MIN_PHRASE_DICE 0.4
#define MIN_RARE_PHRASE_DICE 0.8

/* How many times as often as by chance two syllables of a word are neighbours. */
#define MIN_SYLLABLE_LIFT 30

/* Two neighbours that a summary of version 1 counted. */
typedef struct OldPair
{
	int32_t group;
	int32_t first;
	int32_t second;
	int64_t count;
	IndexList members;
} OldPair;

typedef struct PhraseFinder
{
	Terms *terms;
	int32_t max_words;
	int32_t word_count; /* of the terms that are no phrases */
	LIST_OF(OldPair) old_pairs;
	LIST_OF(int64_t) summed; /* the part of each term's count that is in the sums */
	Bytes text;
	Compounds compounds;
	int32_t listed_end; /* the terms from word_count to here are listed compounds */
	bool *is_function_compound; /* for each of those */
} PhraseFinder;

/* An unspaced pair has a joint where others have a space. */
static void
read_old_pairs(PhraseFinder *finder)
{
	const Terms *terms = finder->terms;
	const Sums *sums = &terms->summary->sums;

	/* A sample's phrases are judged by the sample alone. */
	if (is_sampled(terms->summary))
		return;

	const int32_t *member_terms = terms->entry_terms + terms->census.spellings.count;
	const int32_t *order = names_order(&sums->spellings);
	int32_t *group_pairs = filled_indexes(sums->groups.count, NO_TERM);

	for (int32_t i = 0; i < sums->members.count; i++)
	{
		Member member = sums->members.items[order[i]];
		Spelling first = sums_spelling(sums, order[i]);
		size_t joint = strcspn(first.text, " \t");
		Spelling second = {first.tag, first.text + joint + 1, first.length - joint - 1,
						   NULL};

		host_check_interrupts_at((size_t) i);
		if (member_terms[order[i]] != NO_TERM)
			finder->summed.items[member_terms[order[i]]] += member.count;
		if (member_terms[order[i]] != NO_TERM || joint >= first.length)
			continue;
		first.length = joint;
		if (group_pairs[member.group] == NO_TERM)
		{
			group_pairs[member.group] = finder->old_pairs.count;
			APPEND(finder->old_pairs, (OldPair){.group = member.group,
												find_term(terms, &first),
												find_term(terms, &second)});
		}

		OldPair *pair = &finder->old_pairs.items[group_pairs[member.group]];

		pair->count += member.count;
		APPEND(pair->members, order[i]);
	}
}

/* Whether it is a function word, at least in some rows. */
static bool
is_silent(const PhraseFinder *finder, int32_t term)
{
	if (term < finder->word_count)
		return finder->compounds.is_bound[term];
	return term < finder->listed_end &&
		   finder->is_function_compound[term - finder->word_count];
}

/* A bound word of one language may be a content word in a row of another. */
static bool
counts_alone(const PhraseFinder *finder, int32_t term, int32_t number)
{
	if (term == NO_TERM || !is_silent(finder, term))
		return term != NO_TERM;

	Spelling spelling = workspace_spelling(finder->terms->summary->workspace, number);

	return !is_bound_spelling(finder->terms, &spelling);
}

/* As if no sentence had a phrase. */
static void
count_words(PhraseFinder *finder)
{
	Terms *terms = finder->terms;
	const Census *census = &terms->census;

	for (int32_t term = 0; term < terms->terms.count; term++)
		terms->terms.items[term].count = finder->summed.items[term];
	for (int32_t i = 0; i < census->spellings.count; i++)
		if (counts_alone(finder, terms->entry_terms[i], census->spellings.items[i]))
			terms->terms.items[terms->entry_terms[i]].count += census->counts[i];
}

static int32_t
end_of_place(const TermWalk *walk, int32_t place)
{
	return place + 1 < walk->length ? walk->starts[place + 1] : walk->sentence.length;
}

/* Moves an occurrence from a phrase's words to itself.  Returns whether it counts. */
static bool
count_phrase(PhraseFinder *finder, const TermWalk *walk, int32_t place)
{
	Term *items = finder->terms->terms.items;

	if (walk->terms[place] < finder->word_count)
		return false;
	for (int32_t i = walk->starts[place]; i < end_of_place(walk, place); i++)
	{
		int32_t spelling = token_spelling(walk->sentence.tokens[i]);

		if (counts_alone(finder, walk->spelling_terms[spelling], spelling))
			items[walk->spelling_terms[spelling]].count -= walk->sentence.repeats;
	}
	if (is_silent(finder, walk->terms[place]))
		return false;
	items[walk->terms[place]].count += walk->sentence.repeats;
	return true;
}

/* Also counts each term, as the rounds so far have left it. */
static void
visit_neighbours(PhraseFinder *finder, FollowerTable *table)
{
	Terms *terms = finder->terms;
	TermWalk *walk = walk_terms(terms);

	count_words(finder);
	while (next_joinable_sentence(walk))
	{
		for (int32_t i = 0; i < walk->length; i++)
		{
			count_phrase(finder, walk, i);
			if (i > 0 && is_joinable(walk, i))
				note_follower(table, walk->terms[i - 1], walk->terms[i],
							  walk->sentence.repeats);
		}
	}
	for (int32_t i = 0; i < finder->old_pairs.count && terms->round_count == 0; i++)
	{
		const OldPair *pair = &finder->old_pairs.items[i];

		if (pair->first != NO_TERM && pair->second != NO_TERM)
			note_follower(table, pair->first, pair->second, pair->count);
		host_check_interrupts_at((size_t) i);
	}
	host_free(walk);
}

static bool
belong_together(const PhraseFinder *finder, int32_t first, int32_t second,
				int64_t count)
{
	const Term *a = &finder->terms->terms.items[first];
	const Term *b = &finder->terms->terms.items[second];

	return first != second && !is_silent(finder, first) && !is_silent(finder, second) &&
		   a->word_count + b->word_count <= finder->max_words &&
		   2 * (double) count / (double) (a->count + b->count) >=
			   (count > MIN_PHRASE_COUNT ? MIN_PHRASE_DICE : MIN_RARE_PHRASE_DICE);
}

/* Returns the phrase.  A pair that has a bond keeps the stronger. */
static int32_t
add_bond(PhraseFinder *finder, int32_t first, int32_t second, int64_t count)
{
	Terms *terms = finder->terms;
	PairTable *bonds = &terms->bonds[terms->round_count];

	bytes_assign(&finder->text, names_get(&terms->keys, first),
				 names_length(&terms->keys, first));
	bytes_append(&finder->text, &(char){PHRASE_JOINT}, 1);
	bytes_append_string(&finder->text, names_get(&terms->keys, second));

	int32_t phrase = add_term(terms, finder->text.data, finder->text.length);
	Term *items = terms->terms.items;

	if (phrase == finder->summed.count)
		APPEND(finder->summed, 0);
	items[phrase].word_count = items[first].word_count + items[second].word_count;
	items[first].bond_rounds |= 1U << terms->round_count;
	pair_table_reserve(bonds, 1);

	int64_t *bond = pair_count(bonds, pair_key(first, second));

	*bond = MAX(*bond, make_bond(phrase, count));
	return phrase;
}

/* They join however rare they are, and before any other pair. */
static void
bond_compounds(PhraseFinder *finder)
{
	finder->compounds = find_compounds(finder->terms);
	finder->is_function_compound = NEW_ARRAY(bool, finder->compounds.pairs.count);
	for (int32_t i = 0; i < finder->compounds.pairs.count; i++)
	{
		Compound pair = finder->compounds.pairs.items[i];
		int32_t phrase = add_bond(finder, pair.first, pair.second, INT32_MAX);

		if (phrase >= finder->word_count)
			finder->is_function_compound[phrase - finder->word_count] =
				pair.is_function_word;
	}
	finder->listed_end = finder->terms->terms.count;
}

static bool
is_free_syllable(const PhraseFinder *finder, const TermWalk *walk, int32_t place)
{
	int32_t term = walk->terms[place];

	if (!finder->compounds.is_syllable[term] || is_silent(finder, term) ||
		finder->terms->terms.items[term].count < MIN_PHRASE_COUNT)
		return false;

	Spelling spelling = workspace_spelling(finder->terms->summary->workspace,
										   token_spelling(token_at(walk, place)));
	const Language *language = language_of_tag(spelling.tag);

	return language && language->is_written_in_syllables;
}

static PairTable
count_syllable_pairs(const PhraseFinder *finder)
{
	TermWalk *walk = walk_terms(finder->terms);
	PairTable pairs = {0};

	while (next_joinable_sentence(walk))
	{
		pair_table_reserve(&pairs, walk->length);
		for (int32_t i = 1; i < walk->length; i++)
			if (is_joinable(walk, i) && walk->terms[i - 1] != walk->terms[i] &&
				is_free_syllable(finder, walk, i - 1) &&
				is_free_syllable(finder, walk, i))
				*pair_count(&pairs, pair_key(walk->terms[i - 1], walk->terms[i])) +=
					walk->sentence.repeats;
	}
	host_free(walk);
	return pairs;
}

static void
bond_syllables(PhraseFinder *finder)
{
	PairTable pairs = count_syllable_pairs(finder);

	for (size_t i = 0; i < pairs.slot_count; i++)
	{
		PairSlot pair = pairs.slots[i];

		host_check_interrupts_at(i);
		if (pair.count < MIN_PHRASE_COUNT)
			continue;

		const Term *items = finder->terms->terms.items;
		int32_t first = pair_first(pair.key);
		int32_t second = pair_second(pair.key);
		double by_chance = (double) items[first].count * (double) items[second].count /
						   (double) finder->compounds.syllable_count;

		if ((double) pair.count >= MIN_SYLLABLE_LIFT * by_chance)
			add_bond(finder, first, second, pair.count);
	}
	free_early(pairs.slots);
}

static void
bond_followers(PhraseFinder *finder, int32_t term, const Followers *followers)
{
	for (int i = 0; i < CANDIDATES; i++)
		if (followers->counts[i] >= MIN_PHRASE_COUNT &&
			belong_together(finder, term, followers->terms[i], followers->counts[i]))
			add_bond(finder, term, followers->terms[i], followers->counts[i]);
}

/* Returns whether it found a phrase. */
static bool
run_round(PhraseFinder *finder)
{
	Terms *terms = finder->terms;
	int32_t count = terms->terms.count;
	FollowerTable table = {.places = filled_indexes(count, NO_PLACE_YET)};

	for (int32_t term = 0; term < finder->word_count; term++)
		if (terms->terms.items[term].count < MIN_PHRASE_COUNT)
			table.places[term] = TOO_RARE;
	visit_neighbours(finder, &table);
	start_exact_counts(&table);
	visit_neighbours(finder, &table);
	for (int32_t term = 0; term < count; term++)
	{
		if (table.places[term] >= 0)
			bond_followers(finder, term, &table.followers.items[table.places[term]]);
		host_check_interrupts_at((size_t) term);
	}
	host_free(table.places);
	free_early(table.followers.items);
	return terms->bonds[terms->round_count].count > 0;
}

void
append_to_phrase(Bytes *text, const char *word, size_t length)
{
	if (text->length > 0 &&
		!(is_unspaced_script(character_before(text->data + text->length)) &&
		  is_unspaced_script(first_character(word))))
		bytes_append(text, " ", 1);
	bytes_append(text, word, length);
}

static void
take_old_pair(PhraseFinder *finder, const OldPair *pair, int32_t phrase)
{
	Terms *terms = finder->terms;
	const Sums *sums = &terms->summary->sums;

	finder->summed.items[pair->first] -= pair->count;
	finder->summed.items[pair->second] -= pair->count;
	finder->summed.items[phrase] += pair->count;
	APPEND(terms->shares, (Share){pair->group, phrase, 1});
	APPEND(terms->shares, (Share){pair->group, pair->first, -1});
	APPEND(terms->shares, (Share){pair->group, pair->second, -1});
	for (int32_t i = 0; i < pair->members.count && terms->origin == terms; i++)
	{
		Spelling spelling = sums_spelling(sums, pair->members.items[i]);
		size_t joint = strcspn(spelling.text, " \t");

		bytes_assign(&finder->text, spelling.text,
					 joint + (spelling.text[joint] == ' '));
		bytes_append(&finder->text, spelling.text + joint + 1,
					 spelling.length - joint - 1);
		label_phrase(
			terms, phrase,
			&(Spelling){spelling.tag, finder->text.data, finder->text.length, NULL},
			sums->members.items[pair->members.items[i]].count);
	}
}

/* Their sentences are gone, so the commonest take from their words as long as those
 * last. */
static void
take_old_pairs(PhraseFinder *finder)
{
	double *counts = NEW_ARRAY(double, finder->old_pairs.count);

	for (int32_t i = 0; i < finder->old_pairs.count; i++)
		counts[i] = (double) finder->old_pairs.items[i].count;

	const int32_t *order = order_by_falling(counts, finder->old_pairs.count);

	for (int32_t i = 0; i < finder->old_pairs.count; i++)
	{
		const OldPair *pair = &finder->old_pairs.items[order[i]];
		int64_t bond = pair->first == NO_TERM
						   ? 0
						   : pair_find(&finder->terms->bonds[0],
									   pair_key(pair->first, pair->second));

		if (bond != 0 && MIN(finder->summed.items[pair->first],
							 finder->summed.items[pair->second]) >= pair->count)
			take_old_pair(finder, pair, bond_phrase(bond));
		host_check_interrupts_at((size_t) i);
	}
}

const int64_t *
count_in_sums(Terms *terms)
{
	int32_t count = terms->terms.count;
	PhraseFinder finder = {.terms = terms,
						   .summed = {NEW_ARRAY(int64_t, count), count, count}};

	read_old_pairs(&finder);
	if (terms->round_count > 0)
		take_old_pairs(&finder);
	return finder.summed.items;
}

static void
label_occurrence(PhraseFinder *finder, const TermWalk *walk, int32_t place)
{
	Spelling word = {0};

	finder->text.length = 0;
	for (int32_t i = walk->starts[place]; i < end_of_place(walk, place); i++)
	{
		word = workspace_spelling(finder->terms->summary->workspace,
								  token_spelling(walk->sentence.tokens[i]));
		append_to_phrase(&finder->text, word.text, word.length);
	}
	label_phrase(finder->terms, walk->terms[place],
				 &(Spelling){word.tag, finder->text.data, finder->text.length, NULL},
				 walk->sentence.repeats);
}

static void
count_and_label(PhraseFinder *finder)
{
	TermWalk *walk = walk_terms(finder->terms);

	count_words(finder);
	while (finder->terms->round_count > 0 && next_joinable_sentence(walk))
		for (int32_t i = 0; i < walk->length; i++)
			if (count_phrase(finder, walk, i))
				label_occurrence(finder, walk, i);
}

void
find_phrases(Terms *terms)
{
	bool has_phrases = terms->summary->options->phrases;
	bool has_syllables = has_syllabic_language(terms);

	complete_stems(terms);

	/* Without the option, only syllables are joined, as in Vietnamese. */
	if (!has_phrases && !has_syllables)
		return;

	int32_t count = terms->terms.count;
	PhraseFinder finder = {.terms = terms,
						   has_phrases ? MAX_PHRASE_WORDS : 2,
						   count,
						   .summed = {NEW_ARRAY(int64_t, count), count, count}};

	read_old_pairs(&finder);
	bond_compounds(&finder);
	if (finder.compounds.syllable_count > 0)
		bond_syllables(&finder);
	while ((has_phrases || terms->census.has_joints) &&
		   terms->round_count < finder.max_words - 1 && run_round(&finder))
		if (terms->round_count++ == 0)
			take_old_pairs(&finder);
	if (terms->round_count > 0 || has_syllables)
		count_and_label(&finder);
}
