/*
 * Chooses the sizes of elastic boxes.  Their sides are variables of difference
 * constraints, in which a size is only a lower bound.
 */
#include "layout/hierarchy/drawing.h"

/* The variables of a box's sides. */
#define LEFT(box) (2 * (box))
#define RIGHT(box) (2 * (box) + 1)

typedef struct Widening
{
	double contact_share;
	bool covers_children; /* that have no other parent */
} Widening;

/* The first that leaves a solution is taken.  Only given sizes can stand in the way. */
static const Widening widenings[] = {
	{0.5, true}, {0.5, false}, {NARROW_CONTACT_SHARE, false}, {0, false}};

#define FIRST_NARROW_WIDENING 2

/* Blames a child with two parents on the cycle, which it must have. */
static void
blame_parents(Drawing *drawing, const IndexList *cycle)
{
	const Family *family = drawing->family;
	bool *is_on_cycle = NEW_ARRAY(bool, family->count);

	for (int32_t i = 0; i < cycle->count; i++)
		is_on_cycle[cycle->items[i]] = true;
	drawing->fault = FAULT_HEIGHTS;
	for (int32_t i = 0; i < family->count && drawing->culprits.count < 3; i++)
	{
		const IndexList *parents = &family->parents[family->order[i]];

		drawing->culprits.count = 0;
		APPEND(drawing->culprits, family->order[i]);
		for (int32_t p = 0; p < parents->count && drawing->culprits.count < 3; p++)
			if (is_on_cycle[parents->items[p]])
				APPEND(drawing->culprits, parents->items[p]);
	}
}

/*
 * How far each bottom lies below the root's, if boxes have at least these heights.
 * Returns NULL, and a cycle, if some parents cannot end level.
 */
static Coordinate *
find_depths(const Drawing *drawing, const Coordinate *heights, bool keeps_given,
			IndexList *cycle)
{
	const Family *family = drawing->family;
	Coordinate *depths = NEW_ARRAY(Coordinate, family->count);
	Constraints constraints = {0};

	for (int32_t i = 1; i < family->count; i++)
	{
		int32_t box = family->order[i];
		const int32_t *parents = family->parents[box].items;

		APPEND(constraints, (Constraint){parents[0], box, heights[box]});
		if (keeps_given && !drawing->is_elastic[box])
			APPEND(constraints,
				   (Constraint){box, parents[0], -heights[box] - drawing->slack});
		for (int32_t p = 1; p < family->parents[box].count; p++)
		{
			APPEND(constraints, (Constraint){parents[0], parents[p], 0});
			APPEND(constraints, (Constraint){parents[p], parents[0], 0});
		}
	}
	return raise_to_solution(&constraints, family->order, family->count, depths, cycle)
			   ? depths
			   : NULL;
}

/* Gives each elastic box the height of the tallest one on its level. */
static void
even_out_heights(const Drawing *drawing, const Coordinate *levels, Coordinate *heights)
{
	int32_t count = drawing->family->count;
	Coordinate *tallest = NEW_ARRAY(Coordinate, count);

	for (int32_t box = 0; box < count; box++)
		if (drawing->is_elastic[box])
			tallest[levels[box]] =
				MAX(tallest[levels[box]], drawing->sizes[box].height);
	for (int32_t box = 0; box < count; box++)
		heights[box] = drawing->is_elastic[box] ? tallest[levels[box]]
												: drawing->sizes[box].height;
}

/* It is a share of the shortest side, which may grow with the boxes. */
static void
raise_min_contact(Drawing *drawing)
{
	const Problem *problem = drawing->problem;
	BoxSize *sizes = COPY_ARRAY(BoxSize, drawing->sizes, problem->count);

	for (int32_t box = 0; box < problem->count; box++)
		if (drawing->is_elastic[box])
			sizes[box].width = sizes[box].height;
	drawing->min_contact =
		problem_create(sizes, problem->graph, problem->options).min_contact;
	for (int32_t box = 0; box < problem->count; box++)
		if (drawing->is_elastic[box])
			drawing->sizes[box].width =
				MAX(drawing->sizes[box].width, drawing->min_contact);
}

bool
choose_heights(Drawing *drawing)
{
	const Family *family = drawing->family;
	Coordinate *heights = NEW_ARRAY(Coordinate, family->count);
	IndexList cycle;

	for (int32_t box = 0; box < family->count; box++)
		heights[box] = 1;

	const Coordinate *levels = find_depths(drawing, heights, false, &cycle);
	const Coordinate *depths = NULL;

	if (levels)
	{
		even_out_heights(drawing, levels, heights);
		depths = find_depths(drawing, heights, true, &cycle);
	}

	/* A given box may have no room beside it for whole levels. */
	if (levels && !depths)
	{
		for (int32_t box = 0; box < family->count; box++)
			heights[box] = drawing->sizes[box].height;
		depths = find_depths(drawing, heights, true, &cycle);
	}
	if (!depths)
	{
		blame_parents(drawing, &cycle);
		return false;
	}
	for (int32_t box = 0; box < family->count; box++)
		if (drawing->is_elastic[box] && family->parents[box].count > 0)
			drawing->sizes[box].height =
				depths[box] - depths[family->parents[box].items[0]];
	raise_min_contact(drawing);
	return true;
}

