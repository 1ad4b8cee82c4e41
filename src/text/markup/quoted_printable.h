/*
 * The encoding of mail that writes "=C3=A9", and ends a long line with "=".
 */
#ifndef CROWN_TEXT_QUOTED_PRINTABLE_H
#define CROWN_TEXT_QUOTED_PRINTABLE_H

#include "text/markup/scan_state.h"

/* All of these start at an equals sign, and find nothing in a row of ordinary text. */

/* A soft line break, encoded white space or tags, or characters that cannot be decoded.
 */
extern Filler read_encoded_filler(Scanner *scanner, const char *text);

/* Returns the length of the encoded character, or 0. */
extern size_t read_encoded_character(Scanner *scanner, const char *text,
									 int32_t *character);

/* At "=?": a header's "=?UTF-8?B?Y2Fmw6k=?=", which is not decoded. */
extern Filler read_encoded_word(const char *text, const char *end);

#endif
