#include "layout/anchors.h"

#include <math.h>

/* In lattice units.  Further out, a double would not hold a coordinate exactly. */
#define MAX_OFFSET 1e15

const Word *
first_anchored(const Word *words, int32_t count)
{
	for (int32_t i = 0; i < count; i++)
		if (words[i].anchor.is_given)
			return &words[i];
	return NULL;
}

void
refuse_anchors(const Word *words, int32_t count, const char *subject)
{
	const Word *word = first_anchored(words, count);

	if (word)
		host_fail(ERROR_UNSUPPORTED, format_string("%s cannot follow anchors", subject),
				  format_string("Word \"%s\" has one.", word->text),
				  "Use crown_layout() with solver \"auto\", or leave the column "
				  "\"anchor\" out.");
}

int32_t
srid_of_anchors(const Word *words, int32_t count)
{
	const Word *first = first_anchored(words, count);

	for (const Word *word = first; word && word < words + count; word++)
		if (word->anchor.is_given && word->anchor.srid != first->anchor.srid)
			host_fail(
				ERROR_INVALID_VALUE,
				format_string(
					"the anchor of word \"%s\" has SRID %d, and that of \"%s\" has %d",
					word->text, word->anchor.srid, first->text, first->anchor.srid),
				NULL, "Bring them into one with ST_Transform() or ST_SetSRID().");
	return first ? first->anchor.srid : 0;
}

bool
are_located(const Word *words, int32_t count)
{
	const Word *first = first_anchored(words, count);

	return first && (first->anchor.srid != 0 || are_pinned(words, count));
}

bool
are_pinned(const Word *words, int32_t count)
{
	return count > 0 && words[0].anchor.map_side > 0;
}

bool
has_former_places(const Problem *problem)
{
	for (int32_t i = 0; problem->words && i < problem->count; i++)
		if (problem->words[i].anchor.is_given && problem->words[i].anchor.loyalty > 0)
			return true;
	return false;
}

/* Anchors that lie too close together for their boxes would give no direction. */
static double
spreading_factor(const Position *anchors, const Problem *problem)
{
	double area = 0;
	double squares = 0;
	double farthest = 0;
	int32_t count = 0;

	for (int32_t i = 0; i < problem->count; i++)
	{
		if (isnan(anchors[i].x))
			continue;
		area += size_area(problem->sizes[i]);
		squares += anchors[i].x * anchors[i].x + anchors[i].y * anchors[i].y;
		farthest = MAX(farthest, MAX(fabs(anchors[i].x), fabs(anchors[i].y)));
		count++;
	}

	/* Boxes that fill a disc have a mean squared distance of area / (2 pi) from its
	 * centre. */
	return farthest < 1 ? 1
						: MIN(MAX(1, sqrt(area / (4 * M_PI) / (squares / count))),
							  MAX_SPREAD / farthest);
}

const Position *
anchors_on_lattice(const Word *words, const Problem *problem, Lattice lattice,
				   BoxSize *offset)
{
	if (first_anchored(words, problem->count) == NULL)
		return NULL;

	Position *anchors = NEW_ARRAY(Position, problem->count);
	double unit = lattice_to_float(lattice, 1);
	Position sum = {0, 0};
	int32_t count = 0;

	for (int32_t i = 0; i < problem->count; i++)
	{
		anchors[i] = (Position){NAN, NAN};
		if (!words[i].anchor.is_given)
			continue;
		anchors[i] =
			(Position){words[i].anchor.point.x / unit, words[i].anchor.point.y / unit};
		if (MAX(fabs(anchors[i].x), fabs(anchors[i].y)) > MAX_OFFSET)
			host_fail(
				ERROR_LIMIT,
				format_string("the anchor of word \"%s\" is too far from the origin "
							  "for boxes this small",
							  words[i].text),
				NULL,
				"Give the sizes and the anchors in the same units, or give a shape.");
		sum = (Position){sum.x + anchors[i].x, sum.y + anchors[i].y};
		count++;
	}
	*offset = (BoxSize){llround(sum.x / MAX(count, 1)), llround(sum.y / MAX(count, 1))};
	for (int32_t i = 0; i < problem->count; i++)
		anchors[i] = (Position){anchors[i].x - (double) offset->width,
								anchors[i].y - (double) offset->height};

	double factor = spreading_factor(anchors, problem);

	for (int32_t i = 0; i < problem->count; i++)
		anchors[i] = (Position){anchors[i].x * factor, anchors[i].y * factor};
	return anchors;
}

Position
anchor_on_mask(Anchor anchor, const Mask *mask)
{
	double middle = mask->origin.x + mask->columns * mask->cell_size / 2;
	double x = mask->plane.is_geographic ? longitude_near(anchor.point.x, middle)
										 : anchor.point.x;

	return (Position){(x - mask->origin.x) / mask->cell_size,
					  (plane_y(&mask->plane, anchor.point.y) - mask->origin.y) /
						  mask->cell_size};
}

const Position *
anchors_on_mask(const Word *words, int32_t count, const Mask *mask)
{
	if (first_anchored(words, count) == NULL)
		return NULL;

	Position *anchors = NEW_ARRAY(Position, count);

	for (int32_t i = 0; i < count; i++)
	{
		Anchor anchor = words[i].anchor;
		Position cell = anchor_on_mask(anchor, mask);

		if (anchor.is_given && anchor.srid != 0 && anchor.srid != mask->srid)
			host_fail(ERROR_INVALID_VALUE,
					  format_string(
						  "the anchor of word \"%s\" has SRID %d, and the shape has %d",
						  words[i].text, anchor.srid, mask->srid),
					  NULL, "Bring them into one with ST_Transform().");
		anchors[i] = anchor.is_given ? (Position){CLAMP(cell.x, 0, mask->columns),
												  CLAMP(cell.y, 0, mask->rows)}
									 : (Position){NAN, NAN};
	}
	return anchors;
}
