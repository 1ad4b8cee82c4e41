#include "text/analysis/dispersion.h"

#include "text/analysis/term_walk.h"

/* Sums do not tell whether a word is left in a document once its phrase is taken out.
 */
static void
add_shares(const Terms *terms, Dispersion *totals)
{
	for (int32_t i = 0; i < terms->shares.count; i++)
	{
		Share share = terms->shares.items[i];
		Group group = terms->summary->sums.groups.items[share.group];

		totals[share.term].sentences +=
			mass_of_plain(terms, share.part * (double) group.sentences);
		totals[share.term].documents +=
			mass_of_plain(terms, MAX(share.part, 0) * (double) group.documents);
		host_check_interrupts_at((size_t) i);
	}
}

static const Dispersion *
dispersion_of_spreads(const Terms *terms, bool is_weighted)
{
	Dispersion *totals = NEW_ARRAY(Dispersion, terms->terms.count);

	for (int32_t term = 0; term < terms->terms.count; term++)
	{
		const Spread *spread = &terms->spreads[term];

		totals[term] =
			(Dispersion){MAX(spread->sentences, 1),
						 MAX(is_weighted ? spread->documents : spread->rows, 1)};
	}
	return totals;
}

const Dispersion *
count_dispersion(const Terms *terms)
{
	if (terms->spreads)
		return dispersion_of_spreads(terms, terms->masses != NULL);

	Dispersion *totals = NEW_ARRAY(Dispersion, terms->terms.count);
	Dispersion *last_seen = NEW_ARRAY(Dispersion, terms->terms.count);
	TermWalk *walk = walk_terms(terms);
	Window window;

	for (int64_t turn = 1; next_window(walk, &window); turn++)
	{
		for (int32_t i = 0; i < window.length; i++)
		{
			int32_t term = window.terms[i];

			if (term == NO_TERM)
				continue;
			totals[term].sentences +=
				last_seen[term].sentences != turn ? window.mass : 0;
			totals[term].documents +=
				last_seen[term].documents != walk->documents ? window.mass : 0;
			last_seen[term] = (Dispersion){turn, walk->documents};
		}
	}
	add_shares(terms, totals);

	int64_t most = terms->masses ? INT64_MAX : MAX(terms->summary->documents, 1);

	for (int32_t term = 0; term < terms->terms.count; term++)
		totals[term] = (Dispersion){MAX(totals[term].sentences, 1),
									CLAMP(totals[term].documents, 1, most)};
	host_free(last_seen);
	return totals;
}

void
hide_rare_terms(Terms *terms, int32_t min_rows)
{
	Terms unweighted = *terms;

	if (min_rows <= 1)
		return;
	unweighted.masses = NULL;
	unweighted.mass_scale = 1;

	const Dispersion *dispersion = count_dispersion(&unweighted);

	terms->is_rare = NEW_ARRAY(bool, terms->terms.count);
	for (int32_t term = 0; term < terms->terms.count; term++)
		terms->is_rare[term] = dispersion[term].documents < min_rows;
}
