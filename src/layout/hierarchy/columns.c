/*
 * The x of the boxes, from difference constraints: boxes side by side keep their order,
 * and a child shares a stretch with each parent.
 */
#include <string.h>

#include "layout/hierarchy/drawing.h"

#define CENTRING_PASSES 6

/* The stretch is the first of these shares of the narrower box that leaves a solution.
 */
static const double contact_shares[] = {0.5, 0.25, NARROW_CONTACT_SHARE, 0.01, 1e-4, 0};

typedef struct Columns
{
	Drawing *drawing;
	Coordinate *lefts;
	Coordinate max_right;      /* if it is not 0, all boxes lie between 0 and this */
	IndexList *constraints_of; /* each box */
	bool *is_moving;
} Columns;

/*
 * Rounding must neither cost a contact of just min_contact, nor turn a point into a
 * contact.  It adds less than a unit for each box.
 */
Coordinate
shared_stretch(const Drawing *drawing, int32_t parent, int32_t child, double share)
{
	Coordinate narrower =
		MIN(drawing->sizes[parent].width, drawing->sizes[child].width);
	Coordinate above_point = CLAMP(drawing->slack, 1, drawing->family->count);
	Coordinate wanted =
		share > 0 ? MAX((Coordinate) (share * (double) narrower), drawing->min_contact)
				  : drawing->min_contact - drawing->contact_slack;

	return MAX(wanted, above_point);
}

/* Replaces the constraints that follow the separations by those of the contacts. */
static void
require_contacts(Drawing *drawing, double contact_share)
{
	drawing->constraints.count = drawing->separation_count;
	for (int32_t parent = 0; parent < drawing->family->count; parent++)
	{
		for (int32_t i = 0; i < drawing->family->children[parent].count; i++)
		{
			int32_t child = drawing->family->children[parent].items[i].child;
			Coordinate shared = shared_stretch(drawing, parent, child, contact_share);

			APPEND(drawing->constraints,
				   (Constraint){parent, child, shared - drawing->sizes[child].width});
			APPEND(drawing->constraints,
				   (Constraint){child, parent, shared - drawing->sizes[parent].width});
		}
	}
}

static bool
push_right(const Drawing *drawing, Coordinate *lefts, IndexList *cycle)
{
	return raise_to_solution(&drawing->constraints, drawing->family->order,
							 drawing->family->count, lefts, cycle);
}

static void
mirror(Drawing *drawing, Coordinate *lefts)
{
	for (int32_t i = 0; i < drawing->constraints.count; i++)
		SWAP(int32_t, drawing->constraints.items[i].from,
			 drawing->constraints.items[i].to);
	for (int32_t box = 0; box < drawing->family->count; box++)
		lefts[box] = -lefts[box];
}

/* For constraints that have a solution. */
static void
push_left(Drawing *drawing, Coordinate *lefts)
{
	mirror(drawing, lefts);
	push_right(drawing, lefts, NULL);
	mirror(drawing, lefts);
}

bool
has_columns(Drawing *drawing)
{
	drawing->separation_count = drawing->constraints.count;
	drawing->fault = FAULT_WIDTHS;
	require_contacts(drawing, 0);
	return push_right(drawing, NEW_ARRAY(Coordinate, drawing->family->count),
					  &drawing->culprits);
}

/* Children side by side under the middle of their parent, or between those of several.
 */
static Coordinate *
ideal_lefts(const Drawing *drawing)
{
	const Family *family = drawing->family;
	Coordinate *lefts = NEW_ARRAY(Coordinate, family->count);

	for (int32_t i = 0; i < family->count; i++)
	{
		int32_t parent = family->order[i];
		const Links *children = &family->children[parent];
		Coordinate spare = drawing->sizes[parent].width;

		lefts[parent] /= MAX(family->parents[parent].count, 1);
		for (int32_t c = 0; c < children->count; c++)
			spare -= drawing->sizes[children->items[c].child].width;

		Coordinate left = lefts[parent] + spare / 2;

		for (int32_t c = 0; c < children->count; c++)
		{
			lefts[children->items[c].child] += left;
			left += drawing->sizes[children->items[c].child].width;
		}
	}
	return lefts;
}

