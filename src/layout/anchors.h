/*
 * Brings the words' anchors to where a solver can use them.
 *
 * An array of them is NULL if no word has one.  A word with none gets NaN.
 */
#ifndef CROWN_LAYOUT_ANCHORS_H
#define CROWN_LAYOUT_ANCHORS_H

#include "geometry/lattice.h"
#include "layout/problem.h"
#include "layout/shape/mask.h"

/* On the lattice, around its origin.  The layout is then to be moved by the offset. */
extern const Position *anchors_on_lattice(const Word *words, const Problem *problem,
										  Lattice lattice, BoxSize *offset);

/* In cells, however far outside. */
extern Position anchor_on_mask(Anchor anchor, const Mask *mask);

/* In cells, and no further out than the mask's edge. */
extern const Position *anchors_on_mask(const Word *words, int32_t count,
									   const Mask *mask);

/* Or NULL. */
extern const Word *first_anchored(const Word *words, int32_t count);

/* 0 if there is none.  Fails if they differ. */
extern int32_t srid_of_anchors(const Word *words, int32_t count);

/* Whether they are places on a map, and not in the units of the boxes. */
extern bool are_located(const Word *words, int32_t count);

/* Whether the words must stay at them, as those of a tag map. */
extern bool are_pinned(const Word *words, int32_t count);

/* Such anchors leave the cloud its form, and are given up more readily. */
extern bool has_former_places(const Problem *problem);

/* Fails if a word has an anchor.  The subject is what cannot follow one. */
extern void refuse_anchors(const Word *words, int32_t count, const char *subject);

#endif
