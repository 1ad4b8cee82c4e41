#include "tags/poll.h"

#include "base/elementary.h"
#include "tags/mentions.h"

/* The term that every post has, and that sorts first.  The others follow from 1. */
#define ANY_TERM 0

/* For the sums over one person's posts, as ONE_PERSON is for those over people. */
#define ONE_WORD 65536.0

/*
 * The share of the people who write no more than a sample.  Nearly all fill the short
 * one, so it shows a small excess of a common word.  The long one misses few rare
 * words.
 */
static const double sample_quantiles[SAMPLES] = {0.25, 0.99};

/* The posts in one cell in which a person uses a term. */
typedef struct Visit
{
	Cell cell;
	int64_t words;   /* weighted */
	int64_t uses;    /* weighted */
	int64_t squares; /* the uses, weighted twice */
} Visit;

/* All posts in which a person uses a term. */
typedef struct Ballot
{
	LIST_OF(Visit) visits;
	int32_t *slots; /* by cell: its visit, if that has the cell */
	int64_t uses;

	/* Each post counts by the chance that a sample of it alone has the term. */
	int64_t words[SAMPLES];
	int64_t padded_words[SAMPLES]; /* as if no post were shorter than the sample */
} Ballot;

struct Poll
{
	Mentions *mentions;
	Mention next;
	bool has_next;
	const Terms *terms;
	int32_t term_count; /* of those that are polled */
	int64_t use_count;
	LIST_OF(int64_t) author_words; /* by the authors' numbers, which start at 1 */
	int64_t *people_by_words;      /* the last entry has all who write more */
	double sample_words[SAMPLES];
	Ballot ballot;
	Baseline *baseline;
};

/* The post that is being read. */
typedef struct Reading
{
	PairTable author_numbers;
	uint32_t author;
	Cell cell;
	int32_t weight;
	int64_t length;
	IndexList terms;
	int32_t *uses; /* by term, or -1 if it is not polled */
} Reading;

static uint32_t
number_author(Poll *poll, Reading *post)
{
	if (post->author == NO_AUTHOR)
		return NO_AUTHOR;
	pair_table_reserve(&post->author_numbers, 1);

	int64_t *number = pair_count(&post->author_numbers, post->author);

	if (*number == 0)
	{
		*number = poll->author_words.count;
		APPEND(poll->author_words, 0);
	}
	return (uint32_t) *number;
}

static void
finish_post(Poll *poll, Reading *post)
{
	if (post->length == 0)
		return;

	uint16_t length = (uint16_t) MIN(post->length, MAX_POST_LENGTH);
	Mention mention = {ANY_TERM,
					   number_author(poll, post),
					   (uint32_t) post->cell.column,
					   (uint32_t) post->cell.row,
					   (uint32_t) post->weight,
					   length,
					   length};

	if (mention.author == NO_AUTHOR)
		poll->people_by_words[length]++;
	else
		poll->author_words.items[mention.author] += length;
	mentions_add(poll->mentions, mention);
	while (post->terms.count > 0)
	{
		int32_t term = post->terms.items[--post->terms.count];
		int64_t uses = post->uses[term];

		if (post->length > length)
			uses = MAX(uses * length / post->length, 1);
		mention.term = term + 1;
		mention.uses = (uint16_t) uses;
		mentions_add(poll->mentions, mention);
		post->uses[term] = 0;
	}
	post->length = 0;
}

static void
collect_mentions(Poll *poll, const Survey *survey)
{
	const Terms *terms = survey->terms;
	Reading post = {.uses = NEW_ARRAY(int32_t, terms->terms.count)};
	PostWalk walk = walk_posts(survey);
	Window window;

	for (int32_t term = 0; term < terms->terms.count; term++)
	{
		if (terms->terms.items[term].count >= MIN_PEOPLE && is_term_shown(terms, term))
		{
			poll->term_count++;
			poll->use_count += terms->terms.items[term].count;
		}
		else
			post.uses[term] = -1;
		host_check_interrupts_at((size_t) term);
	}
	for (int64_t number = 0; next_post_window(&walk, &window); number = walk.number)
	{
		if (walk.number != number)
			finish_post(poll, &post);
		post.author = walk.author;
		post.weight = walk.weight;
		post.cell = cell_at(walk.spot);
		post.length += window.length;
		for (int32_t i = 0; i < window.length; i++)
		{
			int32_t term = window.terms[i];

			if (term != NO_TERM && post.uses[term] >= 0 && post.uses[term]++ == 0)
				APPEND(post.terms, term);
		}
	}
	finish_post(poll, &post);
	mentions_sort(poll->mentions);
}

static void
choose_samples(Poll *poll)
{
	int64_t people = 0;

	for (int32_t i = 1; i < poll->author_words.count; i++)
	{
		poll->people_by_words[MIN(poll->author_words.items[i], MAX_POST_LENGTH)]++;
		host_check_interrupts_at((size_t) i);
	}
	for (int32_t words = 1; words <= MAX_POST_LENGTH; words++)
		people += poll->people_by_words[words];
	for (int i = 0; i < SAMPLES; i++)
	{
		int32_t words = 0;

		for (int64_t seen = 0; (double) seen < sample_quantiles[i] * (double) people;)
			seen += poll->people_by_words[++words];

		/* The baseline's limits double, and each sample must be one of them. */
		poll->sample_words[i] = i == 0 ? words : poll->sample_words[i - 1];
		while (poll->sample_words[i] < words)
			poll->sample_words[i] *= 2;
	}
}

