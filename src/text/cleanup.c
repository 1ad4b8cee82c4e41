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
	{"amp", '&'},     {"apos", '\''},   {"rsquo", '\''},  {"shy", SOFT_HYPHEN},
	{"szlig", 0xDF},  {"aelig", 0xE6},  {"AElig", 0xC6},  {"oslash", 0xF8},
	{"Oslash", 0xD8}, {"oelig", 0x153}, {"OElig", 0x152}, {"eth", 0xF0},
	{"thorn", 0xFE}};

/* These follow a letter, as in &eacute;. */
static const Entity accent_entities[] = {
	{"grave", 0x300}, {"acute", 0x301}, {"circ", 0x302},  {"tilde", 0x303},
	{"uml", 0x308},   {"ring", 0x30A},  {"caron", 0x30C}, {"cedil", 0x327}};

/* Browsers read the numbers 128 to 159 as Windows-1252.  These are its letters. */
static const UChar windows_letters[] = u"          Š Œ Ž   '       š œ žŸ";

static const UChar *const ligatures[] = {u"ff",  u"fi", u"fl", u"ffi",
										 u"ffl", u"st", u"st"};
static const UChar *const address_marks[] = {u"://", u"www.", u"mailto:", u"data:image",
											 u"data:application"};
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

static void
append_numbered(WideString *text, const char *digits)
{
	bool is_hexadecimal = digits[0] == 'x' || digits[0] == 'X';
	unsigned long number =
		strtoul(digits + is_hexadecimal, NULL, is_hexadecimal ? 16 : 10);

	if (number >= 0x80 && number < 0xA0)
		number = windows_letters[number - 0x80];
	if (number < ' ' || number > UCHAR_MAX_VALUE || U_IS_SURROGATE(number))
		number = ' ';
	if (number > 0xFFFF)
		append_plain(text, U16_LEAD(number));
	append_plain(text, number > 0xFFFF ? U16_TRAIL(number) : (UChar) number);
}

/* One that is not known here is taken for a symbol, and so ends a word. */
static void
append_named(WideString *text, const char *name)
{
	UChar character = ' ';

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
			if (name[0] == '#')
				append_numbered(text, name + 1);
			else
				append_named(text, name);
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

/* As in "t.co/path". */
static bool
is_domain_before_path(const UChar *dot)
{
	int32_t length = 1;

	while (dot[length] >= 'a' && dot[length] <= 'z')
		length++;
	return length > 2 && dot[length] == '/';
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
	if (*units == '.' && follows_letter && is_domain_before_path(units))
		return true;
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
