#include "text/markup/line_marks.h"

#include <unicode/uchar.h>
#include <unicode/ustring.h>
#include <unicode/utf8.h>

#include "text/markup/cursor.h"
#include "text/markup/html.h"
#include "text/markup/mail_lines.h"
#include "text/markup/time_stamps.h"

#define COLON_REACH (3 * VECTOR_BYTES)
#define MAX_COUNTER_LETTERS 4
#define MAX_SPEAKER_WORDS 3
#define MAX_NICK_BYTES 32
#define MAX_REFERENCE_BYTES 100

static const UChar bullets[] = u"•‣⁃·・･※∙⋅→⇒†‡§";
static const UChar chinese_digits[] = u"一二三四五六七八九十";

/* "1", "2.3", "b" or "iv". */
static const char *
skip_counter(const char *text, const char *end)
{
	const char *at = skip_digits(text, end);

	if (at > text)
	{
		while (peek(at, end) == '.' && is_ascii_digit(peek(at + 1, end)))
			at = skip_digits(at + 1, end);
		return at;
	}
	while (at - text < MAX_COUNTER_LETTERS && is_one_of(peek(at, end) | 0x20, "ivx"))
		at++;
	return at == text && is_ascii_letter(peek(at, end)) ? at + 1 : at;
}

/* "1. ", "a) ", "(iv) ", "[2] " and "3、". */
static const char *
skip_item_number(const char *text, const char *end)
{
	const char *counter = text + (*text == '(' || *text == '[');
	const char *at = skip_counter(counter, end);

	if (at == counter)
		return NULL;
	if (starts_with(at, end, "、") || starts_with(at, end, "）") ||
		starts_with(at, end, "．"))
		return at + 3;
	if (!is_one_of(peek(at, end), counter > text ? ")]" : ".)"))
		return NULL;
	at += starts_with(at, end, ".)") ? 2 : 1;
	return is_blank(peek(at, end)) || (is_ascii_digit(*counter) && peek(at, end) >= 'A')
			   ? at
			   : NULL;
}

static const char *
skip_checkbox(const char *text, const char *end)
{
	const char *at = skip_blanks(text, end);

	return peek(at, end) == '[' && is_one_of(peek(at + 1, end), " xX-") &&
				   peek(at + 2, end) == ']'
			   ? at + 3
			   : text;
}

/* Among the first bytes of the line, or NULL. */
static const char *
find_colon(const char *text, const char *end)
{
	for (const char *at = text; at < text + COLON_REACH; at += VECTOR_BYTES)
	{
		ByteVector bytes = peek_vector(at, end);
		uint32_t places =
			vector_places((bytes == ':') | (bytes == 0x9A) | (bytes < '\x0E'));

		for (; places != 0; places &= places - 1)
		{
			const char *found = at + __builtin_ctz(places);

			if (peek(found, end) == ':' ||
				(found - text > 2 && starts_with(found - 2, end, "：")))
				return found;
			if (peek(found, end) != 0x9A)
				return NULL;
		}
	}
	return NULL;
}

static bool
is_speaker(const char *text, const char *colon, const char *end)
{
	int words = 1;

	if (*colon == ':' && peek(colon + 1, end) > ' ')
		return false;
	for (const char *at = text; at < colon && words <= MAX_SPEAKER_WORDS; at++)
		words += *at == ' ' && !is_ascii_digit(at[1]);
	return words <= MAX_SPEAKER_WORDS && (*colon == ':' || colon - text <= 20);
}

/* A row of CSV has no space after the comma that ends its first field. */
static bool
is_record(const char *text, const char *end)
{
	ByteVector bytes = peek_vector(text, end);
	uint32_t places =
		vector_places((bytes == ',') | (bytes == ';') | (bytes == '|') | (bytes < ' '));
	const char *at = text + __builtin_ctz(places | 1U << VECTOR_BYTES);

	return places != 0 && peek(at, end) > ' ' &&
		   (is_ascii_letter(peek(at + 1, end)) ||
			(peek(at + 1, end) == '"' && peek(at + 2, end) > ' ') ||
			(*at == '|' && at[-1] == ' '));
}

/*
 * Whether a line that starts with a letter lacks all that mark_words() looks for: an
 * early stop, a colon, and a field's end.  It does not branch on the line's bytes, as
 * the rules do.
 */
static inline bool
is_ordinary_line(const char *text, const char *end)
{
	if (end - text < COLON_REACH)
		return false;

	ByteVector bytes = vector_load(text);
	uint64_t breaks = 0;
	uint64_t signs = (vector_places((bytes == '.') | (bytes == ')') | (bytes >= 0xE3)) &
					  ((2U << MAX_COUNTER_LETTERS) - 1)) |
					 vector_places((((bytes == ',') | (bytes == ';')) &
									(vector_load(text + 1) > ' ')) |
								   (bytes == '|'));

#pragma GCC unroll 3
	for (int i = 0; i < COLON_REACH; i += VECTOR_BYTES)
	{
		bytes = vector_load(text + i);
		signs |= (uint64_t) vector_places((bytes == ':') | (bytes == 0x9A)) << i;
		breaks |= (uint64_t) vector_places(bytes < '\x0E') << i;
	}
	return (signs & (breaks ^ (breaks - 1))) == 0;
}

