#include "tags/gatherings.h"

#include "base/elementary.h"
#include "base/sort.h"
#include "geometry/bands.h"
#include "tags/mentions.h"
#include "tags/pyramid.h"

/* The term that every post has, and that sorts first.  The others follow from 1. */
#define ANY_TERM 0

#define MIN_PEOPLE 3

/* Among many posts even a slight excess is significant, but it is not typical. */
#define MIN_LIFT 1.5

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
	Pyramid *everyone;
	Pyramid *users; /* of one term */
	double threshold;
	double *strengths; /* by tile, of one level's candidates, and else 0 */
	LIST_OF(Candidate) candidates;
	Gatherings peaks; /* of one term */
	Gatherings found;
} Scan;

static bool
can_gather(const Terms *terms, int32_t term)
{
	return terms->terms.items[term].count >= MIN_PEOPLE && is_term_shown(terms, term);
}

static Mentions *
collect_mentions(const Survey *survey)
{
	int32_t term_count = survey->terms->terms.count;
	Mentions *mentions = mentions_create();
	LogCursor cursor = {.log = survey->posts->log};
	PostWalk walk = walk_posts(survey);
	int64_t *last_posts = NEW_ARRAY(int64_t, term_count);
	Window window;
	Post post;

	while (next_post(&cursor, &post))
		mentions_add(mentions,
					 (Mention){ANY_TERM, post.author,
							   cell_at(point_on_grid(&survey->grid, post.point))});
	for (int32_t term = 0; term < term_count; term++)
	{
		last_posts[term] = can_gather(survey->terms, term) ? 0 : INT64_MAX;
		host_check_interrupts_at((size_t) term);
	}
	while (next_post_window(&walk, &window))
	{
		for (int32_t i = 0; i < window.length; i++)
		{
			int32_t term = window.terms[i];

			if (term == NO_TERM || last_posts[term] >= walk.number)
				continue;
			last_posts[term] = walk.number;
			mentions_add(mentions,
						 (Mention){term + 1, walk.author, cell_at(walk.spot)});
		}
	}
	mentions_sort(mentions);
	return mentions;
}

/*
 * Chance gives a patch a ratio above t with a probability of about exp(-t) at most.  So
 * the logarithm of the number of tests is Bonferroni's correction.
 */
static double
find_threshold(const Scan *scan)
{
	int64_t tests = 1;

	for (int32_t term = 0; term < scan->terms->terms.count; term++)
	{
		host_check_interrupts_at((size_t) term);
		if (!can_gather(scan->terms, term))
			continue;
		for (int32_t i = 0; i < LEVELS; i++)
			tests += MIN(scan->terms->terms.items[term].count,
						 scan->everyone->levels[i].filled.count);
	}
	return portable_log((double) tests);
}

static double
surprise(double seen, double expected)
{
	return seen > 0 && expected > 0 ? seen * portable_log(seen / expected) : 0;
}

/* Of some people, so many use a word, whose share among all is given. */
static double
log_likelihood_ratio(double users, double people, double share)
{
	return surprise(users, people * share) +
		   surprise(people - users, people * (1 - share));
}

static void
find_candidates(Scan *scan, int32_t number)
{
	const Level *level = &scan->users->levels[number];
	double all_users = people_on_level(scan->users, number);
	double all_people = people_on_level(scan->everyone, number);
	double share = all_users / all_people;

	scan->candidates.count = 0;
	for (int32_t i = 0; i < level->filled.count; i++)
	{
		int32_t tile = level->filled.items[i];

		/* What gathers around a lone post fills a larger tile better. */
		if (level->posts[tile] < 2)
			continue;

		double users = (double) people_in_patch(level, tile);
		double people = (double) people_in_patch(&scan->everyone->levels[number], tile);
		double expected = people * share;

		/* The ratio is at most Pearson's statistic, which needs no logarithm. */
		if (users < MIN_PEOPLE || users < MIN_LIFT * expected ||
			squared(users - expected) <
				scan->threshold * expected * (1 - share) * (1 - people / all_people))
			continue;

		double strength =
			log_likelihood_ratio(users, people, share) +
			log_likelihood_ratio(all_users - users, all_people - people, share);

		if (strength > scan->threshold)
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
	find_candidates(scan, level);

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

/* Counts the mentions of the next one's term.  Returns whether any are left. */
static bool
count_term(Pyramid *pyramid, Mentions *mentions, Mention *next)
{
	int32_t term = next->term;
	bool has_more = true;

	pyramid_clear(pyramid);
	for (size_t turn = 0; has_more && next->term == term; turn++)
	{
		pyramid_add(pyramid, next->author, next->cell);
		has_more = mentions_take(mentions, next);
		host_check_interrupts_at(turn);
	}
	pyramid_finish(pyramid);
	return has_more;
}

Gatherings
find_gatherings(const Survey *survey, int32_t limit)
{
	Scope *caller = host_current_scope();
	Scope *scope = host_open_scope();
	Mentions *mentions = collect_mentions(survey);
	Scan scan = {.terms = survey->terms, pyramid_create(), pyramid_create()};
	Mention next;
	bool has_more =
		mentions_take(mentions, &next) && count_term(scan.everyone, mentions, &next);

	scan.threshold = find_threshold(&scan);
	scan.strengths =
		NEW_ARRAY(double, scan.users->levels->stride *scan.users->levels->stride);
	while (has_more)
	{
		int32_t term = next.term - 1;

		has_more = count_term(scan.users, mentions, &next);
		scan_term(&scan, term);
		if (scan.found.count > (has_more ? 2 * limit : 0))
			keep_strongest(&scan, limit);
	}
	host_switch_scope(caller);

	Gatherings found = {COPY_ARRAY(Gathering, scan.found.items, scan.found.count),
						scan.found.count, scan.found.count};

	host_close_scope(scope);
	return found;
}
