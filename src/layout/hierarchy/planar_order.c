/*
 * Two links do not cross if their parents and their children are in the same order.  So
 * the statements "a is left of b" fall into classes that are true or false together.
 * They are settled greedily, from the root down.
 */
#include "layout/hierarchy/planar_order.h"

#include "graph/disjoint_sets.h"

/* Of links on one level, summed over the levels. */
#define MAX_PAIRS 4000000

typedef struct Statements
{
	int32_t *firsts;  /* of each box: the first statement that it is left of another */
	int32_t *places;  /* of each box, among those of its level */
	int32_t *classes; /* of each statement */
	bool *is_true;    /* of each class */
	IndexList settled;
} Statements;

static int32_t
left_of(const Statements *statements, int32_t a, int32_t b)
{
	return find_set(statements->classes, statements->firsts[a] + statements->places[b]);
}

/* Returns the links that lead into each level, or NULL if the graph is unsuited. */
static Links *
links_by_level(const Family *family, int32_t *levels)
{
	Links *links = NEW_ARRAY(Links, family->count);
	int64_t pairs = 0;

	for (int32_t i = 0; i < family->count; i++)
	{
		int32_t level = levels[family->order[i]] + 1;
		const Links *children = &family->children[family->order[i]];

		for (int32_t c = 0; c < children->count; c++)
		{
			int32_t child = children->items[c].child;

			pairs += 2 * links[level].count + 1;
			if ((levels[child] != 0 && levels[child] != level) || pairs > MAX_PAIRS)
				return NULL;
			levels[child] = level;
			APPEND(links[level], children->items[c]);
		}
	}
	return links;
}

static Statements
create_statements(const int32_t *levels, int32_t count)
{
	Statements statements = {.firsts = NEW_ARRAY(int32_t, count),
							 NEW_ARRAY(int32_t, count)};
	int32_t *level_counts = NEW_ARRAY(int32_t, count);
	int32_t total = 0;

	for (int32_t box = 0; box < count; box++)
		statements.places[box] = level_counts[levels[box]]++;
	for (int32_t box = 0; box < count; box++)
	{
		statements.firsts[box] = total;
		total += level_counts[levels[box]];
	}
	statements.classes = ascending_indexes(total);
	statements.is_true = NEW_ARRAY(bool, total);
	return statements;
}

/* Returns false if a statement then equals its opposite. */
static bool
forbid_crossings(Statements *statements, const Links *links)
{
	for (const Link *a = links->items; a < links->items + links->count; a++)
	{
		for (const Link *b = links->items; b < a; b++)
		{
			if (a->parent == b->parent || a->child == b->child)
				continue;
			unite_sets(statements->classes, left_of(statements, a->parent, b->parent),
					   left_of(statements, a->child, b->child));
			unite_sets(statements->classes, left_of(statements, b->parent, a->parent),
					   left_of(statements, b->child, a->child));
			if (left_of(statements, a->child, b->child) ==
				left_of(statements, b->child, a->child))
				return false;
		}
		host_check_interrupts();
	}
	return true;
}

/* Returns false if the opposite is settled. */
static bool
put_left_of(Statements *statements, int32_t a, int32_t b)
{
	int32_t statement = left_of(statements, a, b);

	if (statements->is_true[left_of(statements, b, a)])
		return false;
	if (!statements->is_true[statement])
		APPEND(statements->settled, statement);
	statements->is_true[statement] = true;
	return true;
}

static bool
settle_positions(Statements *statements, const Links *children)
{
	for (const Link *a = children->items; a < children->items + children->count; a++)
	{
		statements->settled.count = 0;
		for (const Link *b = children->items; b < children->items + children->count;
			 b++)
			if (a->position.is_given && b->position.is_given &&
				a->position.value < b->position.value &&
				!put_left_of(statements, a->child, b->child))
				return false;
		host_check_interrupts();
	}
	return true;
}

/* Settles that one of the children is left of all others, or else nothing. */
static bool
put_first(Statements *statements, const Link *children, int32_t count, int32_t first)
{
	host_check_interrupts();
	statements->settled.count = 0;
	for (int32_t i = 0; i < count; i++)
	{
		if (i == first ||
			put_left_of(statements, children[first].child, children[i].child))
			continue;
		for (int32_t s = 0; s < statements->settled.count; s++)
			statements->is_true[statements->settled.items[s]] = false;
		return false;
	}
	return true;
}

/* Leaves the children alone if it runs into a dead end. */
static void
order_children(Statements *statements, Links *children)
{
	Link *ordered = COPY_ARRAY(Link, children->items, children->count);

	for (int32_t done = 0; done < children->count; done++)
	{
		int32_t left = children->count - done;
		int32_t first = 0;

		while (first < left && !put_first(statements, ordered + done, left, first))
			first++;
		if (first == left)
			return;
		for (; first > 0; first--)
			SWAP(Link, ordered[done + first], ordered[done + first - 1]);
	}
	for (int32_t i = 0; i < children->count; i++)
		children->items[i] = ordered[i];
}

static bool
settle_all(Family *family)
{
	int32_t *levels = NEW_ARRAY(int32_t, family->count);
	const Links *links = links_by_level(family, levels);

	if (!links)
		return true;

	Statements statements = create_statements(levels, family->count);

	for (int32_t level = 1; level < family->count && links[level].count > 0; level++)
		if (!forbid_crossings(&statements, &links[level]))
			return false;
	for (int32_t box = 0; box < family->count; box++)
		if (family->children[box].count > 1 &&
			!settle_positions(&statements, &family->children[box]))
			return false;
	for (int32_t i = 0; i < family->count; i++)
		if (family->children[family->order[i]].count > 1)
			order_children(&statements, &family->children[family->order[i]]);
	return true;
}

bool
seek_planar_order(Family *family)
{
	Scope *scope = host_open_scope();
	bool may_be_planar = settle_all(family);

	host_close_scope(scope);
	return may_be_planar;
}
