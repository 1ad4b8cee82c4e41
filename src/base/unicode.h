/*
 * UTF-16 strings, as ICU wants them.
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

/* Of valid UTF-8. */
extern UChar32 first_character(const char *text);

/* Chinese, Japanese, Thai and the like, which put no space between words. */
extern bool is_unspaced_script(UChar32 character);

extern void check_icu(UErrorCode status);

#endif
