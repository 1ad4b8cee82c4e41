/*
 * The words of a script elect a language.  In the Latin script the winner must then
 * make a case against English, in which names, codes and loans look like words of any
 * language.  The weights were fitted to samples, and only their ratios mean anything.
 */
#include "text/languages/detection.h"

/* A row with so many different commonest words of English, and so often, is English. */
#define PLAIN_ENGLISH_RANKS 7
#define PLAIN_ENGLISH_SPACING 6

/* Votes, which tell languages apart. */
#define VOTE_FAINT 8
#define VOTE_LISTED 14
#define VOTE_COMMONEST 23
#define VOTE_LETTER 20
#define VOTE_OF_DEFAULT 6
#define VOTE_OF_WIDESPREAD 3

/* Claims, which make the case against English. */
#define CLAIM_FAINT 4
#define CLAIM_LISTED 8
#define CLAIM_COMMONEST 21
#define CLAIM_PER_CHARACTER 4
#define CLAIM_ENDING 7
#define CLAIM_PER_ENDING_CHARACTER 5
#define CLAIM_ACCENT 15
#define CLAIM_LETTER 31
#define CLAIM_SHARED 9 /* both have the word, and it is commoner in one */
#define ENGLISH_COMMONEST 30
#define ENGLISH_LISTED 6
#define ENGLISH_PER_CHARACTER 2
#define ENGLISH_ENDING 3

/* What the claims must outweigh. */
#define CASE_NEEDED 20
#define COST_OF_WORD 3
#define FREE_WORDS 3
#define SHORT_ROW_WORDS 5
#define COST_OF_MISSING_WORD 1

/* How much of a claim or vote is left to a word that may be a name or a code. */
#define WHOLE_SHARE 16
#define SHARE_AT_START 15
#define SHARE_AT_END 14
#define SHARE_BEFORE_NAME 10
#define SHARE_IN_TITLE 9
#define SHARE_REPEATED 4
#define SHARE_STARTING_NAME 6
#define SHARE_IN_NAME 4
#define SHARE_ALONE 4
#define VOTE_SHARE_REPEATED 12
#define VOTE_SHARE_IN_NAME 5

#define LONGEST_THAT_MATTERS 5
#define LONGEST_IN_NAME 3 /* such as "van" and "del" */
#define SEEN_PLACES 1024

/* The vote for one script. */
typedef struct Ballot
{
	const Voter *voters; /* of all scripts */
	int32_t count;
	int32_t script;
	const ClueTables *tables;
} Ballot;

/* Clues that share a place are taken for the same, which costs only some weight. */
typedef struct SeenClues
{
	uint64_t bits[SEEN_PLACES / 64];
} SeenClues;

static LanguageSet
default_of(int32_t script)
{
	return (LanguageSet) 1 << all_languages()->scripts[script].fallback->number;
}

static bool
has_rivals(int32_t script)
{
	LanguageSet languages = all_languages()->scripts[script].languages;

	return (languages & (languages - 1)) != 0;
}

bool
needs_vote(Glance glance)
{
	if (__builtin_popcount(glance.ranks >> 1) >= PLAIN_ENGLISH_RANKS &&
		glance.ranked_count * PLAIN_ENGLISH_SPACING >= glance.count)
		glance.scripts &= ~(1U << all_languages()->latin);
	for (; glance.scripts != 0; glance.scripts &= glance.scripts - 1)
		if (has_rivals(__builtin_ctz(glance.scripts)))
			return true;
	return false;
}

/* A longer word is less likely to be an abbreviation, or a name. */
static int32_t
extra_characters(const Evidence *evidence)
{
	return MIN(evidence->length, LONGEST_THAT_MATTERS) - 1;
}

/* Of a word or an ending that English does not have. */
static int32_t
foreign_claim(const Evidence *evidence, LanguageSet claimants)
{
	const LanguageSet *have = evidence->languages;

	if (!(have[STRENGTH_FAINT] & claimants))
		return 0;
	if (evidence->is_ending)
		return CLAIM_ENDING + CLAIM_PER_ENDING_CHARACTER * extra_characters(evidence);

	int32_t claim = have[STRENGTH_COMMONEST] & claimants ? CLAIM_COMMONEST
					: have[STRENGTH_LISTED] & claimants  ? CLAIM_LISTED
														 : CLAIM_FAINT;

	return claim + CLAIM_PER_CHARACTER * extra_characters(evidence) +
		   CLAIM_ACCENT * evidence->has_accent;
}

