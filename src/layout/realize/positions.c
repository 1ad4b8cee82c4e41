/*
 * A rise spreads along the demands, and shrinks by the room that each has to spare.  So
 * Dijkstra's algorithm finds all rises, and a rise that comes back is a contradiction.
 */
#include "layout/realize/positions.h"

#define NO_DEMAND (-1)

Positions
positions_create(int32_t count)
{
	return (Positions){.values = NEW_ARRAY(Coordinate, count),
					   .last_demands = filled_indexes(count, NO_DEMAND),
					   .rises = NEW_ARRAY(Coordinate, count),
					   .raised_by = NEW_ARRAY(int32_t, count)};
}

static void
pass_on_rise(Positions *positions, int32_t number)
{
	const Demand *demand = &positions->demands.items[number];
	Coordinate rise = positions->values[demand->from] + positions->rises[demand->from] +
					  demand->gap - positions->values[demand->to];

	positions->steps++;
	if (rise <= positions->rises[demand->to])
		return;
	if (positions->rises[demand->to] == 0)
		APPEND(positions->raised, demand->to);
	positions->rises[demand->to] = rise;
	positions->raised_by[demand->to] = number;
	heap_push(&positions->pending, (double) -rise, demand->to);
}

/* Returns false if the rise that the last demand needs comes back to its start. */
static bool
spread_rise(Positions *positions, int32_t start)
{
	positions->pending.count = positions->raised.count = 0;
	pass_on_rise(positions, positions->demands.count - 1);
	while (positions->pending.count > 0)
	{
		HeapEntry entry = heap_pop(&positions->pending);

		if (entry.key != (double) -positions->rises[entry.item])
			continue;
		for (int32_t i = positions->last_demands[entry.item]; i != NO_DEMAND;
			 i = positions->demands.items[i].next)
			pass_on_rise(positions, i);
		if (positions->rises[start] > 0)
			return false;
	}
	return true;
}

static void
list_causes(const Positions *positions, int32_t start, IndexList *causes)
{
	int32_t position = start;

	causes->count = 0;
	do
	{
		const Demand *demand =
			&positions->demands.items[positions->raised_by[position]];

		if (demand->cause != NO_CAUSE)
			APPEND(*causes, demand->cause);
		position = demand->from;
	} while (position != start);
}

static void
pop_demand(Positions *positions)
{
	const Demand *demand = &positions->demands.items[--positions->demands.count];

	positions->last_demands[demand->from] = demand->next;
}

bool
positions_demand(Positions *positions, Demand demand, IndexList *causes)
{
	demand.next = positions->last_demands[demand.from];
	positions->last_demands[demand.from] = positions->demands.count;
	APPEND(positions->demands, demand);

	bool is_met = spread_rise(positions, demand.from);

	if (!is_met)
	{
		list_causes(positions, demand.from, causes);
		pop_demand(positions);
	}
	for (int32_t i = 0; i < positions->raised.count; i++)
	{
		int32_t position = positions->raised.items[i];

		positions->values[position] += is_met ? positions->rises[position] : 0;
		positions->rises[position] = 0;
	}
	return is_met;
}

void
positions_retract(Positions *positions, int32_t cause)
{
	while (positions->demands.count > 0 &&
		   positions->demands.items[positions->demands.count - 1].cause >= cause)
		pop_demand(positions);
}
