#include "text/markup/escapes.h"

#include <stdlib.h>
#include <unicode/uchar.h>
#include <unicode/utf16.h>
#include <unicode/utf8.h>

#include "text/markup/cursor.h"
#include "text/markup/word_set.h"

#define MAX_ENTITY_LENGTH 32
#define NO_NUMBER (-1)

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

static WordSet bare_entities = {
	.words = "quot amp apos lt gt nbsp lsquo rsquo ldquo rdquo ndash mdash hellip "};

/* Browsers read the numbers 128 to 159 as Windows-1252.  These are its letters. */
static const UChar windows_letters[] = u"          Š Œ Ž   '       š œ žŸ";

UChar32
from_windows_1252(UChar32 number)
{
	return number >= 0x80 && number < 0xA0 ? windows_letters[number - 0x80] : number;
}

static UChar32
numbered_character(int64_t number)
{
	if (number == '\n' || number == '\r')
		return '\n';
	if (number < ' ' || number > UCHAR_MAX_VALUE || U_IS_SURROGATE(number))
		return ' ';
	return from_windows_1252((UChar32) number);
}

static Escape
decode_entity(const char *name, size_t length)
{
	if (name[0] == '#')
	{
		bool is_hexadecimal = ascii_lower(name[1]) == 'x';

		return (Escape){length,
						numbered_character(strtoll(name + 1 + is_hexadecimal, NULL,
												   is_hexadecimal ? 16 : 10)),
						0};
	}
	for (size_t i = 0; i < LENGTH_OF(whole_entities); i++)
		if (strcmp(name, whole_entities[i].name) == 0)
			return (Escape){length, whole_entities[i].character, 0};
	for (size_t i = 0; i < LENGTH_OF(accent_entities); i++)
		if (strcmp(name + 1, accent_entities[i].name) == 0)
			return (Escape){length, name[0], accent_entities[i].character};
	return (Escape){length, ' ', 0};
}

/* The length of the name that a semicolon ends, or 0. */
static size_t
name_length(const char *name, const char *end)
{
	const char *at = name + (peek(name, end) == '#');

	while (at - name < MAX_ENTITY_LENGTH && is_ascii_alphanumeric(peek(at, end)))
		at++;
	return peek(at, end) == ';' && at - name > 1 ? (size_t) (at - name) : 0;
}

bool
is_bare_entity(const char *name, size_t length)
{
	if (name[0] == '#')
		return length > 2 && skip_digits(name + 1, name + length) == name + length;
	return is_ascii_lower(name[0]) && word_set_has(&bare_entities, name, length);
}

Escape
read_entity(const char *start, const char *at, const char *end)
{
	const char *name = at + (*at == '&');
	char copy[MAX_ENTITY_LENGTH + 1];

	if (name == at && *at != '#' && at > start &&
		(is_ascii_alphanumeric(at[-1]) || (at[-1] & 0x80) != 0))
		return (Escape){0};

	size_t length = name_length(name, end);

	if (length == 0 || (name == at && !is_bare_entity(name, length)))
		return (Escape){0};

	/* "we #39;re" has lost the place of its ending. */
	if (at == start && starts_with(at, end, "#39;") &&
		is_ascii_lower(peek(at + 4, end)) && !is_ascii_letter(peek(at + 6, end)))
		return (Escape){is_ascii_lower(peek(at + 5, end)) ? 6 : 5, ' ', 0};

	/* Text is often escaped again, as in "&amp;quot;". */
	while (starts_with(name, end, "amp;") && name_length(name + 4, end) > 0)
	{
		name += 4;
		length = name_length(name, end);
	}
	memcpy(copy, name, length);
	copy[length] = '\0';
	return decode_entity(copy, (size_t) (name + length + 1 - at));
}

