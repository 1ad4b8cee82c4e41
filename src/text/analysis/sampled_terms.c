#include "text/analysis/sampled_terms.h"

#include <math.h>

#include "text/analysis/term_walk.h"
#include "text/summary/format.h"

/* What the sample has of a phrase, and where it last had it. */
typedef struct Sighting
{
	int64_t mass;
	int64_t window;
	int64_t row;
	int64_t mass_in_row;
} Sighting;

static int64_t
scaled(int64_t number, double part)
{
	return part == 1
			   ? number
			   : (int64_t) MIN((double) number * part + 0.5, (double) MAX_TALLY_MASS);
}

static Wide
scaled_wide(Wide number, double part)
{
	return part == 1 ? number : (Wide) MIN((double) number * part + 0.5, 0x1p124);
}

static void
add_part(Spread *sum, const Spread *spread, double part)
{
	sum->rows += scaled(spread->rows, part);
	sum->sentences += scaled(spread->sentences, part);
	sum->documents += scaled(spread->documents, part);
	sum->squares += scaled_wide(spread->squares, part);
	sum->products += scaled_wide(spread->products, part);
}

static void
scale_spread(Spread *spread, double part)
{
	Spread whole = *spread;

	*spread = (Spread){0};
	add_part(spread, &whole, part);
}

/* As if there were no phrases. */
static void
count_words(Terms *terms, int64_t *masses)
{
	const Summary *summary = terms->summary;
	const int32_t *member_terms = terms->entry_terms + terms->census.spellings.count;

	terms->other_mass = 0;
	for (int32_t term = 0; term < terms->terms.count; term++)
		terms->terms.items[term].count = 0;
	for (int32_t i = 0; i < summary->sums.members.count; i++)
	{
		const TalliedSpelling *spelling = &summary->tally_view->spellings.items[i];

		host_check_interrupts_at((size_t) i);
		if (member_terms[i] == NO_TERM)
		{
			terms->other_mass += spelling->mass;
			continue;
		}
		terms->terms.items[member_terms[i]].count += spelling->count;
		masses[member_terms[i]] += spelling->mass;
	}
	for (int32_t i = 0; i < terms->shares.count; i++)
	{
		Share share = terms->shares.items[i];

		add_part(&terms->spreads[share.term],
				 &summary->tally_view->spreads.items[share.group], share.part);
		host_check_interrupts_at((size_t) i);
	}
}

static Sighting *
sight_phrases(Terms *terms)
{
	Sighting *sightings = NEW_ARRAY(Sighting, terms->terms.count);
	TermWalk *walk = walk_terms(terms);
	Window window;

	for (int64_t turn = 1; next_window(walk, &window); turn++)
	{
		for (const int32_t *term = window.terms; term < window.terms + window.length;
			 term++)
		{
			if (*term == NO_TERM || terms->terms.items[*term].word_count == 1)
				continue;

			Sighting *seen = &sightings[*term];
			Spread *spread = &terms->spreads[*term];
			bool is_new_row = seen->row != walk->documents;
			int64_t before = is_new_row ? 0 : seen->mass_in_row;
			int64_t mass = mass_of_row(terms, &walk->sentence);

			spread->rows += is_new_row ? window.repeats : 0;
			spread->documents += is_new_row ? window.mass : 0;
			spread->sentences += seen->window != turn ? window.mass : 0;
			spread->squares += (Wide) window.mass * (2 * before + mass);
			*seen = (Sighting){seen->mass + window.mass, turn, walk->documents,
							   before + mass};
		}
	}
	return sightings;
}

/* The counts are those that the phrases leave in the sample. */
static void
estimate_phrases(Terms *terms, const Term *in_sample, int64_t *masses)
{
	const RowSums *rows = &terms->summary->tally_view->sums;
	int64_t *unjoined = NEW_ARRAY(int64_t, terms->terms.count);
	const Sighting *sightings = sight_phrases(terms);

	for (int32_t i = 0; i < terms->census.spellings.count; i++)
		if (terms->entry_terms[i] != NO_TERM)
			unjoined[terms->entry_terms[i]] += terms->census.counts[i];
	for (int32_t term = 0; term < terms->terms.count; term++)
	{
		Term *entry = &terms->terms.items[term];
		double part = unjoined[term] > 0
						  ? (double) in_sample[term].count / (double) unjoined[term]
						  : 1;

		host_check_interrupts_at((size_t) term);
		if (entry->word_count > 1)
		{
			part = in_sample[term].count > 0 ? terms->sample_factor : 0;
			entry->count = in_sample[term].count;
			masses[term] = sightings[term].mass;
			terms->spreads[term].products = scaled_wide(
				masses[term], (double) rows->squares / (double) MAX(rows->words, 1));
		}
		entry->count = scaled(entry->count, part);
		masses[term] = scaled(masses[term], part);
		scale_spread(&terms->spreads[term], part);
	}
}

static double
find_sample_factor(const Terms *terms)
{
	LogCursor cursor = {.log = terms->summary->log};
	Sentence sentence;
	Wide mass = 0;

	while (log_read(&cursor, &sentence))
	{
		if (sentence.weight * terms->mass_scale > MAX_TALLY_MASS ||
			(mass += (Wide) mass_of_row(terms, &sentence) * sentence.repeats *
					 sentence.length) > terms->summary->tally_view->sums.words)
			wire_fail(&counts_type, "Its sample has more words than its tally.");
	}
	return mass > 0 ? (double) terms->summary->tally_view->sums.words / (double) mass
					: 1;
}

void
count_by_tally(Terms *terms)
{
	int32_t count = terms->terms.count;
	const Term *in_sample =
		terms->round_count > 0 ? COPY_ARRAY(Term, terms->terms.items, count) : NULL;
	int64_t *masses = NEW_ARRAY(int64_t, count);

	terms->mass_scale = (double) terms->summary->tally_view->mass_scale;
	terms->masses = terms->mass_scale > 1 ? masses : NULL;
	terms->spreads = NEW_ARRAY(Spread, count);
	terms->sample_factor = find_sample_factor(terms);
	count_words(terms, masses);
	if (in_sample)
		estimate_phrases(terms, in_sample, masses);
}