/*
 * That some of the things drawn from all are marked.  The chance of none is a product
 * with a factor for each of the fewer, and the middle factor stands for them all.
 */
static inline double
chance_to_draw(double all, double marked, double drawn)
{
	double fewer = MIN(marked, drawn);

	if (fewer <= 1)
		return MIN(marked * drawn / all, 1);
	if (marked + drawn >= all + 1)
		return 1;
	return 1 - portable_pow(1 - MAX(marked, drawn) / (all - (fewer - 1) / 2), fewer);
}

static void
add_to_ballot(Poll *poll, const Mention *mention)
{
	Ballot *ballot = &poll->ballot;
	Cell cell = cell_of_mention(mention);
	int64_t weight = mention->weight;
	int32_t *slot = &ballot->slots[cell.row * GRID_SIDE + cell.column];

	if (*slot >= ballot->visits.count ||
		memcmp(&ballot->visits.items[*slot].cell, &cell, sizeof(Cell)) != 0)
	{
		*slot = ballot->visits.count;
		APPEND(ballot->visits, (Visit){.cell = cell});
	}
	ballot->visits.items[*slot].words += weight * mention->length;
	ballot->visits.items[*slot].uses += weight * mention->uses;
	ballot->visits.items[*slot].squares += weight * weight * mention->uses;
	ballot->uses += mention->uses;
	for (int i = 0; i < SAMPLES; i++)
	{
		double sample = poll->sample_words[i];
		double chance = chance_to_draw(mention->length, mention->uses, sample);

		ballot->words[i] += (int64_t) (ONE_WORD * chance * mention->length);
		ballot->padded_words[i] +=
			(int64_t) (ONE_WORD * chance * MAX(mention->length, sample));
	}
}

/* Words clump in posts, so a sample takes whole posts where they fit into it. */
static double
find_vote(const Poll *poll, int i, double person_words)
{
	double sample = poll->sample_words[i];

	if (person_words <= sample)
		return 1;

	double words = (double) poll->ballot.words[i];
	double post_words = sample * words / (double) poll->ballot.padded_words[i];

	return chance_to_draw(person_words / post_words, words / ONE_WORD / post_words,
						  sample / post_words);
}

static void
cast_ballot(Poll *poll, double person_words, Pyramid *pyramid)
{
	Ballot *ballot = &poll->ballot;
	double votes_per_use[SAMPLES];

	for (int i = 0; i < SAMPLES; i++)
	{
		votes_per_use[i] = (double) ONE_PERSON / FULL_WEIGHT *
						   find_vote(poll, i, person_words) / (double) ballot->uses;
		ballot->words[i] = ballot->padded_words[i] = 0;
	}
	while (ballot->visits.count > 0)
	{
		const Visit *visit = &ballot->visits.items[--ballot->visits.count];
		CellCounts tally = {.visits = 1,
							(int64_t) ((double) ONE_PERSON / FULL_WEIGHT *
									   (double) visit->words / person_words)};

		for (int i = 0; i < SAMPLES; i++)
		{
			tally.votes[i] = (int64_t) (votes_per_use[i] * (double) visit->uses);
			tally.squares[i] =
				(int64_t) (votes_per_use[i] * (double) visit->squares / FULL_WEIGHT);
		}
		pyramid_add(pyramid, visit->cell, &tally);
	}
	ballot->uses = 0;
}

static inline double
words_of_person(const Poll *poll, const Mention *mention)
{
	return mention->author == NO_AUTHOR
			   ? mention->length
			   : (double) poll->author_words.items[mention->author];
}

static void
count_everyone(Poll *poll)
{
	poll->baseline = baseline_create(poll->sample_words);
	for (size_t turn = 0;
		 (poll->has_next = mentions_take(poll->mentions, &poll->next)) &&
		 poll->next.term == ANY_TERM;
		 turn++)
	{
		baseline_add(poll->baseline, &poll->next, words_of_person(poll, &poll->next));
		host_check_interrupts_at(turn);
	}
	baseline_finish(poll->baseline);
}

Poll *
poll_create(const Survey *survey)
{
	Poll *poll = NEW(Poll);

	poll->terms = survey->terms;
	poll->mentions = mentions_create();
	poll->people_by_words = NEW_ARRAY(int64_t, MAX_POST_LENGTH + 1);
	poll->ballot.slots = NEW_ARRAY(int32_t, GRID_SIDE * GRID_SIDE);
	APPEND(poll->author_words, 0);
	collect_mentions(poll, survey);
	choose_samples(poll);
	count_everyone(poll);
	return poll;
}

const Baseline *
poll_baseline(const Poll *poll)
{
	return poll->baseline;
}

double
poll_share_of_term(const Poll *poll, int32_t term)
{
	return 0.5 / poll->term_count + 0.5 *
										(double) poll->terms->terms.items[term].count /
										(double) poll->use_count;
}

int32_t
poll_next_term(Poll *poll, Pyramid *users)
{
	if (!poll->has_next)
		return NO_TERM;

	int32_t term = poll->next.term;
	bool has_more = true;

	pyramid_clear(users);
	for (size_t turn = 0; has_more; turn++)
	{
		Mention mention = poll->next;

		add_to_ballot(poll, &mention);
		poll->has_next = mentions_take(poll->mentions, &poll->next);
		has_more = poll->has_next && poll->next.term == term;
		if (!has_more || mention.author == NO_AUTHOR ||
			mention.author != poll->next.author)
			cast_ballot(poll, words_of_person(poll, &mention), users);
		host_check_interrupts_at(turn);
	}
	pyramid_finish(users);
	return term - 1;
}
