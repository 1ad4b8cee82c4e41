#include "groups/phrase_noise.h"

#include <math.h>

#include "text/analysis/term_walk.h"

/* By term, how many of its occurrences went into longer ones. */
static double *
count_taken(const Terms *terms)
{
	double *taken = NEW_ARRAY(double, terms->terms.count);

	for (int32_t round = terms->round_count - 1; round >= 0; round--)
	{
		const PairTable *bonds = &terms->bonds[round];

		for (size_t i = 0; i < bonds->slot_count; i++)
		{
			PairSlot slot = bonds->slots[i];

			host_check_interrupts_at(i);
			if (slot.key == 0)
				continue;

			int32_t phrase = bond_phrase(slot.count);
			double count = (double) terms->terms.items[phrase].count + taken[phrase];

			taken[pair_first(slot.key)] += count;
			taken[pair_second(slot.key)] += count;
		}
	}
	return taken;
}

/* A count that was multiplied by f has f times the variance of one that was not. */
const double *
find_phrase_noise(const Terms *terms)
{
	if (terms->sample_factor <= 1 || terms->round_count == 0)
		return NULL;

	double *noise = count_taken(terms);

	for (int32_t term = 0; term < terms->terms.count; term++)
	{
		const Term *entry = &terms->terms.items[term];
		double estimated =
			entry->word_count > 1 ? 1 : noise[term] / (double) MAX(entry->count, 1);

		noise[term] = sqrt(1 + (terms->sample_factor - 1) * estimated);
		host_check_interrupts_at((size_t) term);
	}
	return noise;
}
