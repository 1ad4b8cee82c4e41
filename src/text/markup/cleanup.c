#include "text/markup/cleanup.h"

#include <stdlib.h>
#include <string.h>
#include <unicode/uchar.h>
#include <unicode/unorm2.h>
#include <unicode/utf8.h>

#include "text/markup/addresses.h"
#include "text/markup/codes.h"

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

static const char *const ligatures[] = {"ff", "fi", "fl", "ffi", "ffl", "st", "st"};

/* The steps that a byte may call for. */
enum
{
	NEEDS_DECODING = 1,
	NEEDS_ADDRESSES = 2,
	NEEDS_COLON_CODES = 4,
	NEEDS_STYLES = 8,
	NEEDS_SENTENCES = 16,
	NEEDS_ALL = 31
};

static const uint8_t ascii_needs[128] = {
	['&'] = NEEDS_ALL,       ['.'] = NEEDS_ADDRESSES | NEEDS_SENTENCES,
	['@'] = NEEDS_ADDRESSES, [':'] = NEEDS_ADDRESSES | NEEDS_COLON_CODES,
	['!'] = NEEDS_SENTENCES, ['?'] = NEEDS_SENTENCES,
	['_'] = NEEDS_STYLES,    ['*'] = NEEDS_STYLES,
	['['] = NEEDS_STYLES,    ['\\'] = NEEDS_STYLES};

UChar32
from_windows_1252(UChar32 number)
{
	return number >= 0x80 && number < 0xA0 ? windows_letters[number - 0x80] : number;
}

static void
append_plain(Bytes *text, UChar32 character)
{
	if (character == SOFT_HYPHEN || character == 0xFEFF || character == 0x2060 ||
		(character >= 0x600 && u_hasBinaryProperty(character, UCHAR_BIDI_CONTROL)))
		return;
	if (character >= 0xFB00 && character <= 0xFB06)
		bytes_append_string(text, ligatures[character - 0xFB00]);
	else if (character == RIGHT_QUOTE || character == 0x2018 || character == 0x02BC ||
			 character == 0x00B4)
		append_character(text, '\'');
	else
		append_character(text,
						 character == 0x2010 || character == 0x2011 ? '-' : character);
}

static void
append_numbered(Bytes *text, const char *digits)
{
	bool is_hexadecimal = digits[0] == 'x' || digits[0] == 'X';
	unsigned long number =
		strtoul(digits + is_hexadecimal, NULL, is_hexadecimal ? 16 : 10);

	if (number < ' ' || number > UCHAR_MAX_VALUE || U_IS_SURROGATE(number))
		number = ' ';
	append_plain(text, from_windows_1252((UChar32) number));
}

/* One that is not known here is taken for a symbol, and so ends a word. */
static void
append_named(Bytes *text, const char *name)
{
	UChar character = ' ';

	for (size_t i = 0; i < LENGTH_OF(whole_entities); i++)
		if (strcmp(name, whole_entities[i].name) == 0)
			character = whole_entities[i].character;
	for (size_t i = 0; i < LENGTH_OF(accent_entities); i++)
	{
		if (strcmp(name + 1, accent_entities[i].name) != 0)
			continue;
		append_plain(text, name[0]);
		character = accent_entities[i].character;
	}
	append_plain(text, character);
}

/* Reads the name of the entity at the ampersand, and returns its length, or 0. */
static size_t
read_entity(const char *at, const char *end, char *name)
{
	size_t length = 0;

	for (at++; at < end && length < MAX_ENTITY_LENGTH &&
			   (is_ascii_alphanumeric(*at) || (length == 0 && *at == '#'));
		 at++)
		name[length++] = *at;
	name[length] = '\0';
	return at < end && *at == ';' && length > 1 ? length : 0;
}

/* Appends the character or entity at an offset, and returns the offset after it. */
static size_t
append_decoded(Bytes *text, const char *bytes, size_t i, size_t length)
{
	char name[MAX_ENTITY_LENGTH + 1];
	size_t name_length =
		bytes[i] == '&' ? read_entity(bytes + i, bytes + length, name) : 0;
	UChar32 character;

	if (name_length == 0)
	{
		U8_NEXT_UNSAFE((const uint8_t *) bytes, i, character);
		append_plain(text, character);
		return i;
	}

	/* Text is often escaped twice, as in "&amp;quot;". */
	if (strcmp(name, "amp") == 0)
	{
		char inner[MAX_ENTITY_LENGTH + 1];
		size_t inner_length =
			read_entity(bytes + i + name_length + 1, bytes + length, inner);

		if (inner_length > 0)
		{
			memcpy(name, inner, inner_length + 1);
			name_length += inner_length + 1;
		}
	}
	if (name[0] == '#')
		append_numbered(text, name + 1);
	else
		append_named(text, name);
	return i + name_length + 2;
}

