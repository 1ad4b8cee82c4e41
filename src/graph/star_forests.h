/*
 * Partitions the edges of a sparse graph into forests of stars.
 */
#ifndef CROWN_GRAPH_STAR_FORESTS_H
#define CROWN_GRAPH_STAR_FORESTS_H

#include "graph/graph.h"

#define MAX_STAR_FORESTS 6

/* centres[f][v] is the centre of the star in forest f of which v is a leaf, or
 * NO_VERTEX. */
typedef struct StarForests
{
	int32_t count;
	int32_t *centres[MAX_STAR_FORESTS];
} StarForests;

/*
 * A forest gives two.  Another planar graph gives five, or six if no acyclic colouring
 * is found in so many steps per vertex.
 */
extern StarForests partition_into_stars(const Graph *planar, int32_t coloring_steps);

/* Three, for the edges from each v to targets[v], which is another vertex or NO_VERTEX.
 */
extern StarForests partition_links(const int32_t *targets, int32_t vertex_count);

#endif
