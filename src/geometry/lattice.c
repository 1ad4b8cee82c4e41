#include "geometry/lattice.h"

#include <math.h>
#include <stdlib.h>

#include "base/elementary.h"

static Lattice
lattice_with_exponent(int32_t exponent)
{
	return (Lattice){exponent, power_of_ten(abs(exponent))};
}

static double
to_units(Lattice lattice, double length)
{
	return lattice.exponent < 0 ? length * lattice.power : length / lattice.power;
}

Lattice
lattice_for_side(double longest, Coordinate max_side)
{
	Lattice lattice =
		lattice_with_exponent(decimal_exponent(longest / (double) max_side));

	while (to_units(lattice, longest) > (double) max_side)
		lattice = lattice_with_exponent(lattice.exponent + 1);
	return lattice;
}

Coordinate
lattice_side(Lattice lattice, double length)
{
	Coordinate side = llround(to_units(lattice, length));

	return MAX(side, 1);
}

double
lattice_to_float(Lattice lattice, Coordinate coordinate)
{
	return lattice.exponent < 0 ? (double) coordinate / lattice.power
								: (double) coordinate * lattice.power;
}
