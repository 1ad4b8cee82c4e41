/*
 * Small steps through a text that no NUL follows.
 */
#ifndef CROWN_TEXT_CURSOR_H
#define CROWN_TEXT_CURSOR_H

#include "base/unicode.h"
#include "text/markup/byte_vector.h"

/* The byte, or 0 past the end. */
static inline uint8_t
peek(const char *at, const char *end)
{
	return at < end ? (uint8_t) *at : 0;
}

static inline bool
is_blank(int32_t c)
{
	return c == ' ' || c == '\t';
}

static inline bool
is_one_of(int32_t c, const char *set)
{
	for (; *set != '\0'; set++)
		if ((uint8_t) c == (uint8_t) *set)
			return true;
	return false;
}

static inline bool
ends_line(const char *at, const char *end)
{
	return at >= end || *at == '\n' || *at == '\r';
}

/* So many bytes on, or the end. */
static inline const char *
ahead(const char *at, const char *end, ptrdiff_t count)
{
	return end - at > count ? at + count : end;
}

/* With zeroes past the end. */
static inline ByteVector
peek_vector(const char *at, const char *end)
{
	ByteVector bytes = {0};

	if (end - at >= VECTOR_BYTES)
		return vector_load(at);
	for (int i = 0; i < end - at; i++)
		bytes[i] = (uint8_t) at[i];
	return bytes;
}

static inline const char *
skip_blanks(const char *at, const char *end)
{
	if (!is_blank(peek(at, end)))
		return at;
	for (;; at += VECTOR_BYTES)
	{
		ByteVector bytes = peek_vector(at, end);
		uint32_t others = vector_places((bytes != ' ') & (bytes != '\t'));

		if (others != 0)
			return at + __builtin_ctz(others);
	}
}

static inline const char *
skip_digits(const char *at, const char *end)
{
	while (is_ascii_digit(peek(at, end)))
		at++;
	return at;
}

/* Up to white space or a control character. */
static inline const char *
skip_token(const char *at, const char *end)
{
	for (;; at += VECTOR_BYTES)
	{
		uint32_t spaces = vector_places(peek_vector(at, end) <= ' ');

		if (spaces != 0)
			return at + __builtin_ctz(spaces);
	}
}

static inline const char *
find_line_end(const char *at, const char *end)
{
	for (;; at += VECTOR_BYTES)
	{
		ByteVector bytes = peek_vector(at, end);
		uint32_t ends = vector_places((bytes == '\n') | (bytes == '\r') | (bytes == 0));

		if (ends != 0)
			return at + __builtin_ctz(ends);
	}
}

/* From the end of one line to the start of the next. */
static inline const char *
skip_line_end(const char *at, const char *end)
{
	return at + (at < end) + (peek(at, end) == '\r' && peek(at + 1, end) == '\n');
}

/* Past the prefix, which is in lower case, or NULL. */
static inline const char *
skip_prefix(const char *at, const char *end, const char *prefix)
{
	return starts_with(at, end, prefix) ? at + strlen(prefix) : NULL;
}

/* Past the first of the prefixes that fits, or NULL. */
static inline const char *
skip_any_prefix(const char *at, const char *end, const char *const *prefixes,
				size_t count)
{
	for (size_t i = 0; i < count; i++)
		if (starts_with(at, end, prefixes[i]))
			return at + strlen(prefixes[i]);
	return NULL;
}

/* Where the string, which is in lower case and starts with no letter, is next; or NULL.
 */
static inline const char *
find_string(const char *at, const char *end, const char *string)
{
	for (size_t turn = 1; (at = memchr(at, string[0], (size_t) (end - at))) != NULL;
		 at++)
	{
		if (starts_with(at, end, string))
			break;
		host_check_interrupts_at(turn++);
	}
	return at;
}

#endif
