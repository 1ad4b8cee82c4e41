/*
 * A finished layout, as users get it and as they hand it back for a picture.
 */
#ifndef CROWN_LAYOUT_CLOUD_H
#define CROWN_LAYOUT_CLOUD_H

#include "graph/word_graph.h"
#include "geometry/geometry.h"
#include "geometry/lattice.h"
#include "layout/shape/plane.h"
#include "layout/solvers/solvers.h"

typedef struct PlacedWord
{
	const char *text;
	OptionalNumber weight;
	int32_t cluster;    /* from 1; 0 if it is not known */
	bool lacks_cluster; /* it was NULL, and not 0 */
	const char *font;   /* or NULL */
	OptionalNumber font_size;
	bool is_turned; /* to read upward */
	Rect rect;      /* finite, and with an area */
} PlacedWord;

typedef struct Cloud
{
	int32_t count;
	PlacedWord *words;
	int32_t srid;
	bool is_geographic; /* in longitude and latitude */
	int32_t left_out;   /* the lightest words, which did not fit at the given scale; or
						   pinned words, which had no room at their places */
} Cloud;

/* Valid polygons, with at least one ring. */
typedef struct Shape
{
	Geometry geometry;
	bool is_geographic;
} Shape;

/* All but the rects. */
extern Cloud describe_words(const Word *words, const int32_t *topics,
							const Problem *problem, const Box *boxes);

/* Fails if rounding has left its rect no area.  The owners are those of the
 * coordinates. */
extern void check_placed_word(const PlacedWord *word, const char *owners);

extern Cloud cloud_at_offset(const WordGraph *graph, Lattice lattice,
							 const Problem *problem, const Box *boxes, BoxSize offset);

/* The cloud of a valid layout, with its lower left corner at the origin. */
extern Cloud cloud_from_boxes(const WordGraph *graph, Lattice lattice,
							  const Problem *problem, const Box *boxes);

extern Rect *cloud_rects(const Cloud *cloud);

extern void move_word_to_plane(PlacedWord *word, const Plane *plane);

/* A copy in the plane in which its boxes have their true shape. */
extern Cloud cloud_in_plane(const Cloud *cloud);

#endif
