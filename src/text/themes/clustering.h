/*
 * Groups rows into themes.
 */
#ifndef CROWN_THEMES_CLUSTERING_H
#define CROWN_THEMES_CLUSTERING_H

#include "text/themes/partition.h"
#include "text/themes/seeds.h"

/*
 * Into so many, or for 0 into as many as there are.  Where the rows show no themes,
 * there are just the named ones, and else one at most.  It sets the vectors' weights.
 */
extern Partition cluster_rows(Vectors *vectors, const Seeds *seeds, int32_t wanted);

#endif
