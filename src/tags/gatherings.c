#include "tags/gatherings.h"

#include <math.h>

#include "base/elementary.h"
#include "base/sort.h"
#include "geometry/bands.h"
#include "tags/evidence.h"
#include "tags/poll.h"

/* The chance that a map has any box, if no word has to do with any place. */
#define ERROR_RATE 0.05

/*
 * A word's tests at all levels, and on both samples, err about as often as so many
 * independent ones at most.  They share their votes, and few levels suit a word: small
 * tiles seldom have it twice, and large patches seldom reach MIN_LIFT.  The number is
 * from maps of noise, and the benchmark checks it.
 */
#define INDEPENDENT_SCANS 3

/* A gathering so much weaker than one nearby is taken for its fringe. */
#define FRINGE_RATIO 8

typedef struct Candidate
{
	int32_t tile;
	double strength;
} Candidate;

typedef struct Scan
{
	const Terms *terms;
	const Poll *poll;
	const Baseline *baseline;
	Pyramid *users;    /* of one term */
	double *strengths; /* by tile, of one level's candidates, and else 0 */
	LIST_OF(Candidate) candidates;
	Gatherings peaks; /* of one term */
	Gatherings found;
} Scan;

static void
find_candidates(Scan *scan, int32_t term, int32_t number)
{
	const Level *level = &scan->users->levels[number];

	/* Bonferroni's correction. */
	double allowance = ERROR_RATE * poll_share_of_term(scan->poll, term) /
					   INDEPENDENT_SCANS /
					   MAX(count_patches(scan->baseline, number), 1);
	const CellCounts *total = &scan->users->total;

	scan->candidates.count = 0;
	for (int32_t i = 0; i < level->filled.count; i++)
	{
		int32_t tile = level->filled.items[i];

		if (!is_tested(&level->tallies.items[i + 1]))
			continue;

		CellCounts users = tally_of_patch(level, tile);
		const Due *due = due_of_patch(scan->baseline, number, tile);
		double strength = 0;

		/* A word of every post wins more votes where the posts are short. */
		if ((double) users.people < MIN_LIFT * due->people * (double) total->people)
			continue;
		for (int sample = 0; sample < SAMPLES; sample++)
		{
			Verdict verdict = weigh_votes(&users, total, due, sample);

			if (verdict.chance <= allowance)
				strength = fmax(strength, verdict.strength);
		}
		if (strength > 0)
			APPEND(scan->candidates, (Candidate){tile, strength});
	}
}

/* Whether no patch that overlaps it is stronger. */
static bool
is_peak(const double *strengths, int32_t stride, int32_t tile)
{
	for (int32_t dy = -PYRAMID_MARGIN; dy <= PYRAMID_MARGIN; dy++)
		for (int32_t dx = -PYRAMID_MARGIN; dx <= PYRAMID_MARGIN; dx++)
			if (strengths[tile + dy * stride + dx] > strengths[tile])
				return false;
	return true;
}

static void
find_peaks(Scan *scan, int32_t term, int32_t level)
{
	find_candidates(scan, term, level);

	const Candidate *candidates = scan->candidates.items;

	for (int32_t i = 0; i < scan->candidates.count; i++)
		scan->strengths[candidates[i].tile] = candidates[i].strength;
	for (int32_t i = 0; i < scan->candidates.count; i++)
		if (is_peak(scan->strengths, scan->users->levels[level].stride,
					candidates[i].tile))
			APPEND(scan->peaks,
				   (Gathering){term, candidates[i].strength,
							   patch_bounds(scan->users, level, candidates[i].tile)});
	for (int32_t i = 0; i < scan->candidates.count; i++)
		scan->strengths[candidates[i].tile] = 0;
}

static bool
patch_precedes(Rect a, Rect b)
{
	if (rect_width(a) != rect_width(b))
		return rect_width(a) < rect_width(b);
	return a.left != b.left ? a.left < b.left : a.bottom < b.bottom;
}

