/*
 * Characters that HTML or an export has spelled out: "&eacute;", "quot;", "\u00e9".
 */
#ifndef CROWN_TEXT_ESCAPES_H
#define CROWN_TEXT_ESCAPES_H

#include "base/unicode.h"

/* It stands for nothing within a line. */
#define SOFT_HYPHEN 0x00AD

/* With no length, there is none. */
typedef struct Escape
{
	size_t length;
	UChar32 character;
	UChar32 accent; /* follows the character, or is 0 */
} Escape;

/* The text is one chunk, from its start to its end. */

/* An entity that is not known is taken for a symbol, and so is a space. */
extern Escape read_entity(const char *start, const char *at, const char *end);

/* Whether it has backslashes, and they are not those of a path or of TeX. */
extern bool has_backslash_escapes(const char *start, const char *end);

/* At a backslash, or at the underscore of a spreadsheet's "_x000D_". */
extern Escape read_coded_character(const char *at, const char *end);

/* Of those that start with no ampersand.  Quicker than to read them. */
extern bool may_have_escapes(const char *start, const char *end);

/* Whether this is an entity before a semicolon even if it has lost its ampersand. */
extern bool is_bare_entity(const char *name, size_t length);

/* For a number that may be of Windows-1252.  Its symbols become spaces. */
extern UChar32 from_windows_1252(UChar32 number);

#endif
