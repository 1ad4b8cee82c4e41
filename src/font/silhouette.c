/*
 * A contour walks along the sides of the pixels, with the ink on its left, and joins
 * their middles.  So no two contours touch.
 */
#include "font/silhouette.h"

#include "font/emoji.h"

/* In pixels, and in the sum of red, green and blue. */
#define CUT_WIDTH 4
#define EDGE_CONTRAST 150

#define SIDES 4

/* In a pixel's byte, after a bit for each side that a contour has passed. */
#define INK (1 << SIDES)

/* The way along the bottom, right, top and left side of a pixel. */
static const int32_t step_x[SIDES] = {1, 0, -1, 0};
static const int32_t step_y[SIDES] = {0, 1, 0, -1};

/* Its rows run from the bottom. */
typedef struct Stencil
{
	int32_t width;
	int32_t height;
	uint8_t *pixels;
	Rect place;
} Stencil;

typedef struct PixelSide
{
	int32_t x;
	int32_t y;
	int32_t side;
} PixelSide;

/* NULL if it is clear, or outside. */
static const uint8_t *
opaque_pixel(Bitmap bitmap, int32_t x, int32_t row)
{
	if (x < 0 || x >= bitmap.width || row < 0 || row >= bitmap.height)
		return NULL;

	const uint8_t *rgba = bitmap.rgba[row * bitmap.width + x];

	return rgba[3] >= 128 ? rgba : NULL;
}

/* A line is cut along the darker side of each edge between colours. */
static bool
is_inked(Bitmap bitmap, int32_t x, int32_t row)
{
	const uint8_t *own = opaque_pixel(bitmap, x, row);

	for (int32_t side = 0; own && side < SIDES; side++)
	{
		const uint8_t *other = opaque_pixel(bitmap, x + CUT_WIDTH * step_x[side],
											row + CUT_WIDTH * step_y[side]);

		if (other &&
			other[0] + other[1] + other[2] > own[0] + own[1] + own[2] + EDGE_CONTRAST)
			return false;
	}
	return own != NULL;
}

static Stencil
cut_stencil(Bitmap bitmap, Rect place)
{
	Stencil stencil = {bitmap.width, bitmap.height,
					   NEW_ARRAY(uint8_t, bitmap.width * bitmap.height), place};

	for (int32_t y = 0; y < stencil.height; y++)
		for (int32_t x = 0; x < stencil.width; x++)
			stencil.pixels[y * stencil.width + x] =
				is_inked(bitmap, x, stencil.height - 1 - y) ? INK : 0;
	return stencil;
}

static bool
has_ink(const Stencil *stencil, int32_t x, int32_t y)
{
	return x >= 0 && x < stencil->width && y >= 0 && y < stencil->height &&
		   stencil->pixels[y * stencil->width + x] & INK;
}

/* Whether it parts ink from no ink, and no contour has passed it. */
static bool
is_open_border(const Stencil *stencil, PixelSide at)
{
	return has_ink(stencil, at.x, at.y) &&
		   !has_ink(stencil, at.x + step_y[at.side], at.y - step_x[at.side]) &&
		   !(stencil->pixels[at.y * stencil->width + at.x] >> at.side & 1);
}

static PixelSide
next_border(const Stencil *stencil, PixelSide at)
{
	PixelSide ahead = {at.x + step_x[at.side], at.y + step_y[at.side], at.side};
	PixelSide right = {ahead.x + step_y[at.side], ahead.y - step_x[at.side],
					   (at.side + SIDES - 1) % SIDES};

	if (!has_ink(stencil, ahead.x, ahead.y))
		return (PixelSide){at.x, at.y, (at.side + 1) % SIDES};
	return has_ink(stencil, right.x, right.y) ? right : ahead;
}

static OutlinePoint
middle_of(const Stencil *stencil, PixelSide at)
{
	double across = (at.x + 0.5 + 0.5 * step_y[at.side]) / stencil->width;
	double up = (at.y + 0.5 - 0.5 * step_x[at.side]) / stencil->height;

	return (OutlinePoint){
		(float) (stencil->place.left + across * rect_width(stencil->place)),
		(float) (stencil->place.bottom + up * rect_height(stencil->place))};
}

static void
add_contour(Outline *outline, Stencil *stencil, PixelSide at)
{
	SegmentKind kind = SEGMENT_MOVE;

	for (int32_t last_side = -1; is_open_border(stencil, at);)
	{
		PixelSide next = next_border(stencil, at);

		stencil->pixels[at.y * stencil->width + at.x] |= (uint8_t) (1 << at.side);
		if (at.side != last_side || at.side != next.side)
			APPEND(outline->segments,
				   (Segment){.kind = kind, .end = middle_of(stencil, at)});
		kind = SEGMENT_LINE;
		last_side = at.side;
		at = next;
	}
}

void
add_silhouettes(Outline *outline, const char *font_name)
{
	for (int32_t i = 0; i < outline->glyphs.count; i++)
	{
		const Glyph *glyph = &outline->glyphs.items[i];

		if (!glyph->is_bitmap)
			continue;

		Bitmap bitmap = emoji_bitmap(font_name, glyph);
		Stencil stencil = cut_stencil(bitmap, glyph->ink);

		/* Every contour passes the bottom of a pixel. */
		for (int32_t y = 0; y < stencil.height; y++)
			for (int32_t x = 0; x < stencil.width; x++)
				add_contour(outline, &stencil, (PixelSide){x, y, 0});
		free_early(bitmap.rgba);
		free_early(stencil.pixels);
		host_check_interrupts();
	}
}
