#include "text/markup/quoted_printable.h"

#include <unicode/utf8.h>

#include "text/markup/cursor.h"
#include "text/markup/escapes.h"
#include "text/markup/html.h"

#define ESCAPE_LENGTH 3
#define MAX_TAG_BYTES 1024
#define MAX_ENCODED_WORD 256

/* Encoders break lines at 76 characters, or a little earlier. */
#define MIN_FULL_LINE 68
#define MAX_FULL_LINE 77

/* A mail's headers and footers are not encoded, so a few plain signs prove nothing. */
#define PLAIN_SIGNS_PER_PROOF 3

static int32_t
hex_value(uint8_t c)
{
	return is_ascii_digit(c) ? c - '0' : c >= 'A' && c <= 'F' ? c - 'A' + 10 : -1;
}

/* The byte that "=E9" stands for, or -1. */
static int32_t
escaped_byte(const char *at, const char *end)
{
	if (end - at < ESCAPE_LENGTH || at[0] != '=' || hex_value(at[1]) < 0 ||
		hex_value(at[2]) < 0)
		return -1;
	return hex_value(at[1]) * 16 + hex_value(at[2]);
}

static const char *
skip_soft_break(const char *at, const char *end)
{
	if (peek(at, end) != '=')
		return at;

	const char *after = at + 1 + (peek(at + 1, end) == ' ');

	return after < end && ends_line(after, end) ? skip_line_end(after, end) : at;
}

/* Returns the length of the escapes of one character of several bytes, or 0. */
static size_t
decode_utf8(const char *text, const char *end, UChar32 *character)
{
	uint8_t bytes[U8_MAX_LENGTH];
	const char *ends[U8_MAX_LENGTH];
	int32_t count = 0;
	int32_t used = 0;

	for (const char *at = text; count < U8_MAX_LENGTH && escaped_byte(at, end) >= 0x80;
		 count++)
	{
		bytes[count] = (uint8_t) escaped_byte(at, end);
		ends[count] = at + ESCAPE_LENGTH;
		at = skip_soft_break(ends[count], end);
	}
	if (count < 2)
		return 0;
	U8_NEXT(bytes, used, count, *character);
	return *character < 0 ? 0 : (size_t) (ends[used - 1] - text);
}

static bool
ends_full_line(const char *start, const char *sign)
{
	const char *at = sign;
	bool is_base64 = true;

	for (; at > start && at[-1] != '\n' && sign - at < MAX_FULL_LINE; at--)
		is_base64 &= is_ascii_alphanumeric(at[-1]) || at[-1] == '+' || at[-1] == '/';
	return !is_base64 && sign - at >= MIN_FULL_LINE && sign - at < MAX_FULL_LINE;
}

/* Whether the sign would be odd in ordinary text, which has "x=20" and "lang=DE". */
static bool
proves_encoding(const char *start, const char *sign, const char *end)
{
	uint8_t before = sign > start ? (uint8_t) sign[-1] : '\n';
	const char *next_line = skip_soft_break(sign, end);
	int32_t byte = escaped_byte(sign, end);
	UChar32 character;

	if (next_line > sign)
		return (is_ascii_letter(before) && is_ascii_lower(peek(next_line, end))) ||
			   (before != '=' && ends_full_line(start, sign));
	if (byte < 0)
		return false;

	uint8_t after = peek(sign + ESCAPE_LENGTH, end);

	if (byte == '=')
		return after > ' ' ? !is_one_of(after, ".,;)") : before == ' ';
	if (byte == ' ')
		return after == '=' || is_ascii_letter(after) ||
			   (after != 0 && ends_line(sign + ESCAPE_LENGTH, end) &&
				is_one_of(before, ".,:!?>\n"));
	if (byte == '.' || byte == ',')
		return is_ascii_lower(before) && after <= ' ';
	if (byte == '<')
		return starts_with(sign, end, "=3c=2f");
	if (byte < 0x80)
		return byte == '\r' && after == '=';
	return decode_utf8(sign, end, &character) > 0 ||
		   (byte >= 0x91 && is_ascii_lower(after) && (byte >= 0xC0 || byte <= 0x94)) ||
		   (byte >= 0xDF && is_ascii_lower(before) && hex_value(after) < 0);
}

