#include "tags/baseline.h"

/* For sums of whole numbers, as ONE_PERSON is. */
#define ONE_WORD 0x1p20

typedef struct Limit
{
	double words;
	LIST_OF(int64_t) sums; /* by site */
} Limit;

typedef struct Site
{
	Cell cell;
	uint32_t last_author;
	int64_t visits;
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
	Cell cell = post->cell;
	int32_t *number = &baseline->site_numbers[cell.row * GRID_SIDE + cell.column];
	double part = ONE_WORD * post->length / person_words;

	if (*number == 0)
	{
		APPEND(baseline->sites, (Site){.cell = cell});
		*number = baseline->sites.count;
		for (int32_t i = 0; i < baseline->limits.count; i++)
			APPEND(baseline->limits.items[i].sums, 0);
	}

	Site *site = &baseline->sites.items[*number - 1];

	site->visits += post->author == NO_AUTHOR || post->author != site->last_author;
	site->last_author = post->author;
	for (int32_t i = 0; i < baseline->limits.count; i++)
	{
		Limit *limit = &baseline->limits.items[i];

		limit->sums.items[*number - 1] +=
			1 + (int64_t) (part * MIN(person_words, limit->words));
	}
}

static void
raise_dues(Baseline *baseline, int32_t number, double limit)
{
	const Level *level = &baseline->pyramid->levels[number];
	const Tally *total = &baseline->pyramid->total;

	if (baseline->dues[number] == NULL)
		baseline->dues[number] = NEW_ARRAY(Due, level->filled.count);
	for (int32_t i = 0; i < level->filled.count; i++)
	{
		Due *due = &baseline->dues[number][i];
		Tally patch = tally_of_patch(level, level->filled.items[i]);

		due->visits = (double) patch.visits;
		due->other_visits = (double) (total->visits - patch.visits);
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
			pyramid_add(baseline->pyramid, baseline->sites.items[j].cell,
						&(Tally){baseline->sites.items[j].visits,
								 .people = limit->sums.items[j]});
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
