/*
 * Small copies of the words, for what a layout leaves free of its frame.
 */
#ifndef CROWN_LAYOUT_SHAPE_REPEATS_H
#define CROWN_LAYOUT_SHAPE_REPEATS_H

#include "layout/problem.h"

typedef struct Repeat
{
	int32_t original;
	double factor; /* for its size */
	Box box;       /* never turned */
} Repeat;

typedef LIST_OF(Repeat) Repeats;

/* The problem has a frame, words and topics.  With the boxes, they are MAX_WORDS at
 * most. */
extern Repeats find_repeats(const Problem *problem, const Box *boxes);

#endif