/* Returns false if there is no solution.  The mean of two solutions is one too. */
static bool
solve_near_ideal(Columns *columns)
{
	Drawing *drawing = columns->drawing;
	int32_t count = drawing->family->count;
	bool is_narrowest = drawing->problem->options->minimize_area;
	Coordinate *rightward =
		is_narrowest ? NEW_ARRAY(Coordinate, count) : ideal_lefts(drawing);

	memcpy(columns->lefts, rightward, (size_t) count * sizeof(Coordinate));
	if (!push_right(drawing, rightward, NULL))
	{
		host_free(rightward);
		return false;
	}
	for (int32_t box = 0; box < count && is_narrowest; box++)
		columns->max_right =
			MAX(columns->max_right, rightward[box] + drawing->sizes[box].width);
	for (int32_t box = 0; box < count && is_narrowest; box++)
		columns->lefts[box] = columns->max_right - drawing->sizes[box].width;
	push_left(drawing, columns->lefts);
	for (int32_t box = 0; box < count; box++)
		columns->lefts[box] = (columns->lefts[box] + rightward[box]) >> 1;
	return true;
}

/* How far one of the moving boxes can go toward the shift. */
static Coordinate
limit_shift(const Columns *columns, int32_t box, Coordinate shift)
{
	const Coordinate *lefts = columns->lefts;

	if (columns->max_right > 0)
		shift =
			CLAMP(shift, -lefts[box],
				  columns->max_right - columns->drawing->sizes[box].width - lefts[box]);
	for (int32_t i = 0; i < columns->constraints_of[box].count; i++)
	{
		Constraint constraint =
			columns->drawing->constraints.items[columns->constraints_of[box].items[i]];
		Coordinate slack =
			lefts[constraint.to] - lefts[constraint.from] - constraint.gap;

		if (!columns->is_moving[constraint.to])
			shift = MIN(shift, slack);
		if (!columns->is_moving[constraint.from])
			shift = MAX(shift, -slack);
	}
	return shift;
}

/* Moves a row of children under the middle of the parents.  Returns whether it moved.
 */
static bool
centre_row(Columns *columns, const Link *row, int32_t count, const int32_t *parents,
		   int32_t parent_count)
{
	const BoxSize *sizes = columns->drawing->sizes;
	Coordinate *lefts = columns->lefts;
	Coordinate left = INT64_MAX;
	Coordinate right = INT64_MIN;

	for (int32_t i = 0; i < parent_count; i++)
	{
		left = MIN(left, lefts[parents[i]]);
		right = MAX(right, lefts[parents[i]] + sizes[parents[i]].width);
	}

	Coordinate shift =
		(left + right - lefts[row[0].child] - lefts[row[count - 1].child] -
		 sizes[row[count - 1].child].width) /
		2;

	for (int32_t i = 0; i < count; i++)
		columns->is_moving[row[i].child] = true;
	for (int32_t i = 0; i < count && shift != 0; i++)
		shift = limit_shift(columns, row[i].child, shift);
	for (int32_t i = 0; i < count; i++)
	{
		columns->is_moving[row[i].child] = false;
		lefts[row[i].child] += shift;
	}
	return shift != 0;
}

static bool
centre_children(Columns *columns, int32_t parent)
{
	const Family *family = columns->drawing->family;
	const Links *children = &family->children[parent];
	bool are_own = children->count > 0;
	bool has_moved = false;

	for (int32_t i = 0; i < children->count; i++)
	{
		const IndexList *parents = &family->parents[children->items[i].child];

		are_own &= parents->count == 1;
		if (parents->count > 1 && parents->items[0] == parent)
			has_moved |= centre_row(columns, &children->items[i], 1, parents->items,
									parents->count);
	}
	return are_own ? centre_row(columns, children->items, children->count, &parent, 1)
				   : has_moved;
}

void
choose_columns(Drawing *drawing)
{
	const Family *family = drawing->family;
	Columns columns = {.drawing = drawing,
					   NEW_ARRAY(Coordinate, family->count),
					   .constraints_of = NEW_ARRAY(IndexList, family->count),
					   .is_moving = NEW_ARRAY(bool, family->count)};

	for (size_t i = drawing->problem->options->minimize_area ? 2 : 0;
		 i < LENGTH_OF(contact_shares); i++)
	{
		require_contacts(drawing, contact_shares[i]);
		if (solve_near_ideal(&columns))
			break;
	}
	for (int32_t i = 0; i < drawing->constraints.count; i++)
	{
		APPEND(columns.constraints_of[drawing->constraints.items[i].from], i);
		APPEND(columns.constraints_of[drawing->constraints.items[i].to], i);
	}
	for (int pass = 0, moves = 1; pass < CENTRING_PASSES && moves > 0; pass++)
	{
		moves = 0;
		for (int32_t i = 0; i < family->count; i++)
			moves += centre_children(&columns, family->order[i]);
		host_check_interrupts();
	}
	for (int32_t box = 0; box < family->count; box++)
		drawing->boxes[box] = box_moved(drawing->boxes[box], columns.lefts[box], 0);
}
