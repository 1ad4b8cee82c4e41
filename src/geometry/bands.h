/*
 * A sweep upward over rects, band by band.  It only compares and copies coordinates, so
 * what it finds is exact.
 */
#ifndef CROWN_GEOMETRY_BANDS_H
#define CROWN_GEOMETRY_BANDS_H

#include "geometry/box.h"

/* A rect with an area, and whose it is. */
typedef struct Plot
{
	Rect rect;
	int32_t owner;
} Plot;

typedef LIST_OF(Plot) Plots;

/*
 * Gets the plots that cross a band, by their left sides, and appends disjoint spans
 * from left to right.  Their bottoms and tops do not matter.
 */
typedef void (*SpanFinder)(const Plots *crossing, Plots *spans, const void *context);

/* The spans of all bands.  Equal ones in successive bands are one plot. */
extern Plots sweep_bands(const Plots *plots, SpanFinder find, const void *context);

static inline double
rect_shorter_side(Rect rect)
{
	return MIN(rect_width(rect), rect_height(rect));
}

#endif
