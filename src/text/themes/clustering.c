/*
 * The communities of a graph of like rows give the first themes, and k-means refines
 * them.  They show which words matter, and with those weights it is all done again.
 */
#include "text/themes/clustering.h"

#include "base/sort.h"
#include "graph/communities.h"
#include "text/themes/evidence.h"
#include "text/themes/neighbours.h"
#include "text/themes/resizing.h"
#include "text/themes/tuning.h"

/* The candidates are in the order of their hashes, so any run of them is a random
 * sample. */
static IndexList
rows_for_graph(const Vectors *vectors, const IndexList *candidates, int32_t round)
{
	IndexList rows = {0};
	int32_t words = 0;

	while (rows.count < MIN(candidates->count, GRAPH_ROWS) && words < GRAPH_WORDS)
	{
		int32_t row =
			candidates->items[(round * GRAPH_ROWS + rows.count) % candidates->count];

		APPEND(rows, row);
		words += MIN(vectors->rows.items[row].count, GRAPH_WORDS / MIN_GRAPH_ROWS);
	}
	return rows;
}

static double
smallest_theme(int32_t rows)
{
	return MAX(MIN_FEATURE_ROWS, MIN_THEME_SHARE * rows);
}

/* The named theme that most of a community's rows in such themes have, if they are
 * many. */
static int32_t
find_claimant(const Partition *partition, const IndexList *rows,
			  const int32_t *communities, int32_t community)
{
	int32_t inside[MAX_THEMES] = {0};
	int32_t all[MAX_THEMES] = {0};
	int32_t size = 0;
	int32_t best = 0;

	for (int32_t i = 0; i < rows->count; i++)
	{
		int32_t theme = partition->themes[rows->items[i]];

		size += communities[i] == community;
		if (theme == NO_THEME || theme >= partition->named_count)
			continue;
		all[theme]++;
		inside[theme] += communities[i] == community;
		best = inside[theme] > inside[best] ? theme : best;
	}
	return inside[best] >=
				   (2 * inside[best] > all[best] ? HOME_CLAIM : OTHER_CLAIM) * size
			   ? best
			   : NO_THEME;
}

static void
start_from_communities(Partition *partition, const IndexList *candidates, int32_t round)
{
	Scope *scope = host_open_scope();
	IndexList rows = rows_for_graph(partition->vectors, candidates, round);
	int32_t *communities = NEW_ARRAY(int32_t, rows.count);
	double *sizes = NEW_ARRAY(double, rows.count);
	int32_t *themes = filled_indexes(rows.count, NO_THEME);

	find_communities_by_all_edges(join_neighbours(partition->vectors, &rows),
								  communities);
	for (int32_t i = 0; i < rows.count; i++)
		sizes[communities[i]]++;

	const int32_t *order = order_by_falling(sizes, rows.count);

	/* Where all are small, they are kept to be merged. */
	double least = MIN(smallest_theme(rows.count),
					   rows.count > 0 ? MAX(MIN_FEATURE_ROWS, sizes[order[0]] / 2) : 0);

	partition->count = partition->named_count;
	for (int32_t i = 0; i < rows.count && sizes[order[i]] >= least; i++)
	{
		themes[order[i]] = find_claimant(partition, &rows, communities, order[i]);
		if (themes[order[i]] == NO_THEME && partition->count < MAX_THEMES)
			themes[order[i]] = partition->count++;
	}
	copy_bytes(partition->themes, partition->pins,
			   (size_t) partition->vectors->rows.count * sizeof(int32_t));
	for (int32_t i = 0; i < rows.count; i++)
		if (partition->pins[rows.items[i]] == NO_THEME)
			partition->themes[rows.items[i]] = themes[communities[i]];
	host_close_scope(scope);
}

static void
refine(Partition *partition)
{
	reassign_rows(partition, REASSIGNMENTS);
	reweigh_features(partition);
}

/*
 * Finds themes in the first half of the rows, and tests them on the second.  Returns
 * the rows of those that are not just noise, or none if there are no themes.
 */
