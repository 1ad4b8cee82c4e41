/*
 * A stack of difference constraints, and positions that always satisfy it.
 */
#ifndef CROWN_LAYOUT_REALIZE_POSITIONS_H
#define CROWN_LAYOUT_REALIZE_POSITIONS_H

#include "base/heap.h"
#include "geometry/box.h"

#define NO_CAUSE (-1)

/* Position "to" is at least the gap above position "from". */
typedef struct Demand
{
	int32_t from;
	int32_t to;
	Coordinate gap;
	int32_t cause; /* a number of the caller's, which never falls along the stack */
	int32_t next;  /* with the same "from" */
} Demand;

typedef struct Positions
{
	Coordinate *values;
	LIST_OF(Demand) demands;
	int32_t *last_demands; /* from each position */
	double steps;

	/* While a demand is added. */
	Coordinate *rises;
	int32_t *raised_by;
	IndexList raised;
	Heap pending;
} Positions;

extern Positions positions_create(int32_t count);

/*
 * Raises the positions by as little as the demand needs.  If there is no solution, it
 * adds nothing, returns false, and lists the causes of the demands that are at odds.
 */
extern bool positions_demand(Positions *positions, Demand demand, IndexList *causes);

/* Takes back the demands with this cause or a higher one. */
extern void positions_retract(Positions *positions, int32_t cause);

#endif
