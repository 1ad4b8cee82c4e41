#include "tags/region.h"

#include "base/sort.h"

/*
 * A segment tree.  Its leaves are the slabs between the heights of the vertices, and an
 * edge is in the few nodes that make up its span.  Edges do not cross, so those of a
 * node have one order from left to right.
 */
struct Region
{
	const Position *points; /* edge i joins points i and i + 1 */
	double *heights;
	int32_t slab_count;
	int64_t *starts; /* by node, and one more: where its edges begin */
	int32_t *edges;
};

/* How many heights are below y. */
static int32_t
rank_height(const Region *region, double y)
{
	int32_t low = 0;

	for (int32_t high = region->slab_count + 1; low < high;)
	{
		int32_t middle = low + (high - low) / 2;

		if (region->heights[middle] < y)
			low = middle + 1;
		else
			high = middle;
	}
	return low;
}

/* Positive if the point is left of the edge, and 0 if it is on its line. */
static double
side_of(const Region *region, int32_t edge, Position point)
{
	Position a = region->points[edge];
	Position b = region->points[edge + 1];
	double turn = (b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x);

	return a.y < b.y ? turn : -turn;
}

static double
x_at(const Region *region, int32_t edge, double y)
{
	Position a = region->points[edge];
	Position b = region->points[edge + 1];

	return a.x + (b.x - a.x) * ((y - a.y) / (b.y - a.y));
}

/* For edges that share some heights. */
static bool
is_left_of(int32_t i, int32_t j, const void *context)
{
	const Region *region = context;
	const Position *a = region->points + i;
	const Position *b = region->points + j;
	double bottom = MAX(MIN(a[0].y, a[1].y), MIN(b[0].y, b[1].y));
	double top = MIN(MAX(a[0].y, a[1].y), MAX(b[0].y, b[1].y));
	double y = bottom / 2 + top / 2;

	return x_at(region, i, y) < x_at(region, j, y);
}

static void
find_heights(Region *region, int32_t point_count)
{
	double *all = NEW_ARRAY(double, point_count);
	int32_t count = 0;

	for (int32_t i = 0; i < point_count; i++)
		all[i] = region->points[i].y;

	int32_t *order = order_by_rising(all, point_count);

	region->heights = NEW_ARRAY(double, point_count);
	for (int32_t i = 0; i < point_count; i++)
		if (i == 0 || all[order[i]] > region->heights[count - 1])
			region->heights[count++] = all[order[i]];
	region->slab_count = count - 1;
	host_free(order);
	host_free(all);
}

/* Counts the edge while there is no room for any, and later fills nodes from their
 * ends. */
static void
add_to_node(Region *region, int32_t node, int32_t edge)
{
	if (region->edges == NULL)
		region->starts[node]++;
	else
		region->edges[--region->starts[node]] = edge;
}

static void
add_edge(Region *region, int32_t edge)
{
	const Position *ends = region->points + edge;
	int32_t low = region->slab_count + rank_height(region, MIN(ends[0].y, ends[1].y));
	int32_t high = region->slab_count + rank_height(region, MAX(ends[0].y, ends[1].y));

	for (; low < high; low /= 2, high /= 2)
	{
		if (low % 2 == 1)
			add_to_node(region, low++, edge);
		if (high % 2 == 1)
			add_to_node(region, --high, edge);
	}
	host_check_interrupts_at((size_t) edge);
}

static void
add_edges(Region *region, const Geometry *polygons)
{
	for (int32_t i = 0; i < polygons->rings.count; i++)
		for (int32_t j = 0; j + 1 < polygons->rings.items[i].count; j++)
			add_edge(region, polygons->rings.items[i].first + j);
}

Region *
region_create(const Geometry *polygons)
{
	Region *region = NEW(Region);

	region->points = polygons->points.items;
	find_heights(region, polygons->points.count);

	int32_t node_count = 2 * region->slab_count;
	int64_t *starts = region->starts = NEW_ARRAY(int64_t, node_count + 1);

	add_edges(region, polygons);
	for (int32_t node = 1; node <= node_count; node++)
		starts[node] += starts[node - 1];
	region->edges = NEW_ARRAY(int32_t, starts[node_count]);
	add_edges(region, polygons);
	for (int32_t node = 1; node < node_count; node++)
	{
		int32_t count = (int32_t) (starts[node + 1] - starts[node]);

		if (count > 1)
			sort_indexes(region->edges + starts[node], count, is_left_of, region);
		host_check_interrupts_at((size_t) node);
	}
	return region;
}

/* Whether the point is on one of the slab's edges, or right of an odd number. */
static bool
slab_covers(const Region *region, int32_t slab, Position point)
{
	int64_t passed = 0;

	if (slab < 0 || slab >= region->slab_count)
		return false;
	for (int32_t node = region->slab_count + slab; node > 0; node /= 2)
	{
		int64_t low = region->starts[node];

		for (int64_t high = region->starts[node + 1]; low < high;)
		{
			int64_t middle = low + (high - low) / 2;
			double side = side_of(region, region->edges[middle], point);

			if (side == 0)
				return true;
			if (side < 0)
				low = middle + 1;
			else
				high = middle;
		}
		passed += low - region->starts[node];
	}
	return passed % 2 == 1;
}

bool
region_covers(const Region *region, Position point)
{
	int32_t rank = rank_height(region, point.y);

	return slab_covers(region, rank - 1, point) ||
		   (rank < region->slab_count && region->heights[rank] == point.y &&
			slab_covers(region, rank, point));
}
