#include "geometry/lattice.h"

#include <math.h>
#include <stdlib.h>

/* Within these, areas and coordinates neither overflow nor lose precision. */
#define SMALLEST_LONGEST_SIDE 1e-100
#define LARGEST_LONGEST_SIDE 1e100

static Lattice
lattice_with_exponent(int32_t exponent)
{
	return (Lattice){exponent, pow(10, abs(exponent))};
}

static double
to_units(Lattice lattice, double length)
{
	return lattice.exponent < 0 ? length * lattice.power : length / lattice.power;
}

static double
longer_side(const Word *word)
{
	return MAX(word->width.value, word->height.value);
}

Lattice
lattice_for_words(const Word *words, int32_t count, Coordinate max_side)
{
	const Word *largest = &words[0];

	for (int32_t i = 1; i < count; i++)
		if (longer_side(&words[i]) > longer_side(largest))
			largest = &words[i];

	double longest = longer_side(largest);

	if (!(longest >= SMALLEST_LONGEST_SIDE && longest <= LARGEST_LONGEST_SIDE))
		host_fail(ERROR_LIMIT,
				  format_string("the longest box side must be between %g and %g",
								SMALLEST_LONGEST_SIDE, LARGEST_LONGEST_SIDE),
				  format_string("That of word \"%s\" is %g.", largest->text, longest),
				  "Scale all sizes by one factor.");

	/* Start too fine, since log10() may be off by one at a power of ten. */
	Lattice lattice =
		lattice_with_exponent((int32_t) floor(log10(longest / (double) max_side)) - 1);

	while (to_units(lattice, longest) > (double) max_side)
		lattice = lattice_with_exponent(lattice.exponent + 1);
	return lattice;
}

static Coordinate
to_side(Lattice lattice, double length)
{
	Coordinate side = llround(to_units(lattice, length));

	return MAX(side, 1);
}

BoxSize *
lattice_sizes(Lattice lattice, const Word *words, int32_t count)
{
	BoxSize *sizes = NEW_ARRAY(BoxSize, count);

	for (int32_t i = 0; i < count; i++)
		sizes[i] = (BoxSize){to_side(lattice, words[i].width.value),
							 to_side(lattice, words[i].height.value)};
	return sizes;
}

double
lattice_to_float(Lattice lattice, Coordinate coordinate)
{
	return lattice.exponent < 0 ? (double) coordinate / lattice.power
								: (double) coordinate * lattice.power;
}
