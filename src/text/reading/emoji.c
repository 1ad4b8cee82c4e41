#include "text/reading/emoji.h"

#include <unicode/uchar.h>
#include <unicode/utf8.h>

#define JOINER 0x200D
#define KEYCAP 0x20E3
#define TEXT_STYLE 0xFE0E
#define EMOJI_STYLE 0xFE0F
#define HEART 0x2764

/* Before these come "©", "™", arrows and the like, which are symbols in any style. */
#define FIRST_PICTURE 0x2300
#define FIRST_NEW_PICTURE 0x1F300

/* Moves past the character, or gives 0 at the end. */
static UChar32
take_character(const char *text, size_t length, size_t *at)
{
	UChar32 character = 0;

	if (*at < length)
		U8_NEXT_UNSAFE((const uint8_t *) text, *at, character);
	return character;
}

static bool
is_flag_letter(UChar32 character)
{
	return character >= 0x1F1E6 && character <= 0x1F1FF;
}

static bool
is_modifier(UChar32 character)
{
	return character == EMOJI_STYLE || (character >= 0x1F3FB && character <= 0x1F3FF) ||
		   (character >= 0xE0020 && character <= 0xE007F);
}

/* The heart is a text symbol by Unicode's rules, but nobody types it as one. */
static bool
starts_picture(UChar32 first, UChar32 second)
{
	if (first < FIRST_PICTURE || second == TEXT_STYLE)
		return false;
	return u_hasBinaryProperty(first, UCHAR_EMOJI_PRESENTATION) ||
		   (u_hasBinaryProperty(first, UCHAR_EXTENDED_PICTOGRAPHIC) &&
			(first >= FIRST_NEW_PICTURE || first == HEART || is_modifier(second)));
}

size_t
emoji_length(const char *text, size_t length)
{
	size_t end = 0;
	UChar32 first = take_character(text, length, &end);
	size_t at = end;
	UChar32 next = take_character(text, length, &at);

	if (first == '#' || first == '*' || (first >= '0' && first <= '9'))
	{
		if (next == EMOJI_STYLE)
			next = take_character(text, length, &at);
		return next == KEYCAP ? at : 0;
	}
	if (is_flag_letter(first))
		return is_flag_letter(next) ? at : 0;
	if (!starts_picture(first, next))
		return 0;
	while (is_modifier(next) ||
		   (next == JOINER && u_hasBinaryProperty(take_character(text, length, &at),
												  UCHAR_EXTENDED_PICTOGRAPHIC)))
	{
		end = at;
		next = take_character(text, length, &at);
	}
	return end;
}

bool
is_emoji(const char *word, size_t length)
{
	return length >= 3 && emoji_length(word, length) == length;
}
