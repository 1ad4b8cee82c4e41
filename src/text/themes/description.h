/*
 * The words that mark each theme, and its name.
 */
#ifndef CROWN_THEMES_DESCRIPTION_H
#define CROWN_THEMES_DESCRIPTION_H

#include "text/analysis/ranking.h"
#include "text/themes/partition.h"

/* Up to so many for each theme, the best first.  No word marks two.  The weight is
 * strength_of_mark(). */
extern RankedTerms *find_marks(const Terms *terms, const Partition *partition,
							   int32_t limit);

/* Its best marks, each with the word that mostly goes with it in these rows. */
extern const char *name_theme(const Sample *sample, const Vectors *vectors,
							  const IndexList *rows, const RankedTerms *marks);

#endif
