/*
 * Tells a line that was wrapped from one that its writer ended.
 */
#ifndef CROWN_TEXT_WRAPPING_H
#define CROWN_TEXT_WRAPPING_H

#include "text/markup/scan_state.h"

typedef struct LineBreak
{
	const char *start;
	const char *text;
	const char *text_end;
	const char *next_start;
	const char *next_text;
} LineBreak;

/* The line's width if it was wrapped, else 0.  The next line may look like an item. */
extern int32_t wrapped_width(const Scanner *scanner, const LineBreak *lines,
							 bool precedes_item);

/* Whether a line of Chinese, Japanese or Thai goes on with the next one's text. */
extern bool is_unspaced_wrap(const Scanner *scanner, const char *text_end,
							 const char *next_text);

#endif
