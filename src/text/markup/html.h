/*
 * Tags, comments, scripts and styles.
 */
#ifndef CROWN_TEXT_HTML_H
#define CROWN_TEXT_HTML_H

#include "text/markup/scan_state.h"

/* The text starts with "<". */
extern Filler read_html(Scanner *scanner, const char *text);

/* Only a tag.  The text need not be the scanner's. */
extern Filler read_tag(Scanner *scanner, const char *text, const char *end);

/* The text starts with "&lt;", as a tag does in a feed. */
extern Filler read_escaped_tag(Scanner *scanner, const char *text);

extern bool is_html_element(const char *name, size_t length);

#endif
