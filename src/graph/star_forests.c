#include "graph/star_forests.h"

#include "graph/acyclic_coloring.h"
#include "graph/arboricity.h"
#include "graph/traversal.h"

#define LINK_COLORS 3
#define UNSEEN (-1)
#define ON_PATH (-2)

static StarForests
create_forests(int32_t count, int32_t vertex_count)
{
	StarForests stars = {.count = count};

	for (int32_t i = 0; i < count; i++)
		stars.centres[i] = filled_indexes(vertex_count, NO_VERTEX);
	return stars;
}

/* The centres of one star forest are at even depths, and those of the other at odd
 * ones. */
static void
split_forest(const Graph *forest, int32_t **centres)
{
	RootedForest rooted = root_forest(forest);

	for (int32_t v = 0; v < forest->vertex_count; v++)
		centres[rooted.depths[v] % 2][v] = rooted.parents[v];
}

/* Hakimi, Mitchem and Schmeichel (1996): an edge gets the colour of its parent. */
static StarForests
split_by_colors(const Graph *graph, const int32_t *colors)
{
	StarForests stars = create_forests(ACYCLIC_COLORS, graph->vertex_count);
	IndexList edges[1 << ACYCLIC_COLORS] = {0};

	for (int32_t i = 0; i < graph->edge_count; i++)
		APPEND(edges[1 << colors[graph->edges[i].u] | 1 << colors[graph->edges[i].v]],
			   i);
	for (size_t pair = 0; pair < LENGTH_OF(edges); pair++)
	{
		if (edges[pair].count == 0)
			continue;

		const int32_t *parents =
			root_forest(graph_with_edges(graph, &edges[pair])).parents;

		for (int32_t v = 0; v < graph->vertex_count; v++)
			if (parents[v] != NO_VERTEX)
				stars.centres[colors[parents[v]]][v] = parents[v];
	}
	return stars;
}

static StarForests
split_by_forests(const Graph *graph)
{
	StarForests stars = create_forests(2 * PLANAR_FORESTS, graph->vertex_count);
	const int32_t *forests = split_into_forests(graph);
	IndexList edges[PLANAR_FORESTS] = {0};

	for (int32_t i = 0; i < graph->edge_count; i++)
		APPEND(edges[forests[i]], i);
	for (int32_t forest = 0; forest < PLANAR_FORESTS; forest++)
		split_forest(graph_with_edges(graph, &edges[forest]),
					 &stars.centres[2 * forest]);
	return stars;
}

StarForests
partition_into_stars(const Graph *planar, int32_t coloring_steps)
{
	if (planar->edge_count + root_forest(planar).root_count == planar->vertex_count)
	{
		StarForests stars = create_forests(2, planar->vertex_count);

		split_forest(planar, stars.centres);
		return stars;
	}

	const int32_t *colors = find_acyclic_coloring(planar, coloring_steps);

	return colors ? split_by_colors(planar, colors) : split_by_forests(planar);
}

/*
 * No vertex gets its target's colour, so the links from one colour are a star forest.
 * Two colours alternate along each path, and the third closes a cycle.
 */
StarForests
partition_links(const int32_t *targets, int32_t vertex_count)
{
	StarForests stars = create_forests(LINK_COLORS, vertex_count);
	int32_t *colors = filled_indexes(vertex_count, UNSEEN);
	IndexList path = {0};

	for (int32_t start = 0; start < vertex_count; start++)
	{
		for (int32_t v = start; v != NO_VERTEX && colors[v] == UNSEEN; v = targets[v])
		{
			colors[v] = ON_PATH;
			APPEND(path, v);
		}
		while (path.count > 0)
		{
			int32_t v = path.items[--path.count];
			int32_t taken = targets[v] == NO_VERTEX ? 0 : colors[targets[v]];

			colors[v] = taken == ON_PATH ? 2 : taken == 0 ? 1 : 0;
			stars.centres[colors[v]][v] = targets[v];
		}
	}
	return stars;
}
