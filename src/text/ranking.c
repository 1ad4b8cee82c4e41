#include "text/ranking.h"

#include <math.h>
#include <string.h>

#include "base/sort.h"

/* Two words are a phrase if they stand together this often, and by Dice's measure. */
#define MIN_PHRASE_COUNT 2
#define MIN_PHRASE_DICE 0.4
#define MIN_RARE_PHRASE_DICE 0.8

typedef struct Ranker
{
	const Counts *counts;
	double *weights;    /* of the terms: first their occurrences */
	int32_t *spellings; /* the commonest of each term */
} Ranker;

/* A tie goes to the shorter, and then to lower case, which sorts later. */
static bool
is_better_spelling(const Counts *counts, int32_t a, int32_t b)
{
	if (counts->spellings.items[a].count != counts->spellings.items[b].count)
		return counts->spellings.items[a].count > counts->spellings.items[b].count;
	if (names_length(&counts->texts, a) != names_length(&counts->texts, b))
		return names_length(&counts->texts, a) < names_length(&counts->texts, b);
	return strcmp(names_get(&counts->texts, a), names_get(&counts->texts, b)) > 0;
}

static void
sum_spellings(Ranker *ranker)
{
	const Counts *counts = ranker->counts;

	for (int32_t i = 0; i < counts->spellings.count; i++)
	{
		int32_t term = counts->spellings.items[i].term;

		ranker->weights[term] += (double) counts->spellings.items[i].count;
		if (ranker->spellings[term] == NO_NAME ||
			is_better_spelling(counts, i, ranker->spellings[term]))
			ranker->spellings[term] = i;
		host_check_interrupts_at((size_t) i);
	}
}

static bool
is_heavier(int32_t a, int32_t b, const void *context)
{
	const Ranker *ranker = context;

	if (ranker->weights[a] != ranker->weights[b])
		return ranker->weights[a] > ranker->weights[b];
	return strcmp(names_get(&ranker->counts->stems, a),
				  names_get(&ranker->counts->stems, b)) < 0;
}

/* Returns whether the term is a phrase. */
static bool
find_parts(const Counts *counts, int32_t term, int32_t parts[2])
{
	const char *stem = names_get(&counts->stems, term);
	const char *joint = strchr(stem, PHRASE_JOINT);

	parts[0] =
		joint ? names_find(&counts->stems, stem, (size_t) (joint - stem)) : NO_PART;
	parts[1] =
		joint ? names_find(&counts->stems, joint + 1, strlen(joint + 1)) : NO_PART;
	return joint != NULL;
}

static bool
belong_together(const Ranker *ranker, int32_t phrase, const int32_t parts[2])
{
	double count = ranker->weights[phrase];

	if (count < MIN_PHRASE_COUNT || parts[0] == NO_PART || parts[1] == NO_PART)
		return false;
	return 2 * count / (ranker->weights[parts[0]] + ranker->weights[parts[1]]) >=
		   (count > MIN_PHRASE_COUNT ? MIN_PHRASE_DICE : MIN_RARE_PHRASE_DICE);
}

/* The commonest phrases take their counts from their parts, as long as those last. */
static void
settle_phrases(Ranker *ranker)
{
	double *weights = ranker->weights;
	IndexList phrases = {0};
	int32_t parts[2];

	for (int32_t term = 0; term < ranker->counts->terms.count; term++)
	{
		host_check_interrupts_at((size_t) term);
		if (!find_parts(ranker->counts, term, parts))
			continue;
		if (belong_together(ranker, term, parts))
			APPEND(phrases, term);
		else
			weights[term] = 0;
	}
	sort_indexes(phrases.items, phrases.count, is_heavier, ranker);
	for (int32_t i = 0; i < phrases.count; i++)
	{
		int32_t phrase = phrases.items[i];

		find_parts(ranker->counts, phrase, parts);
		if (MIN(weights[parts[0]], weights[parts[1]]) < weights[phrase])
			weights[phrase] = 0;
		weights[parts[0]] -= weights[phrase];
		weights[parts[1]] -= weights[phrase];
		host_check_interrupts_at((size_t) i);
	}
}

static const char *
shown_text(const char *spelling)
{
	const char *joint = strchr(spelling, PHRASE_JOINT);

	return joint
			   ? format_string("%.*s%s", (int) (joint - spelling), spelling, joint + 1)
			   : spelling;
}

RankedTerms
rank_terms(const Counts *counts, const Options *options)
{
	int32_t term_count = counts->terms.count;
	Ranker ranker = {counts, NEW_ARRAY(double, term_count),
					 filled_indexes(term_count, NO_NAME)};
	IndexList order = {0};
	RankedTerms ranked = {0};
	Names shown = {0};

	sum_spellings(&ranker);
	if (counts->options.phrases)
		settle_phrases(&ranker);
	for (int32_t term = 0; term < term_count; term++)
	{
		host_check_interrupts_at((size_t) term);
		if (ranker.weights[term] == 0 ||
			!counts_admit_stem(counts, names_get(&counts->stems, term)))
			continue;
		if (options->ranking == RANKING_TFIDF)
			ranker.weights[term] *= log(((double) counts->documents + 1) /
										(double) counts->terms.items[term].documents);
		APPEND(order, term);
	}
	sort_indexes(order.items, order.count, is_heavier, &ranker);
	for (int32_t i = 0; i < order.count && ranked.count < options->max_words; i++)
	{
		int32_t term = order.items[i];
		RankedTerm entry = {
			.term = term,
			shown_text(names_get(&counts->texts, ranker.spellings[term])),
			ranker.weights[term]};

		find_parts(counts, term, entry.parts);

		/* An unspaced phrase may look like a word. */
		if (names_add(&shown, entry.text, strlen(entry.text)) == ranked.count)
			APPEND(ranked, entry);
	}
	return ranked;
}