/*
 * Strength over the root of the width.  A patch that grows within one gathering gains
 * strength with its area, and one that grows to span two distant ones about doubles it.
 */
static bool
is_sharper(int32_t i, int32_t j, const void *peaks)
{
	const Gathering *a = (const Gathering *) peaks + i;
	const Gathering *b = (const Gathering *) peaks + j;
	double a_sharpness = squared(a->strength) / rect_width(a->patch);
	double b_sharpness = squared(b->strength) / rect_width(b->patch);

	return a_sharpness != b_sharpness ? a_sharpness > b_sharpness
									  : patch_precedes(a->patch, b->patch);
}

static bool
belongs_to(const Gathering *peak, const Gathering *kept)
{
	bool is_faint = peak->strength * FRINGE_RATIO < kept->strength;
	double reach = rect_width(kept->patch) / (is_faint ? 1 : 3);
	Rect shared = rect_shared(peak->patch, rect_grown(kept->patch, reach, reach));

	return rect_width(shared) > 0 && rect_height(shared) > 0;
}

static void
scan_term(Scan *scan, int32_t term)
{
	int32_t first = scan->found.count;

	scan->peaks.count = 0;
	for (int32_t level = 0; level < LEVELS; level++)
		find_peaks(scan, term, level);
	if (scan->peaks.count == 0)
		return;

	int32_t *order = ascending_indexes(scan->peaks.count);

	sort_indexes(order, scan->peaks.count, is_sharper, scan->peaks.items);
	for (int32_t i = 0; i < scan->peaks.count; i++)
	{
		const Gathering *peak = &scan->peaks.items[order[i]];
		int32_t j = first;

		while (j < scan->found.count && !belongs_to(peak, &scan->found.items[j]))
			j++;
		if (j == scan->found.count)
			APPEND(scan->found, *peak);
		host_check_interrupts();
	}
	host_free(order);
}

static bool
is_stronger(int32_t i, int32_t j, const void *context)
{
	const Scan *scan = context;
	const Gathering *a = &scan->found.items[i];
	const Gathering *b = &scan->found.items[j];

	if (a->strength != b->strength)
		return a->strength > b->strength;
	if (a->term == b->term)
		return patch_precedes(a->patch, b->patch);

	int order =
		strcmp(term_label(scan->terms, a->term), term_label(scan->terms, b->term));

	return order != 0 ? order < 0
					  : strcmp(names_get(&scan->terms->keys, a->term),
							   names_get(&scan->terms->keys, b->term)) < 0;
}

static void
keep_strongest(Scan *scan, int32_t limit)
{
	Scope *scope = host_open_scope();
	const Gathering *all = COPY_ARRAY(Gathering, scan->found.items, scan->found.count);
	int32_t *order = ascending_indexes(scan->found.count);

	sort_indexes(order, scan->found.count, is_stronger, scan);
	scan->found.count = MIN(scan->found.count, limit);
	for (int32_t i = 0; i < scan->found.count; i++)
		scan->found.items[i] = all[order[i]];
	host_close_scope(scope);
}

Gatherings
find_gatherings(const Survey *survey, int32_t limit)
{
	Scope *caller = host_current_scope();
	Scope *scope = host_open_scope();
	Poll *poll = poll_create(survey);
	Scan scan = {.terms = survey->terms, poll, poll_baseline(poll), pyramid_create()};
	int32_t stride = scan.users->levels->stride;

	scan.strengths = NEW_ARRAY(double, (stride * stride));
	for (int32_t term; (term = poll_next_term(poll, scan.users)) != NO_TERM;)
	{
		scan_term(&scan, term);
		if (scan.found.count > 2 * limit)
			keep_strongest(&scan, limit);
	}
	if (scan.found.count > 0)
		keep_strongest(&scan, limit);
	host_switch_scope(caller);

	Gatherings found = {COPY_ARRAY(Gathering, scan.found.items, scan.found.count),
						scan.found.count, scan.found.count};

	host_close_scope(scope);
	return found;
}
