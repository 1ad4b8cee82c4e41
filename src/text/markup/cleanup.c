#include "text/markup/cleanup.h"

#include <string.h>
#include <unicode/uchar.h>
#include <unicode/unorm2.h>
#include <unicode/utf8.h>

#include "text/markup/addresses.h"
#include "text/markup/codes.h"
#include "text/markup/escapes.h"
#include "text/markup/mail_lines.h"

#define RIGHT_QUOTE 0x2019

static const char *const ligatures[] = {"ff", "fi", "fl", "ffi", "ffl", "st", "st"};

/* The steps that a byte may call for. */
enum
{
	NEEDS_DECODING = 1,
	NEEDS_ADDRESSES = 2,
	NEEDS_COLON_CODES = 4,
	NEEDS_STYLES = 8,
	NEEDS_SENTENCES = 16,
	NEEDS_ALL = 31,
	MAY_NEED_ALL = 32 /* if it is part of an escape */
};

static const uint8_t ascii_needs[128] = {['&'] = NEEDS_ALL,
										 ['.'] = NEEDS_ADDRESSES | NEEDS_SENTENCES,
										 ['@'] = NEEDS_ADDRESSES,
										 [':'] = NEEDS_ADDRESSES | NEEDS_COLON_CODES,
										 ['!'] = NEEDS_SENTENCES,
										 ['?'] = NEEDS_SENTENCES,
										 ['*'] = NEEDS_STYLES,
										 ['['] = NEEDS_STYLES,
										 ['_'] = NEEDS_STYLES | MAY_NEED_ALL,
										 ['\\'] = NEEDS_STYLES | MAY_NEED_ALL,
										 [';'] = MAY_NEED_ALL};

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
make_plain(CleanText *clean, const char *bytes, size_t length)
{
	const char *end = bytes + length;
	bool has_entities = memchr(bytes, ';', length) != NULL;
	bool has_backslashes = has_backslash_escapes(bytes, end);

	bytes_assign(&clean->text, "", 0);
	for (const char *at = bytes; at < end;)
	{
		int32_t start = (int32_t) (at - bytes);
		Escape next = {0};

		if (*at == '_' || (*at == '\\' && has_backslashes))
			next = read_coded_character(at, end);
		else if (has_entities)
			next = read_entity(bytes, at, end);
		if (next.length == 0)
			U8_NEXT_UNSAFE((const uint8_t *) at, next.length, next.character);
		append_plain(&clean->text, next.character);
		if (next.accent != 0)
			append_plain(&clean->text, next.accent);
		at += next.length;
		if (clean->has_origins)
			extend_origins(&clean->origins, clean->text.length,
						   (Span){start, (int32_t) (at - bytes)});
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
	if ((needs & MAY_NEED_ALL) && may_have_escapes(bytes, bytes + length))
		needs = NEEDS_ALL;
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
	{
		blank_reply_prefixes(text->data, text->length);
		blank_colon_codes(text->data, text->length);
	}
	blank_data(text->data, text->length);
	clean->may_end_sentence = (needs & NEEDS_SENTENCES) != 0;
	clean->is_ascii = !(needs & NEEDS_DECODING) || is_ascii(text->data, text->length);
	if (clean->is_ascii)
		return;
	if (clean->has_origins)
		compose_origins(clean);
	compose_accents(clean, (Span){0, (int32_t) text->length}, text);
}