/* Negative if the word speaks for English. */
static int32_t
word_claim(const Evidence *evidence, LanguageSet claimants, LanguageSet english)
{
	const LanguageSet *have = evidence->languages;

	if (!(have[STRENGTH_FAINT] & english))
		return foreign_claim(evidence, claimants);
	if (evidence->is_ending)
		return have[STRENGTH_FAINT] & claimants ? 0 : -ENGLISH_ENDING;
	if (have[STRENGTH_COMMONEST] & claimants)
		return have[STRENGTH_COMMONEST] & english ? 0 : CLAIM_SHARED;
	if (have[STRENGTH_LISTED] & claimants)
		return have[STRENGTH_COMMONEST] & english ? -CLAIM_SHARED : 0;
	if (evidence->length == 1)
		return 0;
	return have[STRENGTH_COMMONEST] & english
			   ? -ENGLISH_COMMONEST
			   : -ENGLISH_LISTED - ENGLISH_PER_CHARACTER * extra_characters(evidence);
}

static int32_t
claim_of(const ClueTables *tables, Clue clue, LanguageSet claimants,
		 LanguageSet english)
{
	const Evidence *evidence = &tables->evidence[clue.evidence];
	bool has_foreign_letter = (tables->letter_sets[clue.letter_set] & claimants) &&
							  !(evidence->languages[STRENGTH_LISTED] & english);

	return word_claim(evidence, claimants, english) + CLAIM_LETTER * has_foreign_letter;
}

Clue
clue_of_word(int32_t script, const char *word, size_t length, Bytes *scratch)
{
	if (!has_rivals(script))
		return (Clue){0};

	WordSigns signs = find_signs(script, word, length, scratch);
	Clue clue = {signs.evidence, signs.letter_set, signs.has_capital, 0};

	if (script == all_languages()->latin)
	{
		LanguageSet english = default_of(script);

		clue.best_claim =
			(int8_t) claim_of(clue_tables(script), clue, ~english, english);
	}
	return clue;
}

static bool
is_repeated(SeenClues *seen, Clue clue)
{
	uint32_t place = clue.evidence % SEEN_PLACES;
	uint64_t bit = (uint64_t) 1 << place % 64;
	bool was_seen = seen->bits[place / 64] & bit;

	seen->bits[place / 64] |= bit;
	return was_seen && clue.evidence != 0;
}

static void
add_votes(int32_t *votes, LanguageSet languages, int32_t weight)
{
	for (; languages != 0; languages &= languages - 1)
		votes[__builtin_ctzll(languages)] += weight;
}

static void
cast_vote(const ClueTables *tables, Clue clue, int32_t share, int32_t *votes)
{
	const Evidence *evidence = &tables->evidence[clue.evidence];
	const LanguageSet *have = evidence->languages;
	int32_t extra = extra_characters(evidence);

	add_votes(votes, have[STRENGTH_COMMONEST], share * (VOTE_COMMONEST + extra));
	add_votes(votes, have[STRENGTH_LISTED] & ~have[STRENGTH_COMMONEST],
			  share * (VOTE_LISTED + extra));
	add_votes(votes, have[STRENGTH_FAINT] & ~have[STRENGTH_LISTED],
			  share * (VOTE_FAINT + extra));
	add_votes(votes, tables->letter_sets[clue.letter_set], share * VOTE_LETTER);
}

/* A tie goes to the first of the candidates. */
static int32_t
elect(const Ballot *ballot, LanguageSet candidates)
{
	int32_t votes[MAX_LANGUAGES] = {0};
	SeenClues seen = {0};
	int32_t best = __builtin_ctzll(candidates);

	add_votes(votes, default_of(ballot->script), WHOLE_SHARE * VOTE_OF_DEFAULT);
	add_votes(votes, ballot->tables->widespread, WHOLE_SHARE * VOTE_OF_WIDESPREAD);
	for (int32_t i = 0; i < ballot->count; i++)
	{
		Voter voter = ballot->voters[i];
		int32_t share = WHOLE_SHARE;

		if (voter.script != ballot->script)
			continue;
		if (voter.clue.has_capital && voter.gap < GAP_FULL_STOP)
			share = VOTE_SHARE_IN_NAME;
		else if (is_repeated(&seen, voter.clue))
			share = VOTE_SHARE_REPEATED;
		cast_vote(ballot->tables, voter.clue, share, votes);
	}
	for (; candidates != 0; candidates &= candidates - 1)
		if (votes[__builtin_ctzll(candidates)] > votes[best])
			best = __builtin_ctzll(candidates);
	return best;
}

