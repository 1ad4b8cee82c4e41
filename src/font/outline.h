/*
 * The outline of a shaped word, in ems, with y up.  It is filled by the non-zero rule,
 * and holes run clockwise.
 */
#ifndef CROWN_FONT_OUTLINE_H
#define CROWN_FONT_OUTLINE_H

#include "geometry/box.h"

typedef enum SegmentKind
{
	SEGMENT_MOVE,
	SEGMENT_LINE,
	SEGMENT_CURVE
} SegmentKind;

typedef struct OutlinePoint
{
	float x;
	float y;
} OutlinePoint;

/* A move starts a contour, which is closed.  Only a curve, which is cubic, has
 * controls. */
typedef struct Segment
{
	SegmentKind kind;
	bool starts_glyph;
	OutlinePoint controls[2];
	OutlinePoint end;
} Segment;

/* One that has ink.  An emoji in colour has a bitmap, and no segments. */
typedef struct Glyph
{
	int32_t choice; /* of the font */
	uint32_t number;
	int32_t first_segment;
	int32_t segment_count;
	int32_t line;
	bool is_bitmap;
	Rect ink;
} Glyph;

typedef struct Outline
{
	LIST_OF(Segment) segments;
	LIST_OF(Glyph) glyphs;
	Rect ink;                  /* around all glyphs; empty if there is none */
	int32_t missing_character; /* the first that no font has, or 0 */
} Outline;

#endif
