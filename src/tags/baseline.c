#include "tags/baseline.h"

#include <math.h>

/* For sums of whole numbers, as ONE_PERSON is. */
#define ONE_WORD 0x1p26

typedef struct WordSums
{
	int64_t words;   /* weighted */
	int64_t squares; /* weighted twice */
} WordSums;

typedef struct Limit
{
	double words;
	LIST_OF(WordSums) sums; /* by site */
} Limit;

typedef struct Site
{
	Cell cell;
	uint32_t last_author;
	int32_t last_weight; /* the greatest of that author's */
	int64_t visits;
	int64_t weights; /* of the visits */
} Site;

struct Baseline
{
	const double *sample_words;
	LIST_OF(Limit)
	limits; /* falling; the last is one word or less, and so counts people */
	LIST_OF(Site) sites;   /* the cells that have posts */
	int32_t *site_numbers; /* by cell, from 1 */
	Pyramid *pyramid;
	int32_t patch_counts[LEVELS];
	Due *dues[LEVELS]; /* in the order of the filled tiles */
};

Baseline *
baseline_create(const double *sample_words)
{
	Baseline *baseline = NEW(Baseline);
	double words = sample_words[SAMPLES - 1];

	baseline->sample_words = sample_words;
	baseline->site_numbers = NEW_ARRAY(int32_t, GRID_SIDE * GRID_SIDE);
	baseline->pyramid = pyramid_create();
	APPEND(baseline->limits, (Limit){.words = words});
	while (words > 1)
	{
		words /= 2;
		APPEND(baseline->limits, (Limit){.words = words});
	}
	return baseline;
}

void
baseline_add(Baseline *baseline, const Mention *post, double person_words)
{
	Cell cell = cell_of_mention(post);
	int32_t *number = &baseline->site_numbers[cell.row * GRID_SIDE + cell.column];
	double weight = (double) post->weight / FULL_WEIGHT;
	double part = ONE_WORD * weight * post->length / person_words;

	if (*number == 0)
	{
		APPEND(baseline->sites, (Site){.cell = cell});
		*number = baseline->sites.count;
		for (int32_t i = 0; i < baseline->limits.count; i++)
			APPEND(baseline->limits.items[i].sums, (WordSums){0});
	}

	Site *site = &baseline->sites.items[*number - 1];

	if (post->author == NO_AUTHOR || post->author != site->last_author)
	{
		site->visits++;
		site->last_author = post->author;
		site->last_weight = 0;
	}
	site->weights += MAX(post->weight - site->last_weight, 0);
	site->last_weight = MAX(site->last_weight, (int32_t) post->weight);
	for (int32_t i = 0; i < baseline->limits.count; i++)
	{
		Limit *limit = &baseline->limits.items[i];
		WordSums *sums = &limit->sums.items[*number - 1];
		double words = part * MIN(person_words, limit->words);

		sums->words += 1 + (int64_t) words;
		sums->squares += 1 + (int64_t) (words * weight);
	}
}

/* As that of a word which is used at each visit.  The first sample's sums suffice. */
static CellCounts
tally_of_site(const Site *site, WordSums sums)
{
	return (CellCounts){site->visits, sums.words, {site->weights}, {sums.squares}};
}

static void
raise_side(Side *side, int64_t weights, WordSums sums)
{
	side->most_votes = (double) weights / FULL_WEIGHT;
	side->weight = fmax(
		side->weight, sums.words > 0 ? (double) sums.squares / (double) sums.words : 1);
}

static void
raise_dues(Baseline *baseline, int32_t number, double limit)
{
	const Level *level = &baseline->pyramid->levels[number];
	const CellCounts *total = &baseline->pyramid->total;

	if (baseline->dues[number] == NULL)
		baseline->dues[number] = NEW_ARRAY(Due, level->filled.count);
	for (int32_t i = 0; i < level->filled.count; i++)
	{
		Due *due = &baseline->dues[number][i];
		CellCounts patch = tally_of_patch(level, level->filled.items[i]);

		raise_side(&due->inside, patch.votes[0],
				   (WordSums){patch.people, patch.squares[0]});
		raise_side(&due->outside, total->votes[0] - patch.votes[0],
				   (WordSums){total->people - patch.people,
							  total->squares[0] - patch.squares[0]});
		due->people = (double) patch.people / (double) total->people;
		for (int sample = 0; sample < SAMPLES; sample++)
			if (limit <= baseline->sample_words[sample])
				due->votes[sample] = MAX(due->votes[sample], due->people);
	}
	host_check_interrupts();
}

void
baseline_finish(Baseline *baseline)
{
	for (int32_t i = 0; i < baseline->limits.count; i++)
	{
		const Limit *limit = &baseline->limits.items[i];

		pyramid_clear(baseline->pyramid);
		for (int32_t j = 0; j < baseline->sites.count; j++)
		{
			const Site *site = &baseline->sites.items[j];
			CellCounts tally = tally_of_site(site, limit->sums.items[j]);

			pyramid_add(baseline->pyramid, site->cell, &tally);
		}
		pyramid_finish(baseline->pyramid);
		for (int32_t level = 0; level < LEVELS; level++)
			raise_dues(baseline, level, limit->words);
	}
	for (int32_t i = 0; i < LEVELS; i++)
	{
		const Level *level = &baseline->pyramid->levels[i];

		for (int32_t j = 0; j < level->tallies.count; j++)
			baseline->patch_counts[i] += is_tested(&level->tallies.items[j]);
	}
}

const Due *
due_of_patch(const Baseline *baseline, int32_t level, int32_t tile)
{
	return &baseline->dues[level][baseline->pyramid->levels[level].slots[tile] - 1];
}

int32_t
count_patches(const Baseline *baseline, int32_t level)
{
	return baseline->patch_counts[level];
}
