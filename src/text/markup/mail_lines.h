/*
 * The lines of a mail that are for programs: data, MIME boundaries and headers.
 */
#ifndef CROWN_TEXT_MAIL_LINES_H
#define CROWN_TEXT_MAIL_LINES_H

#include "text/markup/scan_state.h"

/* The end of such a line or block, or of "Subject:"; else NULL.  The text is a line's,
 * after its indentation. */
extern const char *skip_mail_line(Scanner *scanner, const char *text);

#endif
