/*
 * Characters of UTF-8, and UTF-16 strings as ICU wants them.
 */
#ifndef CROWN_BASE_UNICODE_H
#define CROWN_BASE_UNICODE_H

#include <unicode/utypes.h>

#include "base/memory.h"

/* All zeroes is an empty string. */
typedef struct WideString
{
	UChar *units;
	int32_t length;
	int32_t capacity;
} WideString;

extern void wide_reserve(WideString *string, int32_t capacity);

/* Both replace what the target held. */
extern void wide_from_utf8(WideString *target, const char *bytes, size_t length);
extern void wide_to_utf8(Bytes *target, const UChar *units, int32_t length);

/* These take valid UTF-8. */
extern UChar32 first_character(const char *text);
extern UChar32 character_before(const char *end);
extern int32_t count_characters(const char *text, size_t length);
extern void append_character(Bytes *target, UChar32 character);

/* Replaces what the target held, and returns it.  The locale is "" or ICU's "tr". */
extern char *lower_case(Bytes *target, const char *text, size_t length,
						const char *locale);

/* Chinese, Japanese, Thai and the like, which put no space between words. */
extern bool is_unspaced_script(UChar32 character);

extern void check_icu(UErrorCode status);

static inline bool
is_ascii(const char *text, size_t length)
{
	uint8_t bits = 0;

	for (size_t i = 0; i < length; i++)
		bits |= (uint8_t) text[i];
	return bits < 0x80;
}

/* Unlike those of ctype.h, these do not depend on the locale. */
static inline bool
is_ascii_upper(int32_t c)
{
	return c >= 'A' && c <= 'Z';
}

static inline bool
is_ascii_lower(int32_t c)
{
	return c >= 'a' && c <= 'z';
}

static inline bool
is_ascii_letter(int32_t c)
{
	return is_ascii_lower(c | 0x20);
}

static inline bool
is_ascii_digit(int32_t c)
{
	return c >= '0' && c <= '9';
}

static inline bool
is_ascii_alphanumeric(int32_t c)
{
	return is_ascii_letter(c) || is_ascii_digit(c);
}

static inline char
ascii_upper(char c)
{
	return (char) (is_ascii_lower(c) ? c & ~0x20 : c);
}

static inline char
ascii_lower(char c)
{
	return (char) (is_ascii_upper(c) ? c | 0x20 : c);
}

/* The prefix is in lower case, and the text in any. */
static inline bool
starts_with(const char *text, const char *end, const char *prefix)
{
	for (; *prefix != '\0'; text++, prefix++)
		if (text == end || ascii_lower(*text) != *prefix)
			return false;
	return true;
}

#endif
