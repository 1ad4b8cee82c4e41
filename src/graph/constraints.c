/*
 * Bellman-Ford with Tarjan's subtree disassembly.  When a value is raised, those that
 * were raised on its account are out of date, and are not scanned until they are raised
 * again.  A cycle shows as soon as it closes.
 */
#include "graph/constraints.h"

#define NONE (-1)

/* The tree of who raised whom is a circular list in preorder.  Its root is node
 * "count". */
typedef struct Node
{
	int32_t first_constraint;
	int32_t raised_by;
	int32_t depth; /* NONE while it is out of the tree */
	int32_t next;
	int32_t previous;
	bool is_queued;
} Node;

static void
attach(Node *nodes, int32_t node, int32_t parent)
{
	nodes[node].raised_by = parent;
	nodes[node].depth = nodes[parent].depth + 1;
	nodes[node].next = nodes[parent].next;
	nodes[node].previous = parent;
	nodes[nodes[parent].next].previous = node;
	nodes[parent].next = node;
}

static void
detach_subtree(Node *nodes, int32_t node)
{
	int32_t after = nodes[node].next;

	for (; nodes[after].depth > nodes[node].depth; after = nodes[after].next)
		nodes[after].depth = NONE;
	nodes[nodes[node].previous].next = after;
	nodes[after].previous = nodes[node].previous;
	nodes[node].depth = NONE;
}

static bool
relax_all(const Constraints *constraints, const int32_t *order, int32_t count,
		  int64_t *values, int32_t *cycle, int32_t *cycle_length)
{
	Node *nodes = NEW_ARRAY(Node, count + 1);
	int32_t *next_constraints = NEW_ARRAY(int32_t, constraints->count);
	int32_t *queue = COPY_ARRAY(int32_t, order, count);

	nodes[count].next = nodes[count].previous = count;
	for (int32_t i = 0; i < count; i++)
	{
		nodes[i] = (Node){.first_constraint = NONE, .is_queued = true};
		attach(nodes, i, count);
	}
	for (int32_t i = 0; i < constraints->count; i++)
	{
		next_constraints[i] = nodes[constraints->items[i].from].first_constraint;
		nodes[constraints->items[i].from].first_constraint = i;
	}
	for (int64_t head = 0, tail = count; head < tail; head++)
	{
		int32_t from = queue[head % count];

		nodes[from].is_queued = false;
		for (int32_t i = nodes[from].first_constraint;
			 i != NONE && nodes[from].depth != NONE; i = next_constraints[i])
		{
			int32_t to = constraints->items[i].to;

			if (values[to] >= values[from] + constraints->items[i].gap)
				continue;
			values[to] = values[from] + constraints->items[i].gap;
			if (nodes[to].depth != NONE)
				detach_subtree(nodes, to);
			if (nodes[from].depth == NONE)
			{
				for (; from != to; from = nodes[from].raised_by)
					cycle[(*cycle_length)++] = from;
				cycle[(*cycle_length)++] = to;
				return false;
			}
			attach(nodes, to, from);
			if (!nodes[to].is_queued)
				queue[tail++ % count] = to;
			nodes[to].is_queued = true;
		}
		host_check_interrupts_at((size_t) head);
	}
	return true;
}

bool
raise_to_solution(const Constraints *constraints, const int32_t *order, int32_t count,
				  int64_t *values, IndexList *cycle)
{
	IndexList found = {NEW_ARRAY(int32_t, count), 0, count};
	Scope *scope = host_open_scope();
	bool is_solved =
		relax_all(constraints, order, count, values, found.items, &found.count);

	host_close_scope(scope);
	if (cycle)
		*cycle = found;
	else
		host_free(found.items);
	return is_solved;
}
