/*
 * The clouds of a series, one after the other, in which words keep their places.
 */
#ifndef CROWN_GROUPS_SERIES_LAYOUT_H
#define CROWN_GROUPS_SERIES_LAYOUT_H

#include "groups/series.h"
#include "layout/held.h"

typedef struct SeriesLayout
{
	const Series *series;
	const Shape *shape; /* or NULL */
	const Options *given_options;
	Options options; /* with the one scale of all frames */
	Hold *places;    /* by word: where it last was, in the result's coordinates */
	const double *discounts; /* by frame */
} SeriesLayout;

extern SeriesLayout begin_series_layout(const Series *series, const Options *options,
										const Shape *shape);

/* To be called for the frames in their order. */
extern Cloud lay_out_frame(SeriesLayout *layout, int32_t number);

#endif
