#include "font/shaping.h"

#include <string.h>
#include <unicode/ubidi.h>
#include <unicode/uchar.h>
#include <unicode/uscript.h>
#include <unicode/utf16.h>
#include FT_OUTLINE_H
#include FT_BBOX_H

#include "base/unicode.h"
#include "font/emoji.h"

typedef struct Shaper
{
	const Font *font;
	WideString text;
	int32_t *choices; /* of the font, for each code unit */
	UScriptCode *scripts;
	hb_buffer_t *glyphs;
	Position pen;
	Outline outline;
} Shaper;

/* Traces one glyph.  FreeType calls back, so the room for segments is made beforehand.
 */
typedef struct Tracer
{
	Outline *outline;
	Position origin;
	double ems_per_unit;
} Tracer;

static OutlinePoint
trace_point(const Tracer *tracer, FT_Pos x, FT_Pos y)
{
	return (OutlinePoint){
		(float) (tracer->origin.x + (double) x * tracer->ems_per_unit),
		(float) (tracer->origin.y + (double) y * tracer->ems_per_unit)};
}

static int
trace_segment(Tracer *tracer, Segment segment, const FT_Vector *end)
{
	Outline *outline = tracer->outline;

	if (outline->segments.count == outline->segments.capacity)
		return 1;
	segment.end = trace_point(tracer, end->x, end->y);
	outline->segments.items[outline->segments.count++] = segment;
	return 0;
}

static int
trace_move(const FT_Vector *end, void *tracer)
{
	return trace_segment(tracer, (Segment){.kind = SEGMENT_MOVE}, end);
}

static int
trace_line(const FT_Vector *end, void *tracer)
{
	return trace_segment(tracer, (Segment){.kind = SEGMENT_LINE}, end);
}

static int
trace_cubic(const FT_Vector *first, const FT_Vector *second, const FT_Vector *end,
			void *tracer)
{
	Segment curve = {.kind = SEGMENT_CURVE,
					 .controls = {trace_point(tracer, first->x, first->y),
								  trace_point(tracer, second->x, second->y)}};

	return trace_segment(tracer, curve, end);
}

static OutlinePoint
two_thirds_toward(OutlinePoint from, OutlinePoint to)
{
	return (OutlinePoint){(from.x + 2 * to.x) / 3, (from.y + 2 * to.y) / 3};
}

static int
trace_conic(const FT_Vector *control, const FT_Vector *end, void *tracer)
{
	const Outline *outline = ((Tracer *) tracer)->outline;
	OutlinePoint start = outline->segments.items[outline->segments.count - 1].end;
	OutlinePoint middle = trace_point(tracer, control->x, control->y);
	Segment curve = {
		.kind = SEGMENT_CURVE,
		.controls = {two_thirds_toward(start, middle),
					 two_thirds_toward(trace_point(tracer, end->x, end->y), middle)}};

	return trace_segment(tracer, curve, end);
}

static void
add_glyph(Outline *outline, Glyph glyph, OutlinePoint low, OutlinePoint high)
{
	glyph.ink = (Rect){low.x, low.y, high.x, high.y};
	outline->ink =
		outline->glyphs.count == 0 ? glyph.ink : rect_around(outline->ink, glyph.ink);
	APPEND(outline->glyphs, glyph);
}

static void
place_bitmap(const Tracer *tracer, hb_font_t *font, Glyph glyph)
{
	hb_glyph_extents_t box;

	glyph.is_bitmap = true;
	if (hb_font_get_glyph_extents(font, glyph.number, &box) && box.width > 0 &&
		box.height < 0)
		add_glyph(tracer->outline, glyph,
				  trace_point(tracer, box.x_bearing, box.y_bearing + box.height),
				  trace_point(tracer, box.x_bearing + box.width, box.y_bearing));
}

static void
trace_glyph(Tracer *tracer, FT_Face face, Glyph glyph)
{
	static const FT_Outline_Funcs callbacks = {trace_move,  trace_line, trace_conic,
											   trace_cubic, 0,          0};
	Outline *outline = tracer->outline;
	FT_BBox bounds;

	if (FT_Load_Glyph(face, glyph.number, FT_LOAD_NO_SCALE) != 0 ||
		face->glyph->format != FT_GLYPH_FORMAT_OUTLINE ||
		face->glyph->outline.n_points == 0)
		return;

	FT_Outline *contours = &face->glyph->outline;

	RESERVE(outline->segments, contours->n_points + 2 * contours->n_contours);

	/* One direction for all fonts, so that holes can be told from what holds them. */
	if (FT_Outline_Get_Orientation(contours) == FT_ORIENTATION_FILL_RIGHT)
		FT_Outline_Reverse(contours);
	FT_Outline_Decompose(contours, &callbacks, tracer);
	glyph.segment_count = outline->segments.count - glyph.first_segment;
	if (glyph.segment_count == 0)
		return;
	outline->segments.items[glyph.first_segment].starts_glyph = true;
	FT_Outline_Get_BBox(contours, &bounds);
	add_glyph(outline, glyph, trace_point(tracer, bounds.xMin, bounds.yMin),
			  trace_point(tracer, bounds.xMax, bounds.yMax));
}