static Encoding
find_encoding(const char *start, const char *end)
{
	size_t proofs = 0;
	size_t plain_signs = 0;
	size_t turn = 1;

	if (find_string(start, end, "-encoding: quoted-printable") != NULL)
		return ENCODING_QUOTED_PRINTABLE;
	for (const char *at = start; (at = memchr(at, '=', (size_t) (end - at))) != NULL;
		 at++)
	{
		if (proves_encoding(start, at, end))
			proofs++;
		else if (escaped_byte(at, end) < 0 && !ends_line(at + 1, end) && at[1] != '=')
			plain_signs++;
		host_check_interrupts_at(turn++);
	}
	return proofs > 0 && proofs * PLAIN_SIGNS_PER_PROOF >= plain_signs
			   ? ENCODING_QUOTED_PRINTABLE
			   : ENCODING_PLAIN;
}

static bool
is_encoded(Scanner *scanner)
{
	if (scanner->encoding == ENCODING_UNKNOWN)
		scanner->encoding = find_encoding(scanner->start, scanner->end);
	return scanner->encoding == ENCODING_QUOTED_PRINTABLE;
}

/* Western words have few accents in a row.  More are of a character set that is not
 * known. */
static size_t
foreign_length(const char *text, const char *end)
{
	const char *at = text;
	size_t count = 0;
	UChar32 character;

	if (decode_utf8(text, end, &character) > 0)
		return 0;
	for (; escaped_byte(at, end) > 0xA0; host_check_interrupts_at(++count))
		at = skip_soft_break(at + ESCAPE_LENGTH, end);
	return count > 3 ? (size_t) (at - text) : 0;
}

/* Some encoders escape all punctuation, as in "=3Cb=3E". */
static Filler
read_encoded_tag(Scanner *scanner, const char *text)
{
	const char *end = scanner->end;
	const char *at = text;
	char tag[MAX_TAG_BYTES];
	size_t length = 0;

	do
	{
		at = skip_soft_break(at, end);

		int32_t byte = escaped_byte(at, end);

		if (at == end || length == sizeof(tag) || (length > 0 && byte == '<'))
			return (Filler){0};
		tag[length++] = (char) (byte < 0 ? *at : byte);
		at += byte < 0 ? 1 : ESCAPE_LENGTH;
	} while (tag[length - 1] != '>');

	Filler filler = read_tag(scanner, tag, tag + length);

	return (Filler){filler.length > 0 ? (size_t) (at - text) : 0, filler.parting};
}

Filler
read_encoded_filler(Scanner *scanner, const char *text)
{
	const char *next_line = skip_soft_break(text, scanner->end);
	int32_t byte = escaped_byte(text, scanner->end);

	if ((next_line == text && byte < 0) || !is_encoded(scanner))
		return (Filler){0};
	if (next_line > text)
		return (Filler){(size_t) (next_line - text), ends_line(next_line, scanner->end)
														 ? PARTS_WORDS
														 : PARTS_NOTHING};
	if (byte == '<')
		return read_encoded_tag(scanner, text);
	if (byte <= ' ' || byte == 0xA0)
		return (Filler){ESCAPE_LENGTH, byte == '\n' ? PARTS_LINES : PARTS_WORDS};
	return (Filler){foreign_length(text, scanner->end), PARTS_WORDS};
}

size_t
read_encoded_character(Scanner *scanner, const char *text, int32_t *character)
{
	int32_t byte = escaped_byte(text, scanner->end);

	if (byte <= ' ' || !is_encoded(scanner))
		return 0;

	size_t length = decode_utf8(text, scanner->end, character);

	if (length > 0)
		return length;
	*character = from_windows_1252(byte);
	return ESCAPE_LENGTH;
}

Filler
read_encoded_word(const char *text, const char *end)
{
	const char *limit = ahead(text, end, MAX_ENCODED_WORD);
	const char *at = text + 2;

	while (is_ascii_alphanumeric(peek(at, limit)) || is_one_of(peek(at, limit), "-_"))
		at++;
	if (!starts_with(at, limit, "?q?") && !starts_with(at, limit, "?b?"))
		return (Filler){0};
	at = find_string(at + 3, limit, "?=");
	return (Filler){at ? (size_t) (at + 2 - text) : 0, PARTS_WORDS};
}
