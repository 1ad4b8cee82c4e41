/*
 * The words of a script elect a language.  In the Latin script the winner must then
 * make a case against English, in which names, codes and loans look like words of any
 * language.  The weights were fitted to samples, and only their ratios mean anything.
 */
#include "text/languages/detection.h"

#include "base/unicode.h"
#include "text/languages/claims.h"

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

/* What the claims must outweigh. */
#define CASE_NEEDED 20
#define CASE_NEEDED_UNOPPOSED 10 /* more than one word that English has too */
#define COST_OF_WORD 3
#define FREE_WORDS 3
#define SHORT_ROW_WORDS 5
#define COST_OF_MISSING_WORD 1

/* How much of a claim or vote is left to a word that may be a name or a code. */
#define WHOLE_SHARE 16
#define SHARE_AT_END 14
#define SHARE_BEFORE_NAME 10
#define SHARE_IN_TITLE 9
#define SHARE_REPEATED 4
#define SHARE_STARTING_NAME 6
#define SHARE_IN_NAME 4
#define SHARE_ALONE 4
#define VOTE_SHARE_REPEATED 12
#define VOTE_SHARE_IN_NAME 5

/* A row that falls short of these is undecided. */
#define CLEAR_LEAD 30 /* in votes, over the next language */
#define CLEAR_CASE 20 /* against English, beyond what is needed */
#define CLEAR_ENGLISH 20
#define MAX_UNDECIDED_ENGLISH_WORDS 8

/* Prose has so many small words after a space, and its language knows one in so many.
 */
#define MIN_PROSE_WORDS 6
#define KNOWN_WORD_SPACING 8
#define MIN_VOUCHING_ENDING 3

#define LONGEST_IN_NAME 3 /* such as "van" and "del" */
#define LONGEST_ACRONYM 4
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

static bool
may_be_acronym(const char *word, size_t length)
{
	for (size_t i = 0; i < length; i++)
		if (!is_ascii_upper(word[i]))
			return false;
	return length > 1 && length <= LONGEST_ACRONYM;
}

