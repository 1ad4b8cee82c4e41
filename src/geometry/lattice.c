#include "geometry/lattice.h"

#include <math.h>
#include <stdlib.h>

#include "base/elementary.h"

static Lattice
lattice_with_exponent(int32_t exponent)
{
	return (Lattice){exponent < 0, power_of_ten(abs(exponent))};
}

static double
to_units(Lattice lattice, double length)
{
	return lattice.is_inverse ? length * lattice.factor : length / lattice.factor;
}

Lattice
lattice_for_side(double longest, Coordinate max_side)
{
	int32_t exponent = decimal_exponent(longest / (double) max_side);

	while (to_units(lattice_with_exponent(exponent), longest) > (double) max_side)
		exponent++;
	return lattice_with_exponent(exponent);
}

Lattice
lattice_with_unit(double unit)
{
	return (Lattice){false, unit};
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
	return lattice.is_inverse ? (double) coordinate / lattice.factor
							  : (double) coordinate * lattice.factor;
}
