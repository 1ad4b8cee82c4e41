#include "text/themes/partition.h"

#include <math.h>

#include "base/elementary.h"
#include "text/themes/tuning.h"

/* So many rows of the whole corpus are added to those of a word, against chance. */
#define PRIOR_ROWS 2

/* What chance adds to a divergence, for each group and over the word's rows. */
#define CHANCE_DIVERGENCE 0.35

/*
 * A theme's centre is the root of the sum of its rows.  Without the root, its one
 * commonest word would decide.
 */
typedef struct Centres
{
	int32_t count;
	float *sums;
	float *roots;
	double squares[MAX_THEMES]; /* of the length of each */
} Centres;

int32_t *
count_members(const Partition *partition)
{
	int32_t *sizes = NEW_ARRAY(int32_t, partition->count);

	for (int32_t row = 0; row < partition->vectors->rows.count; row++)
		if (partition->themes[row] != NO_THEME)
			sizes[partition->themes[row]]++;
	return sizes;
}

IndexList
members_of(const Partition *partition, int32_t theme)
{
	IndexList members = {0};

	for (int32_t row = 0; row < partition->vectors->rows.count; row++)
		if (partition->themes[row] == theme)
			APPEND(members, row);
	return members;
}

float *
sum_members(const Partition *partition)
{
	const Vectors *vectors = partition->vectors;
	float *sums = NEW_ARRAY(float, vectors->features.count * partition->count);

	for (int32_t row = 0; row < vectors->rows.count; row++)
	{
		if (partition->themes[row] == NO_THEME)
			continue;
		FOR_EACH_COMPONENT (component, &vectors->rows.items[row])
			sums[component->feature * partition->count + partition->themes[row]] +=
				component->value;
		host_check_interrupts();
	}
	return sums;
}

void
dissolve_theme(Partition *partition, int32_t theme, int32_t heir)
{
	for (int32_t row = 0; row < partition->vectors->rows.count; row++)
	{
		int32_t own = partition->themes[row] == theme ? heir : partition->themes[row];

		partition->themes[row] = own - (own > theme);
	}
	partition->count--;
}

static Centres
find_centres(const Partition *partition)
{
	int32_t cells = partition->vectors->features.count * partition->count;
	Centres centres = {
		.count = partition->count, sum_members(partition), NEW_ARRAY(float, cells)};

	for (int32_t first = 0; first < cells; first += centres.count)
	{
		for (int32_t theme = 0; theme < centres.count; theme++)
		{
			centres.roots[first + theme] = sqrtf(centres.sums[first + theme]);
			centres.squares[theme] += centres.sums[first + theme];
		}
	}
	return centres;
}

/* A long row would always fit its theme best if it were part of the centre. */
static double
cosine_without_itself(const Centres *centres, const Vector *vector, int32_t theme)
{
	double squares = centres->squares[theme];
	float product = 0;

	FOR_EACH_COMPONENT (component, vector)
	{
		float rest = centres->sums[component->feature * centres->count + theme] -
					 component->value;

		product += component->value * sqrtf(MAX(rest, 0));
		squares -= component->value;
	}
	return product / sqrt(MAX(squares, 1));
}

/* Returns the best theme's cosine, and writes the theme. */
static double
find_nearest(const Centres *centres, const Vector *vector, int32_t own,
			 int32_t *nearest)
{
	float products[MAX_THEMES];
	double best = 0;

	memset(products, 0, (size_t) centres->count * sizeof(float));
	FOR_EACH_COMPONENT (component, vector)
	{
		const float *roots = centres->roots + component->feature * centres->count;

		for (int32_t theme = 0; theme < centres->count; theme++)
			products[theme] += component->value * roots[theme];
	}
	*nearest = NO_THEME;
	for (int32_t theme = 0; theme < centres->count; theme++)
	{
		double cosine = theme == own
							? cosine_without_itself(centres, vector, theme)
							: products[theme] / sqrt(MAX(centres->squares[theme], 1));

		if (cosine > best)
		{
			best = cosine;
			*nearest = theme;
		}
	}
	return best;
}

/* Returns how many rows have moved. */
static int32_t
reassign_once(Partition *partition)
{
	const Vectors *vectors = partition->vectors;
	Centres centres = find_centres(partition);
	double *cosines = NEW_ARRAY(double, vectors->rows.count);
	double sums[MAX_THEMES] = {0};
	int32_t sizes[MAX_THEMES] = {0};
	const int32_t *before = COPY_ARRAY(int32_t, partition->themes, vectors->rows.count);
	int32_t moved = 0;

	for (int32_t row = 0; row < vectors->rows.count; row++)
	{
		int32_t own = partition->themes[row];

		cosines[row] = find_nearest(&centres, &vectors->rows.items[row], own,
									&partition->themes[row]);
		if (own != NO_THEME && own == partition->themes[row])
		{
			sums[own] += cosines[row];
			sizes[own]++;
		}
		host_check_interrupts();
	}
	for (int32_t row = 0; row < vectors->rows.count; row++)
	{
		int32_t theme = partition->themes[row];

		if (partition->pins[row] != NO_THEME ||
			(theme != NO_THEME && cosines[row] * sizes[theme] < MIN_FIT * sums[theme]))
			partition->themes[row] = partition->pins[row];
		moved += partition->themes[row] != before[row];
	}
	return moved;
}

void
reassign_rows(Partition *partition, int32_t rounds)
{
	for (int32_t round = 0; round < rounds; round++)
	{
		Scope *scope = host_open_scope();
		int32_t moved = reassign_once(partition);

		host_close_scope(scope);
		if (moved <= SETTLED_SHARE * partition->vectors->rows.count)
			return;
	}
}

/*
 * How far the themes of a word's rows diverge from those of all words, after Kullback
 * and Leibler, less most of what chance would give.
 */
static double
telling_of(const int32_t *rows, const double *shares, int32_t count)
{
	double total = PRIOR_ROWS;
	double divergence = 0;

	for (int32_t i = 0; i < count; i++)
		total += rows[i];

	double log_of_unseen = portable_log(PRIOR_ROWS / total);

	for (int32_t i = 0; i < count; i++)
	{
		double share = (rows[i] + PRIOR_ROWS * shares[i]) / total;

		divergence += share * (rows[i] > 0 ? portable_logf((float) (share / shares[i]))
										   : log_of_unseen);
	}
	return MAX(
		MAX(divergence - CHANCE_DIVERGENCE * (count - 1) / total, divergence / 5),
		1e-6);
}

void
reweigh_features(Partition *partition)
{
	Vectors *vectors = partition->vectors;

	/* The rows with no theme are the first group. */
	int32_t count = partition->count + 1;
	int32_t *rows = NEW_ARRAY(int32_t, vectors->features.count * count);
	double shares[MAX_THEMES + 1] = {0};
	double total = 0;

	for (int32_t row = 0; row < vectors->rows.count; row++)
	{
		int32_t group = partition->themes[row] - NO_THEME;

		FOR_EACH_COMPONENT (component, &vectors->rows.items[row])
			rows[component->feature * count + group]++;
		shares[group] += vectors->rows.items[row].count;
		total += vectors->rows.items[row].count;
	}
	for (int32_t group = 0; group < count; group++)
		shares[group] /= total;
	for (int32_t i = 0; i < vectors->features.count; i++)
	{
		Feature *feature = &vectors->features.items[i];

		feature->weight =
			feature->idf *
			portable_pow(telling_of(rows + i * count, shares, count), TELLING_POWER);
		host_check_interrupts();
	}
	host_free(rows);
	apply_weights(vectors);
}
