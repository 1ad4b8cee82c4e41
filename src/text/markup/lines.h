/*
 * Goes from line to line, past all that is no text, and says where a sentence ends.
 */
#ifndef CROWN_TEXT_LINES_H
#define CROWN_TEXT_LINES_H

#include "text/markup/gap.h"
#include "text/markup/scan_state.h"

/* Both return where reading goes on.  The last chunk ended at the scanner's next. */
extern const char *enter_first_line(Scanner *scanner);
extern const char *cross_line_end(Scanner *scanner, const char *line_end, Gap *gap);

/* The text of the next line, if it may go on with a word of this one; else NULL. */
extern const char *find_continuation(const Scanner *scanner, const char *line_end);

/* Notes that a word went on in the next line. */
extern void continue_line(Scanner *scanner, const char *line_end, const char *text);

#endif
