/*
 * What the parts of the scanner know of the row that it reads.
 */
#ifndef CROWN_TEXT_SCAN_STATE_H
#define CROWN_TEXT_SCAN_STATE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "text/markup/origins.h"

#define JOINED_BYTES 768

/* What the lines before suggest that the next one is. */
typedef enum Block
{
	BLOCK_NONE,
	BLOCK_BASE64,
	BLOCK_UUENCODED,
	BLOCK_HEADER
} Block;

typedef struct LineState
{
	const char *start;
	const char *text;      /* after the indentation, and any mark such as a bullet */
	int32_t wrapped_width; /* of the line before, if this one continues it */
	int32_t quote_depth;
	Block block;
	bool follows_capital; /* the line before started with one */
	bool stands_alone;    /* a heading, or a table's row */
	bool is_in_list;      /* the paragraph has had an item or a speaker */
	bool flows;           /* in HTML and in subtitles a line's length means nothing */
	bool is_in_chat;
	bool is_in_subtitles;
	bool is_in_mime;
	bool is_in_pod;
} LineState;

typedef enum Encoding
{
	ENCODING_UNKNOWN,
	ENCODING_PLAIN,
	ENCODING_QUOTED_PRINTABLE
} Encoding;

/* Parts that are not read.  The search for the end of one fails only once in a row. */
typedef enum HiddenPart
{
	HIDDEN_COMMENT,
	HIDDEN_SCRIPT,
	HIDDEN_STYLE,
	HIDDEN_XML,
	HIDDEN_ARMOUR,
	HIDDEN_PART_COUNT
} HiddenPart;

/* Set next and end to valid UTF-8, and leave the rest zero but for the last. */
typedef struct Scanner
{
	const char *next;
	const char *end;
	const char *start;
	LineState line;
	Encoding encoding;
	size_t search_cost; /* of looking for hyphenated words so far */
	bool is_unclosed[HIDDEN_PART_COUNT];
	Span *joined_origins;      /* in the row; NULL if nobody asks */
	char joined[JOINED_BYTES]; /* a chunk that was put together from pieces */
} Scanner;

/* What white space or markup does to the text around it. */
typedef enum Parting
{
	PARTS_NOTHING,
	PARTS_WORDS,
	PARTS_LINES,
	PARTS_SENTENCES
} Parting;

/* White space or markup.  With no length, there is none. */
typedef struct Filler
{
	size_t length;
	Parting parting;
} Filler;

#endif
