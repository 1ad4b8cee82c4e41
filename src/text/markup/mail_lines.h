/*
 * The lines of a mail that are for programs: data, MIME boundaries and headers.
 */
#ifndef CROWN_TEXT_MAIL_LINES_H
#define CROWN_TEXT_MAIL_LINES_H

#include "text/markup/scan_state.h"

/* The end of such a line or block, or of "Subject:"; else NULL.  The text is a line's,
 * after its indentation. */
extern const char *skip_mail_line(Scanner *scanner, const char *text);

/* Past "Re:", "Fwd:" or their like in another language, or NULL. */
extern const char *skip_reply_prefix(const char *text, const char *end);

/* Overwrites those at the start of a chunk with spaces.  A NUL follows the chunk. */
extern void blank_reply_prefixes(char *text, size_t length);

#endif
