/*
 * The rows of crown_picture(): words and geometries, and what styles them.
 */
#ifndef CROWN_RENDER_MARKS_H
#define CROWN_RENDER_MARKS_H

#include "layout/cloud.h"
#include "render/figure.h"

/* What is in several panels counts in each. */
typedef enum PictureLimit
{
	LIMIT_MARKS,
	LIMIT_VERTICES,
	LIMIT_LABELS,
	LIMIT_TOPICS,
	LIMIT_FRAMES,
	LIMIT_NOTE_BYTES
} PictureLimit;

#define NOT_GIVEN (-1)

typedef struct OptionalColor
{
	bool is_given;
	Color value;
} OptionalColor;

/* It has a word, a geometry or both.  Each number may be NOT_GIVEN. */
typedef struct Mark
{
	PlacedWord word; /* its text is NULL if there is none */
	int32_t srid;    /* of the word */
	int32_t geometry;
	int32_t label;
	int32_t frame; /* with none, it is in all */
	OptionalColor color;
	OptionalColor fill;
	OptionalNumber value; /* finite */
	Note note;
} Mark;

typedef struct Marks
{
	LIST_OF(Mark) list;
	LIST_OF(Geometry) geometries; /* each has a point, and may serve many marks */
	StringList labels;            /* in the legend's order */
	StringList frames;            /* in the panels' order */
	bool is_geographic;
} Marks;

/* Fails if a picture cannot have so many. */
extern void check_picture_limit(int64_t count, PictureLimit limit);

/* Moves all into the plane in which boxes have their true shape. */
extern void project_marks(Marks *marks);

/* The bounds of each geometry. */
extern Rect *measure_geometries(const Marks *marks);

/*
 * Into the order of drawing, which does not depend on that of the rows: areas from the
 * largest down, lines, points, and words from the heaviest down.  Marks that share a
 * figure follow each other.
 */
extern void sort_marks(Marks *marks, const Rect *geometry_bounds);

/*
 * Whether a sorted mark is the first that its figure is drawn for.  A join repeats a
 * border for each word, so the words of a geometry and a frame share one figure.
 */
extern bool starts_figure(const Marks *marks, int32_t index);

/* That first mark, with only the colours, value and label that the others have too. */
extern Mark style_of_figure(const Marks *marks, int32_t first);

/* NULL unless each label has words of one topic, which no other label has. */
extern int32_t *order_labels_by_topic(const Marks *marks, int32_t label_count);

#endif
