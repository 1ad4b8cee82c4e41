/*
 * A sampled summary as the analysis reads it: its tally as sums, beside its sample.
 */
#ifndef CROWN_TEXT_TALLY_VIEW_H
#define CROWN_TEXT_TALLY_VIEW_H

#include "text/analysis/following.h"
#include "text/summary/summary.h"

/* What a tally knows beyond the sums of the view. */
struct TallyView
{
	RowSums sums;
	int64_t mass_scale;
	LIST_OF(Spread) spreads;            /* by group */
	LIST_OF(TalliedSpelling) spellings; /* by member */
	const Following *following; /* of the whole tally, if the view has only a part */
};

/* Settles it, and returns it as it is unless it is sampled. */
extern Summary *analyzable_view(Summary *summary);

/*
 * The same, but it may leave out the words that cannot be among so many heaviest, by
 * count or by rows.  Its totals are then of no use.
 */
extern Summary *view_of_heaviest(Summary *summary, int32_t words, Ranking ranking);

#endif
