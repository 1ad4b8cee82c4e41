/*
 * A horizontal line moves down, and keeps the boxes that it meets in their order.  At a
 * box's bottom, its children take its place.
 */
#include "base/heap.h"
#include "layout/hierarchy/drawing.h"

/* Entry 0 closes the circular list, and has no box. */
typedef struct Entry
{
	int32_t box; /* NO_VERTEX once it is removed */
	int32_t left;
	int32_t right;
} Entry;

typedef struct Sweep
{
	Drawing *drawing;
	LIST_OF(Entry) entries;
	int32_t *entry_counts; /* of each box: a child has one for each parent until they
							  merge */
	IndexList changed;     /* entries that have a new right neighbour */
	Heap endings;          /* entries by their depth */
} Sweep;

static void
insert_before(Sweep *sweep, int32_t right, int32_t box)
{
	int32_t left = sweep->entries.items[right].left;

	APPEND(sweep->entries, (Entry){box, left, right});
	sweep->entries.items[left].right = sweep->entries.items[right].left =
		sweep->entries.count - 1;
	sweep->entry_counts[box]++;
	APPEND(sweep->changed, left);
}

static void
remove_entry(Sweep *sweep, int32_t number)
{
	Entry *entry = &sweep->entries.items[number];

	sweep->entries.items[entry->left].right = entry->right;
	sweep->entries.items[entry->right].left = entry->left;
	sweep->entry_counts[entry->box]--;
	entry->box = NO_VERTEX;
	APPEND(sweep->changed, entry->left);
}

static void
replace_by_children(Sweep *sweep, int32_t entry)
{
	const Links *children =
		&sweep->drawing->family->children[sweep->entries.items[entry].box];

	for (int32_t i = 0; i < children->count; i++)
		insert_before(sweep, entry, children->items[i].child);
	remove_entry(sweep, entry);
	host_check_interrupts();
}

/* Merges each new child's entries, and returns false if they are not side by side. */
static bool
admit_entries(Sweep *sweep, int32_t first)
{
	Drawing *drawing = sweep->drawing;
	const Entry *entries = sweep->entries.items;

	for (int32_t i = first; i < sweep->entries.count; i++)
		if (entries[i].box == entries[entries[i].left].box)
			remove_entry(sweep, i);
	for (int32_t i = first; i < sweep->entries.count; i++)
	{
		int32_t box = entries[i].box;

		if (box == NO_VERTEX)
			continue;
		heap_push(&sweep->endings, (double) -drawing->boxes[box].bottom, i);
		if (sweep->entry_counts[box] == 1)
			continue;
		drawing->fault = FAULT_CROSSING;
		APPEND(drawing->culprits, box);
		for (int32_t p = 0; p < drawing->family->parents[box].count; p++)
			APPEND(drawing->culprits, drawing->family->parents[box].items[p]);
		return false;
	}
	return true;
}

static void
separate_new_neighbours(Sweep *sweep)
{
	for (int32_t i = 0; i < sweep->changed.count; i++)
	{
		Entry entry = sweep->entries.items[sweep->changed.items[i]];
		int32_t right = sweep->entries.items[entry.right].box;

		if (entry.box != NO_VERTEX && right != NO_VERTEX)
			APPEND(
				sweep->drawing->constraints,
				(Constraint){entry.box, right, sweep->drawing->sizes[entry.box].width});
	}
	sweep->changed.count = 0;
}

bool
find_separations(Drawing *drawing)
{
	Sweep sweep = {.drawing = drawing,
				   .entry_counts = NEW_ARRAY(int32_t, drawing->family->count)};

	APPEND(sweep.entries, (Entry){NO_VERTEX, 0, 0});
	insert_before(&sweep, 0, drawing->family->order[0]);
	for (int32_t first_new = 1; admit_entries(&sweep, first_new);)
	{
		separate_new_neighbours(&sweep);
		if (sweep.endings.count == 0)
			return true;
		first_new = sweep.entries.count;

		/* All that end at one height go together, or they would hold back each other's
		 * children. */
		for (double depth = sweep.endings.items[0].key;
			 sweep.endings.count > 0 && sweep.endings.items[0].key == depth;)
			replace_by_children(&sweep, heap_pop(&sweep.endings).item);
	}
	return false;
}
