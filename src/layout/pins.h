/*
 * Places boxes that may not leave their places, as a map's names may not.
 *
 * Each box gets a modest size first, the heaviest before the others.  Then all grow by
 * turns.  So a box is small only where it is crowded, and is left out before it is
 * moved.
 */
#ifndef CROWN_LAYOUT_PINS_H
#define CROWN_LAYOUT_PINS_H

#include "base/options.h"
#include "graph/graph.h"
#include "layout/shape/mask.h"

/* All lengths are on the lattice. */
typedef struct Pin
{
	Position place;
	double reach;       /* some point of the box is this near to the place */
	Position size;      /* the wanted width and height */
	double least_share; /* of that size */
} Pin;

typedef struct PinnedBox
{
	double share; /* of the wanted size; 0 if it has no box */
	bool is_turned;
	Box box;
} PinnedBox;

/*
 * Pin i is vertex i, and heavier ones come first.  The first max_words that have room
 * get a box.  No two overlap, and the frame, which may be NULL, holds them all.
 */
extern PinnedBox *place_pins(const Pin *pins, const Graph *graph, const Frame *frame,
							 const Options *options);

#endif
