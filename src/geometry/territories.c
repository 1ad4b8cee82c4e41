#include "geometry/territories.h"

#include "geometry/contacts.h"
#include "geometry/rect_union.h"
#include "graph/disjoint_sets.h"

/* All in an owner's units. */
#define WIDEST_GAP 3
#define LONGEST_BRIDGE 1.5
#define BRIDGE_MARGIN 0.25
#define JOINT_REACH 0.01

static void
find_gaps(const Plots *crossing, Plots *gaps, const void *context)
{
	const Position *units = context;
	const Plot *last = crossing->items; /* the one that reaches farthest */

	for (const Plot *plot = last + 1; plot < crossing->items + crossing->count; plot++)
	{
		double width = plot->rect.left - last->rect.right;

		if (plot->owner == last->owner && width > 0 &&
			width <= WIDEST_GAP * units[plot->owner].x)
			APPEND(*gaps, (Plot){{.left = last->rect.right, .right = plot->rect.left},
								 plot->owner});
		if (plot->rect.right > last->rect.right)
			last = plot;
	}
}

/* Closes the gaps along x, and then swaps the axes. */
static void
close_gaps_and_transpose(Plots *plots, Position *units, int32_t owner_count)
{
	Plots gaps = sweep_bands(plots, find_gaps, units);

	for (int32_t i = 0; i < gaps.count; i++)
		APPEND(*plots, gaps.items[i]);
	for (int32_t i = 0; i < plots->count; i++)
	{
		Rect *rect = &plots->items[i].rect;

		*rect = (Rect){rect->bottom, rect->left, rect->top, rect->right};
	}
	for (int32_t i = 0; i < owner_count; i++)
		SWAP(double, units[i].x, units[i].y);
}

/* For the plots that are within so many units of each other. */
static ContactScan
scan_within(const Plots *plots, const Position *units, double distance)
{
	Rect *rects = NEW_ARRAY(Rect, plots->count);

	for (int32_t i = 0; i < plots->count; i++)
	{
		Position unit = units[plots->items[i].owner];

		rects[i] = rect_grown(plots->items[i].rect, unit.x * distance / 2,
							  unit.y * distance / 2);
	}
	return contact_scan_begin(rects, plots->count);
}

static bool
is_free(const Plots *plots, Plot wanted)
{
	host_check_interrupts();
	for (int32_t i = 0; i < plots->count; i++)
	{
		Rect shared = rect_shared(plots->items[i].rect, wanted.rect);

		if (plots->items[i].owner != wanted.owner && rect_shorter_side(shared) > 0)
			return false;
	}
	return true;
}

static Plot
bridge_between(Plot a, Plot b, Position unit)
{
	Rect gap = rect_shared(a.rect, b.rect);
	Rect span = {MIN(gap.left, gap.right), MIN(gap.bottom, gap.top),
				 MAX(gap.left, gap.right), MAX(gap.bottom, gap.top)};

	return (Plot){rect_grown(span, BRIDGE_MARGIN * unit.x, BRIDGE_MARGIN * unit.y),
				  a.owner};
}

/* Joins parts that are near each other but do not face, where there is room. */
static void
add_bridges(Plots *plots, const Position *units)
{
	int32_t *parts = ascending_indexes(plots->count);
	ContactScan scan = scan_within(plots, units, 0);
	Contact pair;

	while (contact_scan_next(&scan, &pair))
		if (pair.kind != CONTACT_POINT &&
			plots->items[pair.a].owner == plots->items[pair.b].owner)
			unite_sets(parts, pair.a, pair.b);
	scan = scan_within(plots, units, LONGEST_BRIDGE);
	while (contact_scan_next(&scan, &pair))
	{
		Plot a = plots->items[pair.a];
		Plot b = plots->items[pair.b];

		if (a.owner != b.owner || find_set(parts, pair.a) == find_set(parts, pair.b))
			continue;

		Plot bridge = bridge_between(a, b, units[a.owner]);

		if (rect_shorter_side(bridge.rect) > 0 && is_free(plots, bridge))
		{
			APPEND(*plots, bridge);
			unite_sets(parts, pair.a, pair.b);
		}
	}
}

static void
close_gaps(Plots *plots, const Position *units, int32_t owner_count)
{
	Position *turning = COPY_ARRAY(Position, units, owner_count);

	close_gaps_and_transpose(plots, turning, owner_count);
	close_gaps_and_transpose(plots, turning, owner_count);
}

Geometry *
outline_territories(Plots *plots, const Position *units, int32_t owner_count)
{
	Geometry *territories = NEW_ARRAY(Geometry, owner_count);
	Plots *owned = NEW_ARRAY(Plots, owner_count);

	close_gaps(plots, units, owner_count);
	add_bridges(plots, units);

	/* What was added has made new notches. */
	close_gaps(plots, units, owner_count);
	for (int32_t i = 0; i < plots->count; i++)
	{
		APPEND(owned[plots->items[i].owner], plots->items[i]);
		host_check_interrupts_at((size_t) i);
	}
	for (int32_t i = 0; i < owner_count; i++)
		territories[i] = unite_plots(
			&owned[i], (Position){JOINT_REACH * units[i].x, JOINT_REACH * units[i].y});
	return territories;
}
