/*
 * Colours for groups, such as topics, that tell neighbours apart.
 */
#ifndef CROWN_RENDER_GROUP_COLORS_H
#define CROWN_RENDER_GROUP_COLORS_H

#include "geometry/box.h"
#include "render/color.h"

/* Boxes that are piled up make all pairs neighbours, so a pair takes one bit. */
typedef struct Groups
{
	int32_t count;
	const int32_t *numbers; /* as the user knows them; those from 1 up differ */
	uint8_t *neighbours;
} Groups;

/* At first none are neighbours. */
extern Groups groups_create(const int32_t *numbers, int32_t count);
extern void groups_add_neighbours(Groups *groups, int32_t a, int32_t b);

/* Grows the boxes of words, so that those of neighbours touch. */
extern void grow_to_neighbourhoods(Rect *boxes, int32_t count);
extern void groups_add_touching(Groups *groups, const Rect *rects,
								const int32_t *group_of, int32_t count);

/*
 * A colour for each group.  Number n has the palette's nth, if there is one.  The other
 * groups choose in turn, and never what a neighbour has, even if that takes a colour
 * from outside the palette.
 */
extern Color *color_groups(const Groups *groups, const Palette *palette);

#endif
