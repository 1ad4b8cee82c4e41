/*
 * A local search over partial colourings that are always valid: a vertex takes the
 * colour for which the fewest neighbours must lose theirs, and those wait for another
 * turn.
 */
#include "graph/acyclic_coloring.h"

#include "base/random.h"
#include "graph/traversal.h"

#define NO_COLOR (-1)

/* One step in this many takes any colour, to get out of a rut. */
#define RANDOM_STEP_ODDS 20

typedef struct Colorer
{
	const Graph *graph;
	int32_t *colors;
	int32_t *lost_colors; /* the one that each vertex last lost */
	int64_t *marks;
	int64_t mark;
	IndexList stack;
	IndexList conflicts;
} Colorer;

/* Marks the vertices of its colour in the tree that it forms with the other colour. */
static void
mark_tree(Colorer *colorer, int32_t start, int32_t other_color)
{
	int64_t visit = colorer->mark + 1 + colorer->colors[start];

	colorer->marks[start] = visit;
	APPEND(colorer->stack, start);
	while (colorer->stack.count > 0)
	{
		int32_t vertex = colorer->stack.items[--colorer->stack.count];
		int32_t wanted = colorer->colors[vertex] == other_color ? colorer->colors[start]
																: other_color;

		FOR_EACH_ARC (arc, colorer->graph, vertex)
		{
			if (colorer->colors[arc->to] != wanted || colorer->marks[arc->to] == visit)
				continue;
			colorer->marks[arc->to] = visit;
			APPEND(colorer->stack, arc->to);
		}
	}
}

/* Lists the neighbours that have the colour, or that would close a two-coloured cycle.
 */
static int32_t
find_conflicts(Colorer *colorer, int32_t vertex, int32_t color)
{
	int32_t unseen[ACYCLIC_COLORS] = {0};

	colorer->conflicts.count = 0;
	colorer->mark += ACYCLIC_COLORS;
	FOR_EACH_ARC (arc, colorer->graph, vertex)
		if (colorer->colors[arc->to] != NO_COLOR)
			unseen[colorer->colors[arc->to]]++;
	FOR_EACH_ARC (arc, colorer->graph, vertex)
	{
		int32_t own = colorer->colors[arc->to];

		if (own == NO_COLOR)
			continue;
		unseen[own]--;
		if (own == color || colorer->marks[arc->to] > colorer->mark)
			APPEND(colorer->conflicts, arc->to);
		else if (unseen[own] > 0)
			mark_tree(colorer, arc->to, color);
	}
	return colorer->conflicts.count;
}

static int32_t
choose_color(Colorer *colorer, int32_t vertex, Random *random)
{
	int32_t first = random_below(random, ACYCLIC_COLORS);
	int32_t best = first;
	int32_t fewest = INT32_MAX;

	for (int32_t i = 0; i < ACYCLIC_COLORS && fewest > 0; i++)
	{
		int32_t color = (first + i) % ACYCLIC_COLORS;
		int32_t conflicts = find_conflicts(colorer, vertex, color);

		if (conflicts < fewest &&
			(conflicts == 0 || color != colorer->lost_colors[vertex]))
		{
			best = color;
			fewest = conflicts;
		}
	}
	return fewest > 0 && random_below(random, RANDOM_STEP_ODDS) == 0 ? first : best;
}

int32_t *
find_acyclic_coloring(const Graph *graph, int32_t steps_per_vertex)
{
	int32_t count = graph->vertex_count;
	Colorer colorer = {.graph = graph,
					   filled_indexes(count, NO_COLOR),
					   filled_indexes(count, NO_COLOR),
					   NEW_ARRAY(int64_t, count)};
	const int32_t *order = root_forest(graph).order;
	int64_t steps = (int64_t) steps_per_vertex * count;
	IndexList waiting = {0};
	Random random = {0};

	for (int32_t i = count - 1; i >= 0; i--)
		APPEND(waiting, order[i]);
	for (; waiting.count > 0 && steps > 0; steps--)
	{
		int32_t vertex = waiting.items[--waiting.count];
		int32_t color = choose_color(&colorer, vertex, &random);

		find_conflicts(&colorer, vertex, color);
		for (int32_t i = 0; i < colorer.conflicts.count; i++)
		{
			int32_t loser = colorer.conflicts.items[i];

			colorer.lost_colors[loser] = colorer.colors[loser];
			colorer.colors[loser] = NO_COLOR;
			APPEND(waiting, loser);
		}
		colorer.colors[vertex] = color;
		host_check_interrupts();
	}
	return waiting.count == 0 ? colorer.colors : NULL;
}
