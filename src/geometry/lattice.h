/*
 * The integer lattice on which solvers work, and the way back to floats.
 *
 * Its unit is a power of ten, so that decimal sizes add up as on paper.  Every
 * coordinate becomes a float through one monotone function: equal integers give equal
 * floats, and so a contact on the lattice is a contact for ST_Touches.
 */
#ifndef CROWN_GEOMETRY_LATTICE_H
#define CROWN_GEOMETRY_LATTICE_H

#include "geometry/box.h"

typedef struct Lattice
{
	int32_t exponent; /* the unit is 10^exponent */
	double power;     /* 10^|exponent|, which is exact where 10^exponent is not */
} Lattice;

/* The finest lattice on which a side is no longer than max_side units. */
extern Lattice lattice_for_side(double longest, Coordinate max_side);

/* No side is rounded down to nothing. */
extern Coordinate lattice_side(Lattice lattice, double length);

extern double lattice_to_float(Lattice lattice, Coordinate coordinate);

#endif
