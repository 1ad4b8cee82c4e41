#include "text/analysis/term_walk.h"

TermWalk *
walk_terms(const Terms *terms)
{
	TermWalk *walk = NEW(TermWalk);

	walk->source = terms;
	walk->cursor.log = terms->summary->log;
	walk->spelling_terms =
		spread_values(terms->summary->workspace, &terms->census, terms->entry_terms);
	return walk;
}

/* Between a term of the sentence and the next, or 0. */
static int64_t
find_bond(const TermWalk *walk, int32_t round, int32_t place)
{
	if (place + 1 >= walk->length || !is_joinable(walk, place + 1) ||
		(walk->source->terms.items[walk->terms[place]].bond_rounds >> round & 1) == 0)
		return 0;
	return pair_find(&walk->source->bonds[round],
					 pair_key(walk->terms[place], walk->terms[place + 1]));
}

/* Of two bonds that want one term, the commoner wins, and else the first. */
static void
join_phrases(TermWalk *walk, int32_t round)
{
	int32_t length = 0;

	for (int32_t i = 0; i < walk->length; i++, length++)
	{
		int64_t bond = find_bond(walk, round, i);
		bool joins = bond != 0 && bond_strength(bond) >=
									  bond_strength(find_bond(walk, round, i + 1));

		walk->terms[length] = joins ? bond_phrase(bond) : walk->terms[i];
		walk->starts[length] = walk->starts[i];
		i += joins;
	}
	walk->length = length;
}

static bool
has_joint(const Sentence *sentence)
{
	Token all_bits = 0;

	for (int32_t i = 0; i < sentence->length; i++)
		all_bits |= sentence->tokens[i];
	return token_is_joined(all_bits);
}

static void
find_sentence_terms(TermWalk *walk)
{
	const Token *tokens = walk->sentence.tokens;
	const int32_t *spelling_terms = walk->spelling_terms;
	int32_t length = walk->sentence.length;

	walk->length = length;
	walk->walked = 0;
	for (int32_t i = 0; i < length; i++)
		walk->terms[i] = spelling_terms[token_spelling(tokens[i])];
	if (walk->source->round_count == 0 || !has_joint(&walk->sentence))
		return;
	for (int32_t i = 0; i < length; i++)
		walk->starts[i] = (int16_t) i;
	for (int32_t round = 0; round < walk->source->round_count; round++)
		join_phrases(walk, round);
}

bool
next_sentence(TermWalk *walk)
{
	if (!log_read(&walk->cursor, &walk->sentence))
		return false;
	walk->documents += walk->sentence.starts_document;
	walk->mass = walk->sentence.repeats * mass_of_row(walk->source, &walk->sentence);
	find_sentence_terms(walk);
	return true;
}

bool
next_joinable_sentence(TermWalk *walk)
{
	walk->cursor.wants_joints = true;
	do
		if (!log_read(&walk->cursor, &walk->sentence))
			return false;
	while (!has_joint(&walk->sentence));
	find_sentence_terms(walk);
	return true;
}
