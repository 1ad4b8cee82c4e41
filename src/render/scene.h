/*
 * A cloud as it appears in a picture, and how cairo draws each part of it.
 */
#ifndef CROWN_RENDER_SCENE_H
#define CROWN_RENDER_SCENE_H

#include <cairo.h>

#include "font/lettering.h"
#include "font/typesetter.h"
#include "layout/cloud.h"
#include "render/figure.h"

/* cairo cannot be cancelled while it writes a document, so one gets no more than this.
 */
#define CONTACTS_PER_DOCUMENT 1000
#define SEGMENTS_PER_DOCUMENT 4000

#define CONTACT_LINE_WIDTHS 2.5
#define BOX_TINT 0.1

#define EVERY_FRAME (-1)

/* The word that is being drawn. */
typedef struct Pen
{
	int32_t word;
	const char *font;
	Outline outline; /* its memory is the scene's, and is used again */
	Lettering lettering;
	int32_t drawn; /* segments */
	bool is_done;
} Pen;

/*
 * A format draws the background, the figures, the words and the contacts, in this
 * order. A point (x, y) of the cloud is at (x - origin.x, origin.y - y) * scale in the
 * picture.
 */
typedef struct Scene
{
	Cloud cloud;           /* of all panels; a word has its weight and topic here */
	int32_t first_caption; /* words from here on are the legend's and panels' titles */
	const Options *options;
	int32_t width;
	int32_t height;
	Position origin;
	double scale;
	Color background;
	Color *colors; /* of the words */
	Note *notes;   /* of the words */
	LIST_OF(Figure) figures;
	LIST_OF(Rect) contacts; /* to be marked */

	/* An animation has all its frames in one panel.  A still picture has none. */
	int32_t frame_count;
	int32_t *frames; /* of the words; each may be EVERY_FRAME */
	IndexList figure_frames;
	IndexList contact_frames;

	Typesetter typesetter;
	Pen pen;
} Scene;

extern Scene *scene_create(const Cloud *cloud, const Options *options);

/* For a scene that is put together elsewhere.  It has no size and no words yet. */
extern Scene *scene_create_blank(const Options *options);
extern void find_contacts(Scene *scene, const Rect *rects, int32_t count);

extern Position to_picture(const Scene *scene, Position point);
extern double line_width(const Scene *scene);
extern Color contact_color(const Scene *scene);

extern void draw_background(Scene *scene, cairo_t *cairo);

/* A long word is drawn in parts, until the pen is done.  Each returns its segments. */
extern void begin_word(Scene *scene, int32_t index);
extern int32_t draw_word_part(Scene *scene, cairo_t *cairo);

extern void draw_contacts(Scene *scene, cairo_t *cairo, int32_t first, int32_t count);

/* All of these, for the rows of the picture from top to bottom. */
extern void draw_scene(Scene *scene, cairo_t *cairo, double top, double bottom);

#endif
