#include "font/lines.h"

#include "font/shaping.h"

/* In ems: from baseline to baseline, and at least from ink to ink. */
#define LINE_PITCH 1.15
#define MIN_LINE_GAP 0.05

size_t
take_line(const char **text)
{
	static const char *const breaks[] = {"\r\n", "\n", "\r", "\xE2\x80\xA8",
										 "\xE2\x80\xA9"};
	const char *start = *text;

	for (const char *c = strpbrk(start, "\r\n\xE2"); c; c = strpbrk(c + 1, "\r\n\xE2"))
		for (size_t i = 0; i < LENGTH_OF(breaks); i++)
			if (strncmp(c, breaks[i], strlen(breaks[i])) == 0)
			{
				*text = c + strlen(breaks[i]);
				return (size_t) (c - start);
			}
	*text = NULL;
	return strlen(start);
}

static OutlinePoint
moved_point(OutlinePoint point, Position by)
{
	return (OutlinePoint){(float) (point.x + by.x), (float) (point.y + by.y)};
}

static void
append_line(Outline *word, const Outline *line, int32_t number, Position by)
{
	for (int32_t i = 0; i < line->glyphs.count; i++)
	{
		Glyph glyph = line->glyphs.items[i];

		glyph.line = number;
		glyph.first_segment += word->segments.count;
		glyph.ink = (Rect){glyph.ink.left + by.x, glyph.ink.bottom + by.y,
						   glyph.ink.right + by.x, glyph.ink.top + by.y};
		word->ink =
			word->glyphs.count == 0 ? glyph.ink : rect_around(word->ink, glyph.ink);
		APPEND(word->glyphs, glyph);
	}
	for (int32_t i = 0; i < line->segments.count; i++)
	{
		Segment segment = line->segments.items[i];

		segment.controls[0] = moved_point(segment.controls[0], by);
		segment.controls[1] = moved_point(segment.controls[1], by);
		segment.end = moved_point(segment.end, by);
		APPEND(word->segments, segment);
		host_check_interrupts_at((size_t) i);
	}
}

static Outline
shape_next_line(const Font *font, const char **text)
{
	const char *start = *text;

	return shape_line(font, start, take_line(text));
}

Outline
shape_lines(const Font *font, const char *word)
{
	Outline outline = shape_next_line(font, &word);
	double middle = rect_centre(outline.ink).x;
	double baseline = 0;

	for (int32_t number = 1; word; number++)
	{
		Outline line = shape_next_line(font, &word);

		if (outline.glyphs.count > 0)
			baseline = MIN(baseline - LINE_PITCH,
						   outline.ink.bottom - MIN_LINE_GAP - line.ink.top);
		append_line(&outline, &line, number,
					(Position){middle - rect_centre(line.ink).x, baseline});
		if (outline.missing_character == 0)
			outline.missing_character = line.missing_character;
		host_check_interrupts();
	}
	return outline;
}
