#include "text/cleanup.h"

#include <stdlib.h>
#include <string.h>
#include <unicode/uchar.h>
#include <unicode/unorm2.h>
#include <unicode/ustring.h>

#define MAX_ENTITY_LENGTH 32
#define SOFT_HYPHEN 0x00AD
#define RIGHT_QUOTE 0x2019

typedef struct Entity
{
	const char *name;
	UChar character;
} Entity;

static const Entity whole_entities[] = {
	{"amp", '&'},     {"apos", '\''},  {"rsquo", '\''}, {"shy", SOFT_HYPHEN},
	{"szlig", 0xDF},  {"aelig", 0xE6}, {"AElig", 0xC6}, {"oslash", 0xF8},
	{"Oslash", 0xD8}, {"eth", 0xF0},   {"thorn", 0xFE}};

/* These follow a letter, as in &eacute;. */
static const Entity accent_entities[] = {
	{"grave", 0x300}, {"acute", 0x301}, {"circ", 0x302}, {"tilde", 0x303},
	{"uml", 0x308},   {"ring", 0x30A},  {"cedil", 0x327}};

static const UChar *const ligatures[] = {u"ff",  u"fi", u"fl", u"ffi",
										 u"ffl", u"st", u"st"};
static const UChar *const address_marks[] = {u"://", u"www.", u"mailto:"};
static const UChar *const domain_ends[] = {u".com", u".org", u".net",
										   u".edu", u".gov", u".io"};

static bool
is_ascii_alphanumeric(UChar unit)
{
	return unit < 0x80 && u_isalnum(unit);
}

static void
append_plain(WideString *text, UChar unit)
{
	if (unit == SOFT_HYPHEN || unit == 0xFEFF || unit == 0x2060 ||
		(unit >= 0x80 && u_hasBinaryProperty(unit, UCHAR_BIDI_CONTROL)))
		return;
	if (unit >= 0xFB00 && unit <= 0xFB06)
	{
		for (const UChar *letter = ligatures[unit - 0xFB00]; *letter != 0; letter++)
			text->units[text->length++] = *letter;
		return;
	}
	if (unit == RIGHT_QUOTE || unit == 0x2018 || unit == 0x02BC || unit == 0x00B4)
		unit = '\'';
	else if (unit == 0x2010 || unit == 0x2011)
		unit = '-';
	text->units[text->length++] = unit;
}

/* Only Latin-1 letters are decoded, which the usual database encodings can hold. */
static void
append_entity(WideString *text, const char *name)
{
	UChar character = ' ';

	if (name[0] == '#')
	{
		bool is_hexadecimal = name[1] == 'x' || name[1] == 'X';
		unsigned long number =
			strtoul(name + 1 + is_hexadecimal, NULL, is_hexadecimal ? 16 : 10);

		if ((number > ' ' && number <= 0xFF) || number == RIGHT_QUOTE)
			character = (UChar) number;
	}
	for (size_t i = 0; i < LENGTH_OF(whole_entities); i++)
		if (strcmp(name, whole_entities[i].name) == 0)
			character = whole_entities[i].character;
	for (size_t i = 0; i < LENGTH_OF(accent_entities); i++)
	{
		if (strcmp(name + 1, accent_entities[i].name) != 0)
			continue;
		append_plain(text, (UChar) name[0]);
		character = accent_entities[i].character;
	}
	append_plain(text, character);
}

/* Reads the name of the entity at the ampersand, and returns its length, or 0. */
static int32_t
read_entity(const UChar *units, char *name)
{
	int32_t length = 0;

	for (units++; length < MAX_ENTITY_LENGTH &&
				  (is_ascii_alphanumeric(*units) || (length == 0 && *units == '#'));
		 units++)
		name[length++] = (char) *units;
	name[length] = '\0';
	return *units == ';' && length > 1 ? length : 0;
}

static void
make_plain(const WideString *source, WideString *text)
{
	wide_reserve(text, 3 * source->length);
	text->length = 0;
	for (int32_t i = 0; i < source->length; i++)
	{
		char name[MAX_ENTITY_LENGTH + 1];
		int32_t name_length =
			source->units[i] == '&' ? read_entity(source->units + i, name) : 0;

		if (name_length == 0)
			append_plain(text, source->units[i]);
		else
		{
			append_entity(text, name);
			i += name_length + 1;
		}
	}
	text->units[text->length] = 0;
}

static bool
starts_with(const UChar *units, const UChar *prefix)
{
	for (; *prefix != 0; units++, prefix++)
		if (u_tolower(*units) != *prefix)
			return false;
	return true;
}

static bool
marks_address(const WideString *text, int32_t at)
{
	const UChar *units = text->units + at;
	bool follows_letter = at > 0 && u_isalnum(units[-1]);

	if (*units == '@')
		return follows_letter && u_isalnum(units[1]) && u_strchr(units, '.') != NULL;
	for (size_t i = 0; i < LENGTH_OF(address_marks); i++)
		if (starts_with(units, address_marks[i]))
			return !follows_letter || *units == ':';
	for (size_t i = 0; i < LENGTH_OF(domain_ends) && *units == '.' && follows_letter;
		 i++)
		if (starts_with(units, domain_ends[i]) &&
			!u_isalnum(units[u_strlen(domain_ends[i])]))
			return true;
	return false;
}

static bool
is_address_part(UChar unit)
{
	if (unit >= 0x80)
		return u_isalnum(unit) && !is_unspaced_script(unit);
	return unit > ' ' && strchr("<>\"[]{}", unit) == NULL;
}

static void
blank_addresses(WideString *text)
{
	for (int32_t at = 0; at < text->length; at++)
	{
		if (!marks_address(text, at))
			continue;

		int32_t start = at;
		int32_t end = at;

		while (start > 0 && is_address_part(text->units[start - 1]) &&
			   u_strchr(u"(),;:", text->units[start - 1]) == NULL)
			start--;
		while (end < text->length && is_address_part(text->units[end]))
			end++;

		/* Punctuation at the end belongs to the sentence. */
		while (end > at + 1 && u_strchr(u".,;:!?)'", text->units[end - 1]) != NULL)
			end--;
		u_memset(text->units + start, ' ', end - start);
	}
}

void
clean_chunk(const char *bytes, size_t length, WideString *result, WideString *scratch)
{
	UErrorCode status = U_ZERO_ERROR;

	wide_from_utf8(result, bytes, length);
	make_plain(result, scratch);
	blank_addresses(scratch);

	/* Composing makes a string at most three times as long. */
	wide_reserve(result, 3 * scratch->length);
	result->length =
		unorm2_normalize(unorm2_getNFCInstance(&status), scratch->units,
						 scratch->length, result->units, result->capacity, &status);
	check_icu(status);
}