static LineMark
mark_words(const char *text, const char *end)
{
	const char *after = skip_item_number(text, end);

	if (after != NULL)
		return (LineMark){LINE_DOUBTFUL, after};

	const char *colon = find_colon(text, end);

	if (colon != NULL && is_ascii_digit(colon[-1]) &&
		is_ascii_digit(peek(colon + 1, end)))
	{
		if ((after = skip_chat_heading(text, colon, end)) != NULL)
			return (LineMark){LINE_ALONE, after};

		/* Prose may be wrapped before a time, but a date with it makes a stamp. */
		if (!is_ascii_lower(*text) && (after = skip_time_stamp(text, end)) != NULL)
			return colon - text > 2 || peek(colon + 3, end) == ':' ||
						   !is_ascii_lower(peek(skip_blanks(after, end), end))
					   ? (LineMark){LINE_MESSAGE, after}
					   : (LineMark){LINE_DOUBTFUL, text};
	}
	if (colon != NULL && is_speaker(text, colon, end))
	{
		while ((after = skip_reply_prefix(text, end)) != NULL)
			text = skip_blanks(after, end);
		return (LineMark){LINE_DOUBTFUL, text};
	}
	return (LineMark){is_record(text, end) ? LINE_ALONE : LINE_PLAIN, text};
}

/* Markdown's "[name]: target", perhaps with a title. */
static bool
defines_reference(const char *text, const char *end)
{
	const char *at = text;

	while (at - text < MAX_REFERENCE_BYTES && !ends_line(at, end) && *at != ']')
		at++;
	if (!starts_with(at, end, "]:") || text[1] == '^')
		return false;

	const char *target = skip_blanks(at + 2, end);
	const char *target_end = skip_token(target, end);
	bool is_address = false;

	for (at = target; at + 1 < target_end; at++)
		is_address |= is_one_of(*at, "/.#");
	at = skip_blanks(target_end, end);
	return is_address && (ends_line(at, end) || is_one_of(*at, "\"'("));
}

static LineMark
mark_brackets(const char *text, const char *end)
{
	const char *after = skip_checkbox(text, end);

	if (after > text)
		return (LineMark){LINE_ITEM, after};
	if (*text == '[' && defines_reference(text, end))
		return (LineMark){LINE_ALONE, find_line_end(text, end)};
	if ((after = skip_item_number(text, end)) != NULL)
		return (LineMark){LINE_DOUBTFUL, after};
	if ((after = skip_time_stamp(text, end)) != NULL)
		return (LineMark){LINE_MESSAGE, after};
	return (LineMark){LINE_PLAIN, text};
}

/* IRC's "<ann> " and "<@bob_> ". */
static LineMark
mark_nick(const char *text, const char *end)
{
	const char *name = text + 1 + is_one_of(peek(text + 1, end), " @+%~");
	const char *after = skip_token(name, ahead(name, end, MAX_NICK_BYTES));

	if (after - name < 2 || after[-1] != '>' || *name == '/' ||
		!is_blank(peek(after, end)) || memchr(name, '>', (size_t) (after - 1 - name)) ||
		is_html_element(name, (size_t) (after - 1 - name)))
		return (LineMark){LINE_PLAIN, text};
	return (LineMark){LINE_ITEM, after};
}

static LineMark
mark_beyond_ascii(const char *text, const char *end)
{
	UChar32 first = first_character(text);
	const char *second = text + U8_LENGTH(first);
	int8_t type = u_charType(first);

	if (type == U_DASH_PUNCTUATION)
		return (LineMark){LINE_DOUBTFUL, text};
	if (type == U_OTHER_SYMBOL || type == U_OTHER_NUMBER ||
		type == U_PRIVATE_USE_CHAR ||
		(type != U_LOWERCASE_LETTER && u_strchr32(bullets, first) != NULL))
		return (LineMark){LINE_ITEM, text};
	if (starts_with(second, end, "、") && u_strchr32(chinese_digits, first) != NULL)
		return (LineMark){LINE_ITEM, second + 3};
	if (starts_with(second, end, ") ") ||
		(first == u'（' && find_string(second, ahead(second, end, 6), "）")))
		return (LineMark){LINE_ITEM, text};
	return mark_words(text, end);
}

static LineMark
mark_punctuation(const char *text, const char *end)
{
	const char *after = text;

	while (after < end && *after == *text)
		after++;

	ptrdiff_t count = after - text;
	bool is_spaced = peek(after, end) <= ' ';

	if (count >= 3 && (*text == '`' || *text == '~') &&
		ends_line(skip_token(after, end), end) && skip_token(after, end)[-1] != '`')
		return (LineMark){LINE_ALONE, skip_token(after, end)};
	if (*text == '|' || (count >= 3 && *text != '.' && ends_line(after, end)) ||
		starts_with(text, end, "+-") ||
		(is_spaced && (*text == '#' || (*text == '=' && count > 1))))
		return (LineMark){LINE_ALONE, text};
	if (is_spaced && is_one_of(*text, "-*+~"))
		return (LineMark){*text == '-' && count > 1 ? LINE_DOUBTFUL : LINE_ITEM,
						  skip_checkbox(after, end)};
	if (count == 1 && *text == '-' && (is_ascii_letter(*after) || (*after & 0x80) != 0))
		return (LineMark){LINE_DOUBTFUL, text};
	return is_one_of(*text, "\"*@+~") ? mark_words(text, end)
									  : (LineMark){LINE_PLAIN, text};
}

LineMark
find_line_mark(const char *text, const char *end)
{
	if (is_ascii_letter(*text) && is_ordinary_line(text, end))
		return (LineMark){LINE_PLAIN, text};
	if (is_ascii_alphanumeric(*text))
		return mark_words(text, end);
	if ((*text & 0x80) != 0)
		return mark_beyond_ascii(text, end);
	if (*text == '[' || *text == '(')
		return mark_brackets(text, end);
	return *text == '<' ? mark_nick(text, end) : mark_punctuation(text, end);
}
