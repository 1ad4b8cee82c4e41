/*
 * The markup of forums, Markdown, manuals and terminals that may hold spaces.
 */
#ifndef CROWN_TEXT_LIGHT_MARKUP_H
#define CROWN_TEXT_LIGHT_MARKUP_H

#include "text/markup/scan_state.h"

/* At "[": a tag of BBCode. */
extern Filler read_bbcode(const char *text, const char *end);

/* At "]": the target of a Markdown link or image, with its title. */
extern Filler read_link_target(const char *text, const char *end);

/* At the character ESC: a terminal's control sequence. */
extern Filler read_terminal_escape(const char *text, const char *end);

/* At a line's "=": past a command of Perl's manuals, such as "=head1", or NULL. */
extern const char *skip_pod_command(const char *text, const char *end);

/* At a line's ".": past reStructuredText's ".. note::" or ".. _label:", or NULL. */
extern const char *skip_directive(const char *text, const char *end);

#endif