static IndexList
run_trial(Vectors *vectors)
{
	int32_t count = vectors->rows.count;
	Vectors half = *vectors;
	Partition trial = {.vectors = &half,
					   .themes = filled_indexes(count, NO_THEME),
					   filled_indexes(count, NO_THEME)};
	IndexList first = {.items = ascending_indexes(count),
					   (int32_t) (count * LEARNING_SHARE)};
	IndexList second = {.items = first.items + first.count, count - first.count};
	IndexList groups[MAX_THEMES];
	IndexList kept = {0};

	half.rows.count = first.count;
	start_from_communities(&trial, &first, 0);
	reassign_rows(&trial, REASSIGNMENTS);
	for (int32_t theme = 0; theme < trial.count; theme++)
		groups[theme] = members_of(&trial, theme);

	const Testimony *evidence = gather_evidence(vectors, groups, trial.count, &second);
	bool is_noise[MAX_THEMES];

	if (!shows_themes(evidence, trial.count))
		return kept;
	trial.vectors = vectors;
	refine(&trial);
	for (int32_t theme = 0; theme < trial.count; theme++)
		is_noise[theme] = shows_noise(evidence[theme]);
	for (int32_t row = 0; row < count; row++)
		if (trial.themes[row] == NO_THEME || !is_noise[trial.themes[row]])
			APPEND(kept, row);
	return kept;
}

/* Rows that only lack the words of other themes are alike too, but are about nothing.
 */
static bool
has_own_words(const Vectors *vectors, const IndexList *rows)
{
	int32_t *with = NEW_ARRAY(int32_t, vectors->features.count);
	double others = vectors->rows.count - rows->count + 1;
	double all = 0;
	double own = 0;
	int32_t most = 0;

	for (int32_t i = 0; i < rows->count; i++)
		FOR_EACH_COMPONENT (component, &vectors->rows.items[rows->items[i]])
			with[component->feature]++;
	for (int32_t i = 0; i < vectors->features.count; i++)
	{
		all += with[i];
		if (with[i] * others >= OWN_WORD_RATIO *
									(vectors->features.items[i].rows - with[i] + 0.5) *
									rows->count)
		{
			own += with[i];
			most = MAX(most, with[i]);
		}
	}
	host_free(with);
	return own >= MIN_OWN_SHARE * all || most >= MIN_OWN_COVERAGE * rows->count;
}

static void
dissolve_weak_themes(Partition *partition)
{
	for (int32_t theme = partition->count - 1; theme >= partition->named_count; theme--)
	{
		IndexList rows = members_of(partition, theme);

		if (rows.count < smallest_theme(partition->vectors->rows.count) ||
			!has_own_words(partition->vectors, &rows))
			dissolve_theme(partition, theme, NO_THEME);
		host_check_interrupts();
	}
}

Partition
cluster_rows(Vectors *vectors, const Seeds *seeds, int32_t wanted)
{
	const int32_t *pins = pin_rows(seeds, vectors);
	int32_t named = seeds->names.count;
	Partition partition = {vectors, named, named,
						   COPY_ARRAY(int32_t, pins, vectors->rows.count), pins};
	int32_t most =
		wanted > 0 ? wanted
				   : CLAMP(named + MAX_FOUND_THEMES / 2, MAX_FOUND_THEMES, MAX_THEMES);
	IndexList candidates = run_trial(vectors);

	if (candidates.count == 0)
	{
		if (named > 0)
			reweigh_features(&partition);
		return partition;
	}
	for (int32_t round = 1; round <= GRAPH_ROUNDS; round++)
	{
		start_from_communities(&partition, &candidates, round);
		refine(&partition);
	}
	merge_themes(&partition, most);
	split_themes(&partition, most, wanted > 0);
	refine(&partition);
	reassign_rows(&partition, 2);
	if (wanted == 0)
		dissolve_weak_themes(&partition);
	return partition;
}
