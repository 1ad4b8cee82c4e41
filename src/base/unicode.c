#include "base/unicode.h"

#include <unicode/ucasemap.h>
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
	if (string->capacity <= capacity)
		string->units = grow_list(string->units, &string->capacity,
								  (int64_t) capacity + 1, sizeof(UChar));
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

UChar32
character_before(const char *end)
{
	do
		end--;
	while (U8_IS_TRAIL(*end));
	return first_character(end);
}

int32_t
count_characters(const char *text, size_t length)
{
	int32_t count = 0;

	for (size_t i = 0; i < length; i++)
		count += !U8_IS_TRAIL(text[i]);
	return count;
}

void
append_character(Bytes *target, UChar32 character)
{
	uint8_t bytes[U8_MAX_LENGTH];
	size_t length = 0;

	U8_APPEND_UNSAFE(bytes, length, character);
	bytes_append(target, bytes, length);
}

char *
lower_case(Bytes *target, const char *text, size_t length, const char *locale)
{
	/* No character's lower case takes more than twice its bytes. */
	bytes_reserve(target, 2 * length);

	char *lower = target->data;
	uint8_t bits = 0;

	/* Without a branch on the case, which cannot be foreseen. */
	for (size_t i = 0; i < length; i++)
	{
		bits |= (uint8_t) text[i];
		lower[i] = (char) (text[i] | is_ascii_upper(text[i]) << 5);
	}
	target->length = length;
	if (locale[0] != '\0' || bits >= 0x80)
	{
		UErrorCode status = U_ZERO_ERROR;
		UCaseMap *map = ucasemap_open(locale, 0, &status);
		int32_t written = ucasemap_utf8ToLower(map, target->data, 2 * (int32_t) length,
											   text, (int32_t) length, &status);

		ucasemap_close(map);
		check_icu(status);
		target->length = (size_t) written;
	}
	target->data[target->length] = '\0';
	return target->data;
}

bool
is_unspaced_script(UChar32 character)
{
	if (character < 0x0E00)
		return false;

	int32_t line_break = u_getIntPropertyValue(character, UCHAR_LINE_BREAK);

	return line_break == U_LB_IDEOGRAPHIC || line_break == U_LB_COMPLEX_CONTEXT ||
		   line_break == U_LB_CONDITIONAL_JAPANESE_STARTER;
}
