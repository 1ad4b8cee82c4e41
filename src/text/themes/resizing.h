/*
 * Makes more themes or fewer.  Those that the user has named stay as they are.
 */
#ifndef CROWN_THEMES_RESIZING_H
#define CROWN_THEMES_RESIZING_H

#include "text/themes/partition.h"

/* Joins the two that lose least by it, until there are so many. */
extern void merge_themes(Partition *partition, int32_t count);

/*
 * Splits the one that gains most, until there are so many.  Unless it is forced, a
 * theme is split only if it gains much, and there is evidence for both halves.
 */
extern void split_themes(Partition *partition, int32_t count, bool is_forced);

#endif
