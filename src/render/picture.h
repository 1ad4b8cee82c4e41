/*
 * The scene of some marks: a panel for each frame, or one that plays them all, and a
 * legend below.
 */
#ifndef CROWN_RENDER_PICTURE_H
#define CROWN_RENDER_PICTURE_H

#include "render/marks.h"
#include "render/scene.h"

/* The marks have one SRID.  They are projected and sorted in place. */
extern Scene *scene_of_marks(Marks *marks, const Options *options);

#endif
