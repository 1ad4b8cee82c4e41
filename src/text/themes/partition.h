/*
 * Rows in themes, and the steps that improve them: spherical k-means (Dhillon and
 * Modha, 2001), and weights for the words by what they tell about a row's theme.
 */
#ifndef CROWN_THEMES_PARTITION_H
#define CROWN_THEMES_PARTITION_H

#include "text/themes/model.h"
#include "text/themes/vectors.h"

/* The first themes are those that the user has named. */
typedef struct Partition
{
	Vectors *vectors;
	int32_t count;
	int32_t named_count;
	int32_t *themes;     /* by row, or NO_THEME */
	const int32_t *pins; /* by row: the named theme that it must have, or NO_THEME */
} Partition;

extern int32_t *count_members(const Partition *partition);
extern IndexList members_of(const Partition *partition, int32_t theme);

/* The sums of the themes' rows.  That of a feature is at feature * count + theme. */
extern float *sum_members(const Partition *partition);

/* Its rows go to another theme or to none, and later themes move up. */
extern void dissolve_theme(Partition *partition, int32_t theme, int32_t heir);

/* Each round gives each row the theme that fits it best, if any fits. */
extern void reassign_rows(Partition *partition, int32_t rounds);

extern void reweigh_features(Partition *partition);

#endif