/* The number of so many hexadecimal digits after the prefix. */
static int64_t
read_number(const char *at, const char *end, const char *prefix, int digits)
{
	int64_t number = 0;

	if ((at = skip_prefix(at, end, prefix)) == NULL)
		return NO_NUMBER;
	for (int i = 0; i < digits; i++)
	{
		int32_t digit = peek(at + i, end) < 0x80 ? u_digit(peek(at + i, end), 16) : -1;

		if (digit < 0)
			return NO_NUMBER;
		number = 16 * number + digit;
	}
	return number;
}

/* "\xc3\xa9" is UTF-8, and "\xe9" is Western European. */
static Escape
read_coded_bytes(const char *at, const char *end)
{
	uint8_t bytes[U8_MAX_LENGTH] = {0};
	int32_t count = 0;
	int32_t used = 0;
	UChar32 character;

	for (int64_t byte;
		 count < U8_MAX_LENGTH && (byte = read_number(at, end, "\\x", 2)) != NO_NUMBER;
		 at += 4)
		bytes[count++] = (uint8_t) byte;
	if (count == 0)
		return (Escape){0};
	U8_NEXT(bytes, used, count, character);
	if (character < 0)
		return (Escape){4, numbered_character(bytes[0]), 0};
	return (Escape){4 * (size_t) used, numbered_character(character), 0};
}

/* JSON's "\ud83d\ude02" and Python's "\U0001f602". */
static Escape
read_code_point(const char *at, const char *end)
{
	int digits = at[1] == 'U' ? 8 : 4;
	int64_t number = read_number(at, end, "\\u", digits);

	if (number == NO_NUMBER)
		return (Escape){0};

	int64_t trail = read_number(at + 2 + digits, end, "\\u", 4);

	if (digits == 4 && U16_IS_LEAD(number) && U16_IS_TRAIL(trail))
		return (Escape){12, U16_GET_SUPPLEMENTARY(number, trail), 0};
	return (Escape){2 + (size_t) digits, numbered_character(number), 0};
}

Escape
read_coded_character(const char *at, const char *end)
{
	if (*at == '_')
	{
		int64_t number = read_number(at, end, "_x", 4);

		return number != NO_NUMBER && peek(at + 6, end) == '_'
				   ? (Escape){7, numbered_character(number), 0}
				   : (Escape){0};
	}
	switch (peek(at + 1, end))
	{
		case '\\': /* escaped again */
			return (Escape){1, SOFT_HYPHEN, 0};
		case 'n':
		case 'r':
			return (Escape){2, '\n', 0};
		case 't':
			return (Escape){2, ' ', 0};
		case '"':
		case '\'':
		case '/':
			return (Escape){2, at[1], 0};
		case 'x':
			return read_coded_bytes(at, end);
		case 'u':
		case 'U':
			return read_code_point(at, end);
		default:
			return (Escape){0};
	}
}

bool
has_backslash_escapes(const char *start, const char *end)
{
	const char *at = memchr(start, '\\', (size_t) (end - start));

	/* "C:\new", "\ref{a}" and "$\times$"; but "said:\nNo". */
	if (at == NULL ||
		(at - start >= 2 && at[-1] == ':' && is_ascii_letter(at[-2]) &&
		 (at - start == 2 || !is_ascii_alphanumeric(at[-3]))) ||
		(is_one_of(peek(at + 1, end), "rt") && is_ascii_lower(peek(at + 2, end)) &&
		 (at == start || at[-1] == '$')))
		return false;
	for (; at < end; at++)
	{
		/* A terminal's colours are left to drop_styles(). */
		if (*at == '{' || starts_with(at, end, "1b[") ||
			(*at == '\\' && at + 1 < end && read_coded_character(at, end).length == 0))
			return false;
	}
	return true;
}

bool
may_have_escapes(const char *start, const char *end)
{
	for (const char *at = start; (at = memchr(at, ';', (size_t) (end - at))) != NULL;
		 at++)
	{
		const char *name = at;

		while (name > start && is_ascii_alphanumeric(name[-1]))
			name--;
		name -= name > start && name[-1] == '#';
		if (is_bare_entity(name, (size_t) (at - name)))
			return true;
	}
	return has_backslash_escapes(start, end) || find_string(start, end, "_x00") != NULL;
}
