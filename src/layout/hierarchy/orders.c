#include "layout/hierarchy/orders.h"

#include "base/sort.h"

#define BARYCENTRE_ROUNDS 8

bool
has_free_order(const Links *children)
{
	for (int32_t i = 1; i < children->count; i++)
	{
		OptionalNumber before = children->items[i - 1].position;
		OptionalNumber after = children->items[i].position;

		if (!before.is_given || !after.is_given || before.value == after.value)
			return true;
	}
	return false;
}

/* Leaves the children alone if that order would break their positions. */
static void
sort_children(Links *children, const double *keys)
{
	Scope *scope = host_open_scope();
	const int32_t *order = order_by_rising(keys, children->count);
	Links sorted = {0};

	for (int32_t i = 0; i < children->count; i++)
		APPEND(sorted, children->items[order[i]]);
	for (int32_t i = obeys_positions(&sorted) ? 0 : children->count;
		 i < children->count; i++)
		children->items[i] = sorted.items[i];
	host_close_scope(scope);
}

/* Only the two outer children can reach past their parent, so those should need the
 * room. */
static void
put_wide_outside(Family *family, const BoxSize *sizes, const bool *is_elastic,
				 double *keys)
{
	double *needs = NEW_ARRAY(double, family->count);

	for (int32_t i = family->count - 1; i >= 0; i--)
	{
		int32_t parent = family->order[i];
		Links *children = &family->children[parent];

		for (int32_t c = 0; c < children->count; c++)
			needs[parent] += keys[c] = needs[children->items[c].child];
		needs[parent] = MAX(needs[parent], (double) sizes[parent].width);
		if (is_elastic[parent] || !has_free_order(children))
			continue;
		sort_children(children, keys);
		for (int32_t c = 0; c < children->count; c++)
			keys[c] = c % 2 == 0 ? c : -c;
		sort_children(children, keys);
	}
}

/* Gives each box a stretch of its parents' in the unit interval, by the present orders.
 */
static void
spread_downward(const Family *family, double *middles, double *spans)
{
	for (int32_t box = 0; box < family->count; box++)
		middles[box] = spans[box] = 0;
	spans[family->order[0]] = 1;
	for (int32_t i = 0; i < family->count; i++)
	{
		int32_t parent = family->order[i];
		const Links *children = &family->children[parent];

		for (int32_t c = 0; c < children->count; c++)
		{
			int32_t child = children->items[c].child;

			middles[child] += (middles[parent] +
							   spans[parent] * ((c + 0.5) / children->count - 0.5)) /
							  family->parents[child].count;
			spans[child] += spans[parent] / children->count;
		}
	}
}

/* The barycentre heuristic of Sugiyama, Tagawa and Toda (1981). */
static void
untangle(Family *family, double *keys)
{
	double *middles = NEW_ARRAY(double, family->count);
	double *spans = NEW_ARRAY(double, family->count);

	for (int round = 0; round < BARYCENTRE_ROUNDS; round++)
	{
		spread_downward(family, middles, spans);
		for (int32_t i = family->count - 1; i >= 0; i--)
		{
			int32_t parent = family->order[i];
			Links *children = &family->children[parent];
			double sum = 0;

			for (int32_t c = 0; c < children->count; c++)
				sum += keys[c] = middles[children->items[c].child];
			if (children->count > 0)
				middles[parent] = sum / children->count;
			if (has_free_order(children))
				sort_children(children, keys);
			host_check_interrupts();
		}
	}
}

void
guess_orders(Family *family, const BoxSize *sizes, const bool *is_elastic)
{
	double *keys = NEW_ARRAY(double, family->count);
	bool is_tree = true;

	for (int32_t box = 0; box < family->count; box++)
		is_tree &= family->parents[box].count <= 1;
	put_wide_outside(family, sizes, is_elastic, keys);
	if (!is_tree)
		untangle(family, keys);
}

double
count_orders(const Family *family)
{
	double count = 1;

	for (int32_t box = 0; box < family->count; box++)
		for (int32_t i = has_free_order(&family->children[box])
							 ? family->children[box].count
							 : 0;
			 i > 1; i--)
			count *= i;
	return count;
}

/* The next permutation by the children's numbers.  Returns false if it starts over. */
static bool
next_permutation(Links *children)
{
	Link *items = children->items;
	int32_t tail = children->count - 1;

	while (tail > 0 && items[tail - 1].child > items[tail].child)
		tail--;
	for (int32_t i = tail, j = children->count - 1; i < j; i++, j--)
		SWAP(Link, items[i], items[j]);
	if (tail == 0)
		return false;

	int32_t larger = tail;

	while (items[larger].child < items[tail - 1].child)
		larger++;
	SWAP(Link, items[tail - 1], items[larger]);
	return true;
}

void
next_orders(Family *family, const IndexList *free_parents, bool *is_allowed)
{
	bool has_stepped = false;

	*is_allowed = true;
	for (int32_t i = 0; i < free_parents->count; i++)
	{
		Links *children = &family->children[free_parents->items[i]];

		has_stepped = has_stepped || next_permutation(children);
		*is_allowed &= obeys_positions(children);
	}
}

static void
move_child(Links *children, int32_t from, int32_t to)
{
	for (int32_t step = from < to ? 1 : -1; from != to; from += step)
		SWAP(Link, children->items[from], children->items[from + step]);
}

void
shuffle_children(Links *children, Random *random)
{
	int32_t from = random_below(random, children->count);
	int32_t to =
		(from + 1 + random_below(random, children->count - 1)) % children->count;

	move_child(children, from, to);
	if (!obeys_positions(children))
		move_child(children, to, from);
}
