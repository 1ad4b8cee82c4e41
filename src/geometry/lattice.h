/*
 * The integer lattice on which solvers work, and the way back to floats.
 *
 * Its unit is mostly a power of ten, so that decimal sizes add up as on paper.  Every
 * coordinate becomes a float through one monotone function: equal integers give equal
 * floats, and so a contact on the lattice is a contact for ST_Touches.
 */
#ifndef CROWN_GEOMETRY_LATTICE_H
#define CROWN_GEOMETRY_LATTICE_H

#include "geometry/box.h"

typedef struct Lattice
{
	bool is_inverse; /* the unit is 1 / factor, as 10 is exact where 0.1 is not */
	double factor;
} Lattice;

/* The finest lattice on which a side is no longer than max_side units. */
extern Lattice lattice_for_side(double longest, Coordinate max_side);

extern Lattice lattice_with_unit(double unit);

/* No side is rounded down to nothing. */
extern Coordinate lattice_side(Lattice lattice, double length);

extern double lattice_to_float(Lattice lattice, Coordinate coordinate);

#endif
