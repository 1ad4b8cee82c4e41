#include "layout/hierarchy/family.h"

#include <math.h>

#include "base/sort.h"

static bool
link_precedes(int32_t i, int32_t j, const void *links)
{
	const Link *a = (const Link *) links + i;
	const Link *b = (const Link *) links + j;

	if (a->position.is_given != b->position.is_given)
		return a->position.is_given;
	if (a->position.value != b->position.value)
		return a->position.value < b->position.value;
	return a->child != b->child ? a->child < b->child : a->parent < b->parent;
}

/* A link that is given twice counts once, at its first position. */
static void
add_links(const Graph *graph, const Links *links, Family *family)
{
	int32_t *order = ascending_indexes(links->count);
	bool *is_added = NEW_ARRAY(bool, 2 * graph->edge_count);

	sort_indexes(order, links->count, link_precedes, links->items);
	for (int32_t i = 0; i < links->count; i++)
	{
		Link link = links->items[order[i]];
		bool *added = &is_added[2 * graph_find_edge(graph, link.parent, link.child) +
								(link.parent < link.child)];

		host_check_interrupts_at((size_t) i);
		if (*added)
			continue;
		*added = true;
		APPEND(family->children[link.parent], link);
		APPEND(family->parents[link.child], link.parent);
	}
}

/* Each box that was never reached has a parent that was not, which leads into a cycle.
 */
static const char *
describe_cycle(const Task *task, const Family *family, const int32_t *waiting)
{
	int32_t *places = filled_indexes(family->count, -1);
	IndexList trail = {0};
	int32_t box = 0;

	while (waiting[box] == 0)
		box++;
	while (places[box] < 0)
	{
		const int32_t *parent = family->parents[box].items;

		places[box] = trail.count;
		APPEND(trail, box);
		while (waiting[*parent] == 0)
			parent++;
		box = *parent;
	}
	return format_string(
		"The edges form a cycle through %s.",
		list_words(task->words, trail.items + places[box], trail.count - places[box]));
}

const char *
create_family(const Task *task, const Links *links, Family *family)
{
	int32_t count = task->problem.count;
	int32_t *waiting = NEW_ARRAY(int32_t, count);
	int32_t reached = 0;

	*family = (Family){count, NEW_ARRAY(Links, count), NEW_ARRAY(IndexList, count),
					   NEW_ARRAY(int32_t, count)};
	add_links(task->problem.graph, links, family);
	for (int32_t box = 0; box < count; box++)
	{
		waiting[box] = family->parents[box].count;
		if (waiting[box] == 0)
			family->order[reached++] = box;
	}

	int32_t root_count = reached;

	for (int32_t next = 0; next < reached; next++)
	{
		const Links *children = &family->children[family->order[next]];

		for (int32_t i = 0; i < children->count; i++)
			if (--waiting[children->items[i].child] == 0)
				family->order[reached++] = children->items[i].child;
		host_check_interrupts();
	}
	if (reached < count)
		return describe_cycle(task, family, waiting);
	return root_count > 1
			   ? format_string("There are several roots: %s.",
							   list_words(task->words, family->order, root_count))
			   : NULL;
}

bool
obeys_positions(const Links *children)
{
	double reached = -INFINITY;

	for (int32_t i = 0; i < children->count; i++)
	{
		OptionalNumber position = children->items[i].position;

		if (position.is_given && position.value < reached)
			return false;
		reached = position.is_given ? position.value : reached;
	}
	return true;
}