/* In a title, or in a row that is all capitals, a capital marks no name. */
static bool
is_title(const Ballot *ballot)
{
	int32_t count = 0;

	for (int32_t i = 0; i < ballot->count; i++)
	{
		if (ballot->voters[i].script != ballot->script)
			continue;
		if (!ballot->voters[i].clue.has_capital)
			return false;
		count++;
	}
	return count >= SHORT_ROW_WORDS;
}

/* In prose, a function word is in lower case and leads on to another such word. */
static int32_t
share_of(const Ballot *ballot, int32_t place)
{
	const Voter *voter = &ballot->voters[place];
	bool leads_on = place + 1 < ballot->count && voter[1].gap == GAP_SPACE;
	const Evidence *evidence = &ballot->tables->evidence[voter->clue.evidence];
	bool is_long = !evidence->is_ending && evidence->length > LONGEST_IN_NAME;
	bool precedes_name = leads_on && voter[1].clue.has_capital && !is_long;

	if (!leads_on && voter->clue.letter_set == 0)
	{
		if (voter->gap != GAP_SPACE)
			return SHARE_ALONE;
		if (!voter->clue.has_capital)
			return SHARE_AT_END;
	}
	if (!voter->clue.has_capital)
		return precedes_name ? SHARE_BEFORE_NAME : WHOLE_SHARE;
	if (voter->gap < GAP_FULL_STOP)
		return SHARE_IN_NAME;
	return precedes_name ? SHARE_STARTING_NAME : SHARE_AT_START;
}

/* A long row needs claims in proportion, and a very short one needs clear ones. */
static int32_t
case_needed(int32_t word_count)
{
	return CASE_NEEDED + COST_OF_WORD * MAX(word_count - FREE_WORDS, 0) +
		   COST_OF_MISSING_WORD * MAX(SHORT_ROW_WORDS - word_count, 0);
}

static bool
beats_english(const Ballot *ballot, LanguageSet claimant, int32_t needed)
{
	LanguageSet english = default_of(ballot->script);
	SeenClues seen = {0};
	bool ignores_capitals = is_title(ballot);
	int32_t sum = 0;

	for (int32_t i = 0; i < ballot->count; i++)
	{
		if (ballot->voters[i].script != ballot->script)
			continue;

		Clue clue = ballot->voters[i].clue;
		int32_t claim = claim_of(ballot->tables, clue, claimant, english);
		int32_t share = WHOLE_SHARE;

		if (claim > 0)
		{
			share = ignores_capitals ? SHARE_IN_TITLE : share_of(ballot, i);
			if (is_repeated(&seen, clue))
				share = MIN(share, SHARE_REPEATED);
		}
		sum += share * claim;
	}
	return sum > WHOLE_SHARE * needed;
}

static void
hold_vote(const Ballot *ballot, int32_t needed, RowLanguages *languages)
{
	const Languages *all = all_languages();
	LanguageSet english = default_of(all->latin);
	int32_t winner = elect(ballot, all->scripts[ballot->script].languages & ~english);

	if (ballot->script != all->latin ||
		beats_english(ballot, (LanguageSet) 1 << winner, needed))
		languages->of[ballot->script] = language_of_tag(all->items[winner].code);
}

void
detect_languages(const Voter *voters, int32_t count, RowLanguages *languages)
{
	int32_t latin = all_languages()->latin;
	uint32_t scripts = 0;
	int32_t latin_count = 0;
	int32_t best_case = 0;

	for (int32_t i = 0; i < count; i++)
	{
		scripts |= 1U << voters[i].script;
		latin_count += voters[i].script == latin;
		best_case += voters[i].clue.best_claim;
	}

	int32_t needed = case_needed(latin_count);

	/* Most English rows need no election, since no winner could make its case. */
	if (best_case <= needed)
		scripts &= ~(1U << latin);
	for (; scripts != 0; scripts &= scripts - 1)
	{
		int32_t script = __builtin_ctz(scripts);

		if (has_rivals(script))
			hold_vote(&(Ballot){voters, count, script, clue_tables(script)}, needed,
					  languages);
	}
}
