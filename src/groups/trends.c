#include "groups/trends.h"

#include <math.h>

#include "groups/usage.h"
#include "text/analysis/ranking.h"

/*
 * A word that is in no cloud must stand out by so many standard deviations.  Of the
 * many such words, a lower bar would let in those that chance has moved most.
 */
#define MIN_CHANGE 3.5

/* A frame adds at most one such word for so many of its cloud. */
#define WORDS_PER_CHANGE 2

/* What one frame leaves for the next. */
typedef struct Follower
{
	const Terms *all;
	const Options *options;
	Usage whole;
	Usage last;        /* in the frame before; it has no words before the first */
	bool *was_shown;   /* there, by term */
	double *strengths; /* by term: its weight in all frames if it is chosen, else 0 */
} Follower;

static void
remember(Follower *follower, const Usage *usage)
{
	TermUsage *terms = follower->last.terms;

	copy_bytes(terms, usage->terms,
			   (size_t) follower->all->terms.count * sizeof(TermUsage));
	follower->last =
		(Usage){terms, usage->rows, usage->mass_scale, follower->whole.noise};
}

/* From the frame before, or above all other frames. */
static double *
weigh_changes(Follower *follower, const Terms *terms, const Usage *usage)
{
	double *changes = NEW_ARRAY(double, terms->terms.count);

	for (int32_t term = 0; term < terms->terms.count; term++)
	{
		bool is_shown = is_term_shown(terms, term);

		host_check_interrupts_at((size_t) term);
		if (follower->strengths[term] == 0 && (is_shown || follower->was_shown[term]))
		{
			double step = fabs(usage_difference(usage, &follower->last, false, term));
			double burst = usage_difference(usage, &follower->whole, true, term);

			changes[term] = MAX(step, burst) >= MIN_CHANGE ? MAX(step, burst) : 0;
		}
		follower->was_shown[term] = is_shown;
	}
	return changes;
}

static void
choose(Follower *follower, const Terms *terms, const double *weights, int32_t limit)
{
	RankedTerms words = choose_terms(terms, weights, limit);

	for (const RankedTerm *word = words.items; word < words.items + words.count; word++)
		follower->strengths[word->term] = follower->whole.terms[word->term].count;
}

static void
choose_in_frame(Follower *follower, Summary *frame)
{
	Scope *scope = host_open_scope();
	const Options *options = follower->options;
	const Terms *terms = terms_of_group(follower->all, frame, options);
	Usage usage = measure_usage(terms);

	choose(follower, terms, weigh_terms(terms, (Ranking) options->ranking),
		   options->max_words);
	choose(follower, terms, weigh_changes(follower, terms, &usage),
		   (options->max_words + WORDS_PER_CHANGE - 1) / WORDS_PER_CHANGE);
	remember(follower, &usage);
	host_close_scope(scope);
}

static TrendPoint
point_of(const Follower *follower, const Usage *usage, int32_t frame,
		 const RankedTerm *word)
{
	double count = usage->terms[word->term].count;
	TrendPoint point = {
		frame, word->text, count, count > 0 ? count / usage->rows.total : 0, {0}};

	if (usage->rows.total > 0 && follower->last.rows.total > 0)
		point.score =
			given_number(usage_difference(usage, &follower->last, false, word->term));
	return point;
}

void
visit_trends(TextGroups *groups, const Options *options, TrendVisitor *visit,
			 void *context)
{
	const Terms *all = text_groups_terms(groups, options);
	int32_t frames = groups->summaries.count;
	Follower follower = {
		all,
		options,
		measure_usage(all),
		{.terms = NEW_ARRAY(TermUsage, all->terms.count), .mass_scale = 1},
		NEW_ARRAY(bool, all->terms.count),
		NEW_ARRAY(double, all->terms.count)};

	for (int32_t frame = 0; frame < frames; frame++)
		choose_in_frame(&follower, groups->summaries.items[frame]);

	RankedTerms words = choose_terms(all, follower.strengths, INT32_MAX);

	if ((int64_t) words.count * frames > MAX_TREND_POINTS)
		host_fail(
			ERROR_LIMIT,
			format_string("trends cannot have more than %d rows", MAX_TREND_POINTS),
			format_string("There are %d words in %d frames.", words.count, frames),
			"Lower option \"max_words\", or use fewer frames.");
	follower.last.rows = (RowLengths){0};
	for (int32_t frame = 0; frame < frames; frame++)
	{
		Scope *scope = host_open_scope();
		Usage usage =
			measure_usage(apply_terms_to_group(all, groups->summaries.items[frame]));

		for (int32_t i = 0; i < words.count; i++)
		{
			TrendPoint point = point_of(&follower, &usage, frame, &words.items[i]);

			visit(context, &point);
			host_check_interrupts();
		}
		remember(&follower, &usage);
		host_close_scope(scope);
	}
}
