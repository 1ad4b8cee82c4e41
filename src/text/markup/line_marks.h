/*
 * What the start of a line says about it: bullets, numbers, speakers, headings.
 */
#ifndef CROWN_TEXT_LINE_MARKS_H
#define CROWN_TEXT_LINE_MARKS_H

typedef enum LineKind
{
	LINE_PLAIN,
	LINE_DOUBTFUL, /* an item or a speaker, unless prose was wrapped before "1984. " or
					  "this: " */
	LINE_ITEM,
	LINE_MESSAGE, /* after a time stamp */
	LINE_ALONE    /* no other line continues it */
} LineKind;

typedef struct LineMark
{
	LineKind kind;
	const char *text; /* after the part that is no word */
} LineMark;

/* The text is a line's, after its indentation, and is not empty. */
extern LineMark find_line_mark(const char *text, const char *end);

#endif
