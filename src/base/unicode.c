#include "base/unicode.h"

#include <unicode/uchar.h>
#include <unicode/ustring.h>
#include <unicode/utf8.h>

#define REPLACEMENT_CHARACTER 0xFFFD

void
check_icu(UErrorCode status)
{
	if (status == U_MEMORY_ALLOCATION_ERROR)
		require_allocated(NULL);
	if (U_FAILURE(status))
		host_fail(ERROR_SYSTEM, format_string("ICU failed: %s", u_errorName(status)),
				  NULL, NULL);
}

void
wide_reserve(WideString *string, int32_t capacity)
{
	while (string->capacity <= capacity)
		string->units = grow_list(string->units, &string->capacity, sizeof(UChar));
}

void
wide_from_utf8(WideString *target, const char *bytes, size_t length)
{
	UErrorCode status = U_ZERO_ERROR;

	wide_reserve(target, (int32_t) length);
	u_strFromUTF8WithSub(target->units, target->capacity, &target->length, bytes,
						 (int32_t) length, REPLACEMENT_CHARACTER, NULL, &status);
	check_icu(status);
}

void
wide_to_utf8(Bytes *target, const UChar *units, int32_t length)
{
	UErrorCode status = U_ZERO_ERROR;
	int32_t written;

	bytes_reserve(target, 3 * (size_t) length);
	u_strToUTF8WithSub(target->data, 3 * length + 1, &written, units, length,
					   REPLACEMENT_CHARACTER, NULL, &status);
	check_icu(status);
	target->length = (size_t) written;
}

UChar32
first_character(const char *text)
{
	int32_t offset = 0;
	UChar32 character;

	U8_NEXT_UNSAFE((const uint8_t *) text, offset, character);
	return character;
}

bool
is_unspaced_script(UChar32 character)
{
	int32_t line_break = u_getIntPropertyValue(character, UCHAR_LINE_BREAK);

	return line_break == U_LB_IDEOGRAPHIC || line_break == U_LB_COMPLEX_CONTEXT ||
		   line_break == U_LB_CONDITIONAL_JAPANESE_STARTER;
}
