#include "text/themes/evidence.h"

#include <math.h>

#include "base/elementary.h"
#include "base/sort.h"
#include "text/themes/tuning.h"

/* Any words meet more often in long rows, so only rows of like length are compared. */
#define STRATA 36
#define STRATUM_GROWTH 1.25

#define NO_GROUP (-1)

double
strength_of_mark(int32_t own_with, int32_t own, int32_t all_with, int32_t all)
{
	if (own_with == 0)
		return 0;

	double inside = (double) own_with / own;
	double outside = (all_with - own_with + 0.5) / (all - own + 1);

	return inside >= MIN_MARK_RATIO * outside ? inside * portable_log(inside / outside)
											  : 0;
}

/* By feature: the group that has it among its best marks, or NO_GROUP. */
static int32_t *
find_owners(const Vectors *vectors, const IndexList *groups, int32_t count)
{
	int32_t feature_count = vectors->features.count;
	int32_t *with = NEW_ARRAY(int32_t, feature_count * (count + 1));
	int32_t *all_with = with + feature_count * count;
	int32_t *owners = filled_indexes(feature_count, NO_GROUP);
	double *strengths = NEW_ARRAY(double, feature_count);
	int32_t *taken = NEW_ARRAY(int32_t, count);
	int32_t all = 0;

	for (int32_t group = 0; group < count; all += groups[group++].count)
	{
		for (int32_t i = 0; i < groups[group].count; i++)
		{
			FOR_EACH_COMPONENT (component, &vectors->rows.items[groups[group].items[i]])
			{
				with[group * feature_count + component->feature]++;
				all_with[component->feature]++;
			}
		}
	}
	for (int32_t cell = 0; cell < feature_count * count; cell++)
	{
		int32_t feature = cell % feature_count;
		double strength = strength_of_mark(
			with[cell], groups[cell / feature_count].count, all_with[feature], all);

		owners[feature] =
			strength > strengths[feature] ? cell / feature_count : owners[feature];
		strengths[feature] = MAX(strengths[feature], strength);
		host_check_interrupts_at((size_t) cell);
	}

	const int32_t *order = order_by_falling(strengths, feature_count);

	for (int32_t i = 0; i < feature_count; i++)
		if (owners[order[i]] != NO_GROUP && taken[owners[order[i]]]++ >= TESTED_WORDS)
			owners[order[i]] = NO_GROUP;
	return owners;
}

static IndexList *
stratify(const Vectors *vectors, const IndexList *rows)
{
	IndexList *strata = NEW_ARRAY(IndexList, STRATA);

	for (int32_t i = 0; i < rows->count; i++)
	{
		double stratum = portable_log(vectors->rows.items[rows->items[i]].count) /
						 portable_log(STRATUM_GROWTH);

		APPEND(strata[MIN((int32_t) stratum, STRATA - 1)], rows->items[i]);
	}
	return strata;
}

/* By chance, each word would be in as many of the rows, but in any of them. */
static void
add_stratum(const Vectors *vectors, const IndexList *rows, const int32_t *owners,
			Testimony *evidence, int32_t count)
{
	int32_t *with = NEW_ARRAY(int32_t, vectors->features.count);
	int32_t *last_rows = filled_indexes(count, -1);

	for (int32_t i = 0; i < rows->count; i++)
	{
		FOR_EACH_COMPONENT (component, &vectors->rows.items[rows->items[i]])
		{
			int32_t group = owners[component->feature];

			if (group == NO_GROUP)
				continue;
			with[component->feature]++;
			evidence[group].shortfall -= last_rows[group] != i;
			last_rows[group] = i;
		}
	}

	double *chances =
		NEW_ARRAY(double, count); /* that a row has any of a group's words */
	double *occurrences = NEW_ARRAY(double, count);

	for (int32_t feature = 0; feature < vectors->features.count; feature++)
	{
		if (with[feature] == 0)
			continue;
		chances[owners[feature]] +=
			(1 - chances[owners[feature]]) * with[feature] / rows->count;
		occurrences[owners[feature]] += with[feature];
	}
	for (int32_t group = 0; group < count; group++)
	{
		double expected = chances[group] * rows->count;

		evidence[group].shortfall += expected;
		evidence[group].variance +=
			MIN(occurrences[group] - expected, expected * (1 - chances[group]));
	}
	host_free(with);
}

Testimony *
gather_evidence(const Vectors *vectors, const IndexList *groups, int32_t count,
				const IndexList *other_rows)
{
	Testimony *evidence = NEW_ARRAY(Testimony, count);
	Scope *scope = host_open_scope();
	const int32_t *owners = find_owners(vectors, groups, count);
	const IndexList *strata = stratify(vectors, other_rows);

	for (int stratum = 0; stratum < STRATA; stratum++)
	{
		if (strata[stratum].count > 1)
			add_stratum(vectors, &strata[stratum], owners, evidence, count);
		host_check_interrupts();
	}
	host_close_scope(scope);
	return evidence;
}

/* In standard deviations, by the deviance of a Poisson count, which allows for its
 * skew. */
static double
score_of(Testimony evidence)
{
	double observed = evidence.variance + evidence.shortfall;

	if (evidence.shortfall <= 0 || evidence.variance <= 0)
		return 0;
	return sqrt(2 * MAX(0, observed * portable_log(observed / evidence.variance) -
							   evidence.shortfall));
}

bool
shows_themes(const Testimony *evidence, int32_t count)
{
	Testimony all = {0, 0};
	Testimony best = {0, 0};

	for (int32_t i = 0; i < count; i++)
	{
		all = (Testimony){all.shortfall + evidence[i].shortfall,
						  all.variance + evidence[i].variance};
		best = score_of(evidence[i]) > score_of(best) ? evidence[i] : best;
	}

	Testimony rest = {all.shortfall - best.shortfall, all.variance - best.variance};

	return score_of(all) >= MAX(MIN_SCORE_OF_ALL, MIN_MEAN_SCORE * sqrt(count)) &&
		   score_of(rest) >= MIN_SCORE_OF_REST &&
		   all.shortfall >= MIN_EFFECT * all.variance;
}

/* The likelihood of a usual theme is less than an eighth of that of chance. */
bool
shows_noise(Testimony evidence)
{
	double observed = evidence.variance + evidence.shortfall;

	return score_of(evidence) < MIN_SCORE_OF_ALL &&
		   observed * portable_log(1 + USUAL_EFFECT) -
				   USUAL_EFFECT * evidence.variance <
			   portable_log(1.0 / 8);
}