static void
make_plain(CleanText *clean, const char *bytes, size_t length)
{
	bytes_assign(&clean->text, "", 0);
	for (size_t start = 0, end; start < length; start = end)
	{
		end = append_decoded(&clean->text, bytes, start, length);
		if (clean->has_origins)
			extend_origins(&clean->origins, clean->text.length,
						   (Span){(int32_t) start, (int32_t) end});
	}
}

static void
keep_plain(CleanText *clean, const char *bytes, size_t length)
{
	bytes_assign(&clean->text, bytes, length);
	if (!clean->has_origins)
		return;
	RESERVE(clean->origins, (int32_t) length);
	set_plain_origins(clean->origins.items, length, 0);
}

/* The target may be the clean text. */
static void
compose_accents(CleanText *clean, Span part, Bytes *target)
{
	UErrorCode status = U_ZERO_ERROR;
	WideString *composed = &clean->composed;

	wide_from_utf8(&clean->wide, clean->text.data + part.start,
				   (size_t) (part.end - part.start));

	/* Composing makes a string at most three times as long. */
	wide_reserve(composed, 3 * clean->wide.length);
	composed->length = unorm2_normalize(unorm2_getNFCInstance(&status),
										clean->wide.units, clean->wide.length,
										composed->units, composed->capacity, &status);
	check_icu(status);
	wide_to_utf8(target, composed->units, composed->length);
}

/* Gives the origins that composing will leave: a letter and its accents share theirs.
 */
static void
compose_origins(CleanText *clean)
{
	UErrorCode status = U_ZERO_ERROR;
	const UNormalizer2 *form = unorm2_getNFCInstance(&status);
	const char *text = clean->text.data;
	int32_t length = (int32_t) clean->text.length;
	SpanList origins = {0};
	Bytes letter = {0};

	check_icu(status);
	wide_from_utf8(&clean->wide, text, clean->text.length);
	if (unorm2_isNormalized(form, clean->wide.units, clean->wide.length, &status))
		return;
	for (Span part = {0, 0}; part.start < length; part.start = part.end)
	{
		do
			U8_FWD_1_UNSAFE((const uint8_t *) text, part.end);
		while (part.end < length &&
			   !unorm2_hasBoundaryBefore(form, first_character(text + part.end)));
		compose_accents(clean, part, &letter);
		extend_origins(&origins, (size_t) origins.count + letter.length,
					   origin_of(clean->origins.items, part));
	}
	free_early(letter.data);
	free_early(clean->origins.items);
	clean->origins = origins;
}

void
clean_chunk(CleanText *clean, const char *bytes, size_t length)
{
	Bytes *text = &clean->text;
	uint8_t needs = 0;

	for (size_t i = 0; i < length; i++)
		needs |= (bytes[i] & 0x80) != 0 ? NEEDS_ALL : ascii_needs[(uint8_t) bytes[i]];
	clean->origins.count = 0;
	if (needs & NEEDS_DECODING)
		make_plain(clean, bytes, length);
	else
		keep_plain(clean, bytes, length);
	if (needs & NEEDS_STYLES)
		text->length = drop_styles(text->data, text->length, clean->origins.items);
	if (needs & NEEDS_ADDRESSES)
		blank_addresses(text->data, text->length);
	if (needs & NEEDS_COLON_CODES)
		blank_colon_codes(text->data, text->length);
	blank_data(text->data, text->length);
	clean->may_end_sentence = (needs & NEEDS_SENTENCES) != 0;
	clean->is_ascii = !(needs & NEEDS_DECODING) || is_ascii(text->data, text->length);
	if (clean->is_ascii)
		return;
	if (clean->has_origins)
		compose_origins(clean);
	compose_accents(clean, (Span){0, (int32_t) text->length}, text);
}
