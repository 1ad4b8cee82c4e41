/*
 * What looks like a word within a chunk, and is for a program.
 */
#ifndef CROWN_TEXT_CODES_H
#define CROWN_TEXT_CODES_H

#include "text/markup/origins.h"

/* The text is one chunk, and a NUL follows it.  These overwrite with spaces. */

/* ":tada:", "<:dance:123>", ":func:" before "`", and "PM" in "9:15PM". */
extern void blank_colon_codes(char *text, size_t length);

/* Keys, hashes and base64. */
extern void blank_data(char *text, size_t length);

/*
 * Drops Markdown's emphasis, subtitles' "{\an8}", and colours whose ESC is lost or
 * spelled out. Returns the new length.  The origins, which may be NULL, move with their
 * bytes.
 */
extern size_t drop_styles(char *text, size_t length, Span *origins);

#endif