static bool
is_covered(const Drawing *drawing, Widening widening, int32_t box)
{
	const IndexList *parents = &drawing->family->parents[box];

	return widening.covers_children && parents->count == 1 &&
		   drawing->is_elastic[parents->items[0]];
}

static Constraints
constrain_sides(const Drawing *drawing, Widening widening)
{
	const Family *family = drawing->family;
	Constraints sides = {0};

	for (int32_t i = 0; i < drawing->constraints.count; i++)
		APPEND(sides, (Constraint){RIGHT(drawing->constraints.items[i].from),
								   LEFT(drawing->constraints.items[i].to), 0});
	for (int32_t box = 0; box < family->count; box++)
	{
		Coordinate width = drawing->sizes[box].width;

		APPEND(sides, (Constraint){LEFT(box), RIGHT(box), width});
		if (!drawing->is_elastic[box])
			APPEND(sides, (Constraint){RIGHT(box), LEFT(box), -width});
		for (int32_t i = 0; i < family->children[box].count; i++)
		{
			int32_t child = family->children[box].items[i].child;
			Coordinate shared =
				shared_stretch(drawing, box, child, widening.contact_share);

			if (is_covered(drawing, widening, child))
			{
				APPEND(sides, (Constraint){LEFT(box), LEFT(child), 0});
				APPEND(sides, (Constraint){RIGHT(child), RIGHT(box), 0});
				continue;
			}
			APPEND(sides, (Constraint){LEFT(box), RIGHT(child), shared});
			APPEND(sides, (Constraint){LEFT(child), RIGHT(box), shared});
		}
	}
	return sides;
}

/* Each box's left side, then its descendants' sides, then its right side. */
static int32_t *
order_sides(const Family *family)
{
	int32_t *order = NEW_ARRAY(int32_t, 2 * family->count);
	int32_t *seen_parents = NEW_ARRAY(int32_t, family->count);
	int32_t *seen_children = NEW_ARRAY(int32_t, family->count);
	IndexList path = {0};
	int32_t count = 0;

	APPEND(path, family->order[0]);
	order[count++] = LEFT(family->order[0]);
	while (path.count > 0)
	{
		int32_t box = path.items[path.count - 1];

		if (seen_children[box] == family->children[box].count)
		{
			order[count++] = RIGHT(box);
			path.count--;
			continue;
		}

		int32_t child = family->children[box].items[seen_children[box]++].child;

		if (++seen_parents[child] < family->parents[child].count)
			continue;
		APPEND(path, child);
		order[count++] = LEFT(child);
	}
	return order;
}

/* Brings the constraints on the left sides up to the new widths. */
static void
fix_widths(Drawing *drawing, Widening widening)
{
	const BoxSize *sizes = drawing->sizes;

	for (int32_t i = 0; i < drawing->constraints.count; i++)
		drawing->constraints.items[i].gap =
			sizes[drawing->constraints.items[i].from].width;
	for (int32_t box = 0; box < drawing->family->count; box++)
	{
		drawing->boxes[box].right = sizes[box].width;
		if (!is_covered(drawing, widening, box))
			continue;

		int32_t parent = drawing->family->parents[box].items[0];

		APPEND(drawing->constraints, (Constraint){parent, box, 0});
		APPEND(drawing->constraints,
			   (Constraint){box, parent, sizes[box].width - sizes[parent].width});
	}
}

/* Packs the boxes to the left, and then takes back all width that is not needed. */
static bool
widen(Drawing *drawing, Widening widening, IndexList *cycle)
{
	int32_t count = drawing->family->count;
	Constraints sides = constrain_sides(drawing, widening);
	int32_t *order = order_sides(drawing->family);
	Coordinate *x = NEW_ARRAY(Coordinate, 2 * count);

	if (!raise_to_solution(&sides, order, 2 * count, x, cycle))
		return false;

	/* In the mirror image, the right sides stay and the left ones follow. */
	for (int32_t i = 0; i < sides.count; i++)
		SWAP(int32_t, sides.items[i].from, sides.items[i].to);
	for (int32_t box = 0; box < count; box++)
	{
		x[LEFT(box)] = x[RIGHT(box)] = -x[RIGHT(box)];
		SWAP(int32_t, order[box], order[2 * count - 1 - box]);
	}
	raise_to_solution(&sides, order, 2 * count, x, NULL);
	for (int32_t box = 0; box < count; box++)
		drawing->sizes[box].width = x[LEFT(box)] - x[RIGHT(box)];
	fix_widths(drawing, widening);
	return true;
}

bool
choose_widths(Drawing *drawing)
{
	bool *is_blamed = NEW_ARRAY(bool, drawing->family->count);
	IndexList cycle = {0};

	for (size_t i = drawing->problem->options->minimize_area ? FIRST_NARROW_WIDENING
															 : 0;
		 i < LENGTH_OF(widenings); i++)
		if (widen(drawing, widenings[i], &cycle))
			return true;
	drawing->fault = FAULT_WIDTHS;
	for (int32_t i = 0; i < cycle.count; i++)
	{
		int32_t box = cycle.items[i] / 2;

		if (!is_blamed[box])
			APPEND(drawing->culprits, box);
		is_blamed[box] = true;
	}
	return false;
}
