/*
 * The times in chats, logs and subtitles, and the notices that come with them.
 */
#ifndef CROWN_TEXT_TIME_STAMPS_H
#define CROWN_TEXT_TIME_STAMPS_H

#include "text/markup/scan_state.h"

/* Each gives the end of what it finds at the text, or NULL. */

/* "[12/03/24, 9:15 PM]" and the like, at the start of a line. */
extern const char *skip_time_stamp(const char *text, const char *end);

/* "PM" after a time, which ends at the scanner's next. */
extern const char *skip_day_half(const Scanner *scanner, const char *text);

/* After a time stamp, a line such as "Ann: <Media omitted>". */
extern const char *skip_chat_notice(const char *text, const char *end);

/* A line such as "Ann - Today at 9:15 PM", given its first colon. */
extern const char *skip_chat_heading(const char *text, const char *colon,
									 const char *end);

/* A cue's name, times and settings, or a block of WebVTT that is not shown. */
extern const char *skip_subtitle_line(Scanner *scanner, const char *text);

#endif