static void
shape_run(Shaper *shaper, int32_t start, int32_t end, bool is_leftward)
{
	const Face *face = open_face(shaper->font, shaper->choices[start]);
	double ems_per_unit = 1.0 / hb_face_get_upem(hb_font_get_face(face->shaper));
	hb_buffer_t *glyphs = shaper->glyphs;
	unsigned count;

	hb_buffer_clear_contents(glyphs);
	hb_buffer_add_utf16(glyphs, shaper->text.units, shaper->text.length,
						(unsigned) start, end - start);
	hb_buffer_set_direction(glyphs, is_leftward ? HB_DIRECTION_RTL : HB_DIRECTION_LTR);
	hb_buffer_set_language(glyphs, hb_language_from_string("und", -1));
	hb_buffer_guess_segment_properties(glyphs);
	hb_shape(face->shaper, glyphs, NULL, 0);
	if (!hb_buffer_allocation_successful(glyphs))
		require_allocated(NULL);

	const hb_glyph_info_t *infos = hb_buffer_get_glyph_infos(glyphs, &count);
	const hb_glyph_position_t *positions = hb_buffer_get_glyph_positions(glyphs, NULL);

	for (unsigned i = 0; i < count; i++)
	{
		Tracer tracer = {&shaper->outline,
						 {shaper->pen.x + positions[i].x_offset * ems_per_unit,
						  shaper->pen.y + positions[i].y_offset * ems_per_unit},
						 ems_per_unit};
		Glyph glyph = {.choice = shaper->choices[start],
					   infos[i].codepoint,
					   shaper->outline.segments.count};

		if (glyph.choice == shaper->font->emoji_choice)
			place_bitmap(&tracer, face->shaper, glyph);
		else
			trace_glyph(&tracer, face->outlines, glyph);
		shaper->pen.x += positions[i].x_advance * ems_per_unit;
		host_check_interrupts();
	}
}

static bool
is_same_run(const Shaper *shaper, int32_t a, int32_t b)
{
	return shaper->choices[a] == shaper->choices[b] &&
		   shaper->scripts[a] == shaper->scripts[b];
}

/* Shapes text of one direction from left to right, in runs of one face and script. */
static void
shape_direction(Shaper *shaper, int32_t start, int32_t end, bool is_leftward)
{
	while (start < end)
	{
		int32_t length = 1;

		if (is_leftward)
		{
			while (length < end - start &&
				   is_same_run(shaper, end - 1, end - 1 - length))
				length++;
			shape_run(shaper, end - length, end, true);
			end -= length;
		}
		else
		{
			while (length < end - start && is_same_run(shaper, start, start + length))
				length++;
			shape_run(shaper, start, start + length, false);
			start += length;
		}
	}
}

static int32_t
choose_face(Shaper *shaper, UChar32 character, int32_t previous, bool has_own_script)
{
	const Font *font = shaper->font;

	/* Joiners, marks and spaces stay with their letters, or shaping would break. */
	if (u_hasBinaryProperty(character, UCHAR_DEFAULT_IGNORABLE_CODE_POINT) ||
		(!has_own_script && previous != font->emoji_choice &&
		 font_choice_has(font, previous, character)))
		return previous;
	for (int32_t choice = 0; choice < font->choices->nfont; choice++)
		if (font_choice_has(font, choice, character))
			return choice;
	if (shaper->outline.missing_character == 0)
		shaper->outline.missing_character = character;
	host_check_interrupts();
	return 0;
}

/* Where an emoji ends that starts here and that the font has in colour; else the start.
 */
static int32_t
colored_emoji_end(const Shaper *shaper, int32_t start, UChar32 character)
{
	const Font *font = shaper->font;
	int32_t end =
		font->emoji_choice == NO_CHOICE ? start : emoji_end(&shaper->text, start);

	return end > start && font_choice_has(font, font->emoji_choice, character) ? end
																			   : start;
}

static void
itemize(Shaper *shaper)
{
	UScriptCode script = USCRIPT_COMMON;
	int32_t choice = 0;

	shaper->choices = NEW_ARRAY(int32_t, shaper->text.length);
	shaper->scripts = NEW_ARRAY(UScriptCode, shaper->text.length);
	for (int32_t next = 0; next < shaper->text.length;)
	{
		UErrorCode status = U_ZERO_ERROR;
		int32_t start = next;
		UChar32 character;

		U16_NEXT(shaper->text.units, next, shaper->text.length, character);
		if (u_iscntrl(character) && character < 0xA0)
			character = shaper->text.units[start] = ' ';

		UScriptCode own_script = uscript_getScript(character, &status);

		script = own_script > USCRIPT_INHERITED ? own_script : script;

		int32_t end = colored_emoji_end(shaper, start, character);

		choice = end > start ? shaper->font->emoji_choice
							 : choose_face(shaper, character, choice,
										   own_script > USCRIPT_INHERITED);
		next = MAX(next, end);
		for (int32_t i = start; i < next; i++)
		{
			shaper->choices[i] = choice;
			shaper->scripts[i] = script;
		}
	}
}

static void
release_bidi(void *bidi)
{
	ubidi_close(bidi);
}

static void
release_glyphs(void *glyphs)
{
	hb_buffer_destroy(glyphs);
}

Outline
shape_line(const Font *font, const char *line, size_t length)
{
	Shaper shaper = {.font = font};
	void **bidi = host_on_release(release_bidi);
	void **glyphs = host_on_release(release_glyphs);
	UErrorCode status = U_ZERO_ERROR;

	shaper.glyphs = *glyphs = hb_buffer_create();
	*bidi = require_allocated(ubidi_open());
	wide_from_utf8(&shaper.text, line, length);
	itemize(&shaper);
	ubidi_setPara(*bidi, shaper.text.units, shaper.text.length, UBIDI_DEFAULT_LTR, NULL,
				  &status);

	int32_t run_count = ubidi_countRuns(*bidi, &status);

	check_icu(status);
	for (int32_t run = 0; run < run_count; run++)
	{
		int32_t start;
		int32_t units;
		UBiDiDirection direction = ubidi_getVisualRun(*bidi, run, &start, &units);

		shape_direction(&shaper, start, start + units, direction == UBIDI_RTL);
	}
	return shaper.outline;
}