Clue
clue_of_word(int32_t script, const char *word, size_t length, Bytes *scratch)
{
	if (!has_rivals(script))
		return (Clue){0};

	WordSigns signs = find_signs(script, word, length, scratch);
	Clue clue = {signs.evidence, may_be_acronym(word, length), signs.letter_set,
				 signs.has_capital, 0};

	if (script == all_languages()->latin)
	{
		LanguageSet english = default_of(script);
		int32_t claim = claim_of(clue_tables(script), clue, ~english, english);

		clue.best_claim = (int8_t) (clue.may_be_acronym ? MAX(claim, 0) : claim);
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

typedef struct Election
{
	int32_t winner;
	int32_t lead;
} Election;

static int32_t
most_voted(const int32_t *votes, LanguageSet candidates)
{
	int32_t best = __builtin_ctzll(candidates);

	for (; candidates != 0; candidates &= candidates - 1)
		if (votes[__builtin_ctzll(candidates)] > votes[best])
			best = __builtin_ctzll(candidates);
	return best;
}

/* A tie goes to the first of the candidates, of which there are two or more. */
static Election
elect(const Ballot *ballot, LanguageSet candidates)
{
	int32_t votes[MAX_LANGUAGES] = {0};
	SeenClues seen = {0};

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

	int32_t winner = most_voted(votes, candidates);
	int32_t second = most_voted(votes, candidates & ~((LanguageSet) 1 << winner));

	return (Election){winner, votes[winner] - votes[second]};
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

/* "WHO" is no English pronoun, unless the words around it are shouted too. */
static bool
is_acronym(const Ballot *ballot, int32_t place)
{
	const Voter *voter = &ballot->voters[place];

	return voter->clue.may_be_acronym && place + 1 < ballot->count &&
		   !voter[1].clue.has_capital && (place == 0 || !voter[-1].clue.may_be_acronym);
}

/* As in "Die Kinder spielen": where nouns have capitals, this starts no name. */
static bool
starts_noun_phrase(const Ballot *ballot, int32_t place, LanguageSet claimant)
{
	const Voter *voter = &ballot->voters[place];
	const Evidence *evidence = &ballot->tables->evidence[voter->clue.evidence];

	if (!(evidence->languages[STRENGTH_COMMONEST] & claimant &
		  ballot->tables->with_capital_nouns) ||
		evidence->is_english_function_word || voter->clue.may_be_acronym ||
		place + 1 == ballot->count || voter[1].gap != GAP_SPACE ||
		!voter[1].clue.has_capital)
		return false;

	/* It takes one more sign, which "John von Neumann" and "Die Hard" lack. */
	if (!voter->clue.has_capital)
		return claim_of(ballot->tables, voter[1].clue, claimant,
						default_of(ballot->script)) > 0;
	return place + 2 < ballot->count && voter[2].gap == GAP_SPACE &&
		   !voter[2].clue.has_capital;
}

/* In prose, a function word is in lower case and leads on to another such word. */
static int32_t
share_of(const Ballot *ballot, int32_t place)
{
	const Voter *voter = &ballot->voters[place];
	bool leads_on = place + 1 < ballot->count && voter[1].gap == GAP_SPACE;
	const Evidence *evidence = &ballot->tables->evidence[voter->clue.evidence];
	bool is_long = !evidence->is_ending && evidence->length > LONGEST_IN_NAME;
	bool precedes_name = leads_on && voter[1].clue.has_capital && !is_long &&
						 !is_acronym(ballot, place + 1);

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
	return precedes_name ? SHARE_STARTING_NAME : WHOLE_SHARE;
}

/* A long row needs claims in proportion, and a very short one needs clear ones. */
static int32_t
case_needed(int32_t word_count)
{
	return CASE_NEEDED + COST_OF_WORD * MAX(word_count - FREE_WORDS, 0) +
		   COST_OF_MISSING_WORD * MAX(SHORT_ROW_WORDS - word_count, 0);
}

static bool
is_foreign_function_word(const Ballot *ballot, Clue clue, LanguageSet claimant)
{
	const Evidence *evidence = &ballot->tables->evidence[clue.evidence];

	return (evidence->languages[STRENGTH_COMMONEST] & claimant) &&
		   !evidence->is_english_function_word && evidence->length > 1;
}

/* Less is needed with a function word, if nothing speaks for English or for code. */
static int32_t
case_against_english(const Ballot *ballot, LanguageSet claimant, int32_t *needed)
{
	LanguageSet english = default_of(ballot->script);
	SeenClues seen = {0};
	bool ignores_capitals = is_title(ballot);
	bool has_function_word = false;
	bool is_opposed = false;
	int32_t sum = 0;

	for (int32_t i = 0; i < ballot->count; i++)
	{
		if (ballot->voters[i].script != ballot->script || is_acronym(ballot, i))
			continue;

		Clue clue = ballot->voters[i].clue;
		int32_t claim = claim_of(ballot->tables, clue, claimant, english);
		int32_t share = WHOLE_SHARE;

		if (claim > 0)
		{
			share = ignores_capitals ? SHARE_IN_TITLE : share_of(ballot, i);
			if (starts_noun_phrase(ballot, i, claimant))
			{
				share = WHOLE_SHARE;
				claim += CLAIM_NOUN_PHRASE;
			}
			if (is_repeated(&seen, clue))
				share = MIN(share, SHARE_REPEATED);
			has_function_word |= share == WHOLE_SHARE &&
								 is_foreign_function_word(ballot, clue, claimant);
		}
		is_opposed |= claim < 0 || ballot->voters[i].gap == GAP_PAUSE;
		sum += share * claim;
	}
	if (has_function_word && !is_opposed && ballot->count >= FREE_WORDS)
		*needed -= CASE_NEEDED - CASE_NEEDED_UNOPPOSED;
	return sum;
}

static void
hold_vote(const Ballot *ballot, int32_t needed, RowLanguages *languages)
{
	const Languages *all = all_languages();
	LanguageSet english = default_of(all->latin);
	Election election =
		elect(ballot, all->scripts[ballot->script].languages & ~english);
	int32_t winner = election.winner;
	Language *elected = language_of_tag(all->items[winner].code);
	int32_t made =
		ballot->script == all->latin
			? case_against_english(ballot, (LanguageSet) 1 << winner, &needed)
			: INT32_MAX;

	if (made <= WHOLE_SHARE * needed)
	{
		languages->rival = made > 0 ? elected : NULL;
		return;
	}
	languages->of[ballot->script] = elected;
	if (election.lead < WHOLE_SHARE * CLEAR_LEAD ||
		made < WHOLE_SHARE * (needed + CLEAR_CASE))
		languages->undecided |= (LanguageSet) 1 << winner;
}

/* Endings match by chance, but the long ones of English vouch for its headlines. */
static bool
is_known(const Evidence *evidence, LanguageSet language)
{
	bool vouches = language == default_of(all_languages()->latin) &&
				   evidence->length >= MIN_VOUCHING_ENDING;

	return (evidence->languages[vouches ? STRENGTH_FAINT : STRENGTH_LISTED] &
			language) != 0;
}

/*
 * Titles, lists and code have few known words too.  But they have capitals and
 * punctuation between their words, or do not start as a sentence does.
 */
static bool
fits_no_language(const Voter *voters, int32_t count, const RowLanguages *languages)
{
	int32_t script = voters[0].script;
	int32_t small = 0;
	int32_t known = 0;

	if (!voters[0].clue.has_capital || !has_rivals(script))
		return false;

	const Evidence *evidence = clue_tables(script)->evidence;
	LanguageSet language = (LanguageSet) 1 << languages->of[script]->number;

	for (const Voter *voter = voters; voter < voters + count; voter++)
	{
		if (voter->script != script)
			continue;
		small += !voter->clue.has_capital && voter->gap == GAP_SPACE;
		known += is_known(&evidence[voter->clue.evidence], language);
	}
	return small >= MIN_PROSE_WORDS && 3 * small >= 2 * count &&
		   known * KNOWN_WORD_SPACING < small;
}

void
detect_languages(const Voter *voters, int32_t count, RowLanguages *languages)
{
	int32_t latin = all_languages()->latin;
	uint32_t scripts = 0;
	int32_t latin_count = 0;
	int32_t best_case = 0;
	bool is_opposed = false;

	for (int32_t i = 0; i < count; i++)
	{
		scripts |= 1U << voters[i].script;
		latin_count += voters[i].script == latin;
		best_case += voters[i].clue.best_claim;
		is_opposed |= voters[i].clue.best_claim < 0;
	}

	int32_t needed = case_needed(latin_count);

	/* Most English rows need no election, since no winner could make its case. */
	if (is_opposed ? best_case <= needed : best_case < CLAIM_SHARED)
		scripts &= ~(1U << latin);
	for (; scripts != 0; scripts &= scripts - 1)
	{
		int32_t script = __builtin_ctz(scripts);

		if (has_rivals(script))
			hold_vote(&(Ballot){voters, count, script, clue_tables(script)}, needed,
					  languages);
	}

	bool is_english = languages->of[latin] == all_languages()->scripts[latin].fallback;

	if (is_english && best_case <= -CLEAR_ENGLISH && latin_count == count)
		return;
	if (is_english && best_case > -CLEAR_ENGLISH &&
		latin_count <= MAX_UNDECIDED_ENGLISH_WORDS)
		languages->undecided |= default_of(latin);
	languages->fits_none =
		count >= MIN_PROSE_WORDS && fits_no_language(voters, count, languages);
}
