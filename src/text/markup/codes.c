#include "text/markup/codes.h"

#include "text/markup/cursor.h"

#define MIN_DATA_BYTES 20
#define MAX_CODE_BYTES 64

static const char *const spelled_escapes[] = {"\\033", "\\x1b", "\\u001b", "\\e", "^["};

static bool
is_word_byte(char c)
{
	return is_ascii_alphanumeric(c) || (c & 0x80) != 0;
}

/* The colon after the name that follows this one, or NULL. */
static char *
find_code_end(char *colon)
{
	char *at = colon + 1;
	bool has_letter = false;

	for (; at - colon < MAX_CODE_BYTES &&
		   (is_ascii_alphanumeric(*at) || is_one_of(*at, "_+-"));
		 at++)
		has_letter |= !is_ascii_digit(*at);
	return *at == ':' && (has_letter || strncmp(colon, ":100:", 5) == 0) ? at : NULL;
}

void
blank_colon_codes(char *text, size_t length)
{
	const char *end = text + length;

	for (char *colon = text; (colon = strchr(colon, ':')) != NULL; colon++)
	{
		char before = (char) (colon > text ? colon[-1] : ' ');
		char *start = colon;
		char *last = find_code_end(colon);

		if (is_ascii_digit(before) &&
			skip_digits(colon + 1, ahead(colon, end, 4)) == colon + 3 &&
			(starts_with(colon + 3, end, "am") || starts_with(colon + 3, end, "pm")) &&
			!is_word_byte(colon[5]))
			memset(colon + 3, ' ', 2);
		if (last == NULL || before == ':')
			continue;
		if (last[1] == '`')
		{
			/* A role may have a domain, as in ":py:func:`open`". */
			while (start > text && (is_ascii_lower(start[-1]) || start[-1] == ':'))
				start--;
			start = strchr(start, ':');
		}
		else if (before == '<' ||
				 (before == 'a' && colon - text >= 2 && colon[-2] == '<'))
		{
			start -= before == 'a';
			last += skip_digits(last + 1, end) - (last + 1);
		}
		else if (is_ascii_alphanumeric(last[1]) || is_ascii_upper(before) ||
				 is_ascii_digit(before))
			continue; /* logs have "ERROR:root:" and "main.c:12:warning:" */
		memset(start, ' ', (size_t) (last + 1 - start));
	}
}

/* Most of "getNameOfTheFoo" is in parts of three letters or more that have a vowel. */
static bool
is_made_of_words(const char *start, const char *end)
{
	ptrdiff_t in_words = 0;

	for (const char *at = start; at < end;)
	{
		const char *part = at;
		bool has_vowel = false;

		do
			has_vowel |= is_one_of(ascii_lower(*at++), "aeiouy");
		while (is_ascii_letter(*part) && is_ascii_lower(peek(at, end)));
		in_words += has_vowel && at - part >= 3 ? at - part : 0;
	}
	return 5 * in_words >= 3 * (end - start);
}

/*
 * Random text changes between capitals, small letters and digits more often than most
 * names do.  Without digits it has fewer ways to change.
 */
static bool
is_data(const char *start, const char *end)
{
	ptrdiff_t changes = 0;
	ptrdiff_t digits = 0;
	ptrdiff_t hexadecimal = 0;

	for (const char *at = start + 1; at < end; at++)
	{
		changes += (is_ascii_lower(at[-1]) && is_ascii_upper(*at)) ||
				   (is_ascii_letter(at[-1]) && is_ascii_digit(*at)) ||
				   (is_ascii_digit(at[-1]) && is_ascii_letter(*at));
		digits += is_ascii_digit(*at);
		hexadecimal += is_ascii_digit(*at) || *at == '-' ||
					   (ascii_lower(*at) >= 'a' && ascii_lower(*at) <= 'f');
	}
	if (hexadecimal == end - start - 1)
		return changes > 2;
	return (changes * (digits > 0 ? 9 : 12) >= 2 * (end - start) &&
			!is_made_of_words(start, end)) ||
		   (end[-1] == '=' && (end - start) % 4 == 0 && changes > 3);
}

void
blank_data(char *text, size_t length)
{
	for (char *start = text; text + length - start >= MIN_DATA_BYTES; start++)
	{
		char *end = start;

		while (is_ascii_alphanumeric(*end) || is_one_of(*end, "+/_-"))
			end++;
		while (*end == '=')
			end++;
		if (end - start >= MIN_DATA_BYTES && is_data(start, end))
			memset(start, ' ', (size_t) (end - start));
		start = end > start ? end - 1 : start;
	}
}

static size_t
colour_length(const char *text, const char *end)
{
	const char *bracket = *text == '[' ? text
									   : skip_any_prefix(text, end, spelled_escapes,
														 LENGTH_OF(spelled_escapes));

	if (bracket == NULL || *bracket != '[')
		return 0;

	const char *at = bracket + 1 + strspn(bracket + 1, "0123456789;");

	/* With no ESC before it, "[5min]" is text. */
	if (bracket == text)
		return *at == 'm' && at > text + 1 && (at - text > 2 || text[1] <= '1') &&
					   at[1] != ']'
				   ? (size_t) (at + 1 - text)
				   : 0;
	return is_ascii_letter(*at) ? (size_t) (at + 1 - text) : 0;
}

static size_t
override_length(const char *text, const char *end)
{
	const char *closing =
		text[1] == '\\'
			? memchr(text, '}', (size_t) (ahead(text, end, MAX_CODE_BYTES) - text))
			: NULL;

	return closing ? (size_t) (closing + 1 - text) : 0;
}

/* Amid a word, stars are emphasis if they come in pairs, as in "**W**ater" and not
 * "a*b*c" or "f**k". */
static bool
has_paired_stars(const char *text)
{
	size_t runs = 0;
	size_t first_length = 0;
	const char *first = strchr(text, '*');
	const char *last = first;

	for (const char *at = first; at != NULL; at = strchr(at, '*'), runs++)
	{
		size_t length = strspn(at, "*");

		if (runs > 0 && length != first_length)
			return false;
		first_length = length;
		last = at += length;
	}
	return runs == 2 && (first_length > 1 || first == text || !is_word_byte(*last));
}

size_t
drop_styles(char *text, size_t length, Span *origins)
{
	const char *end = text + length;
	bool drops_stars = has_paired_stars(text);
	char *kept = text;

	for (const char *at = text; at < end;)
	{
		size_t dropped = 0;

		if (*at == '_')
		{
			dropped = strspn(at, "_");
			if (kept > text && is_word_byte(kept[-1]) && is_word_byte(at[dropped]))
				dropped = 0;
		}
		else if (*at == '*')
			dropped = drops_stars;
		else if (*at == '{')
			dropped = override_length(at, end);
		else if (is_one_of(*at, "[\\^"))
			dropped = colour_length(at, end);
		if (dropped > 0)
		{
			at += dropped;
			continue;
		}

		/* Up to where the next may start. */
		size_t copied = *at == '_' ? strspn(at, "_") : 1;

		copied += strcspn(at + copied, "_*{[\\^");
		if (kept < at)
			memmove(kept, at, copied);
		if (origins)
			memmove(origins + (kept - text), origins + (at - text),
					copied * sizeof(Span));
		kept += copied;
		at += copied;
	}
	*kept = '\0';
	return (size_t) (kept - text);
}
