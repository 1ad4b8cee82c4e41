#include "text/reading/scanner.h"

#include <string.h>
#include <unicode/uchar.h>

#include "base/unicode.h"

/* Text with no white space is cut here, so that ICU never works long on one piece. */
#define MAX_CHUNK_BYTES 8192
#define MAX_TAG_NAME 16

/* More of these in the quotes of one tag would make a search from each take quadratic
 * time. */
#define MAX_QUOTED_BRACKETS 8

/* What they enclose is not read. */
static const struct
{
	const char *opening;
	const char *closing;
} hidden_parts[] = {{"<!--", "-->"}, {"<script", "</script"}, {"<style", "</style"}};

static const char block_tags[] =
	" p div li ul ol dl dt dd tr td th table h1 h2 h3 h4 h5 h6 hr title section "
	"article header footer nav blockquote pre caption option ";

/* The bytes with which white space or markup can start. */
static const bool may_end_chunk[256] = {
	[' '] = true,  ['\t'] = true, ['\n'] = true, ['\v'] = true,
	['\f'] = true, ['\r'] = true, ['<'] = true,  ['&'] = true,
	[0xC2] = true, [0xE2] = true, [0xE3] = true,
};

/* The length of the white space that starts here, or 0.  Counts the lines that it ends.
 */
static size_t
space_length(const char *text, const char *end, int *line_ends)
{
	const unsigned char *bytes = (const unsigned char *) text;

	switch (bytes[0])
	{
		case '\r':
			*line_ends += !starts_with(text, end, "\r\n");
			return 1;
		case '\n':
			*line_ends += 1;
			return 1;
		case '\f':
			*line_ends += 2;
			return 1;
		case ' ':
		case '\t':
		case '\v':
			return 1;
		case '&':
			return starts_with(text, end, "&nbsp;") || starts_with(text, end, "&#160;")
					   ? 6
					   : 0;
		case 0xC2:
			return starts_with(text, end, "\xC2\xA0") ? 2 : 0;
		case 0xE3:
			return starts_with(text, end, "\xE3\x80\x80") ? 3 : 0;
		case 0xE2:
			/* U+2000 to U+200A, the line and paragraph separators, and U+202F. */
			if (end - text < 3 || bytes[1] != 0x80)
				return 0;
			*line_ends += bytes[2] == 0xA9 ? 2 : 0;
			return bytes[2] <= 0x8A || bytes[2] == 0xA8 || bytes[2] == 0xA9 ||
						   bytes[2] == 0xAF
					   ? 3
					   : 0;
		default:
			return 0;
	}
}

static bool
ends_tag_name(const char *at, const char *end)
{
	return at < end && strchr(" \t\r\n/>", *at) != NULL;
}

/* Up to the closing tag, which is then read like any other. */
static size_t
hidden_part_length(Scanner *scanner, const char *text)
{
	for (size_t i = 0; i < LENGTH_OF(hidden_parts); i++)
	{
		const char *closing = hidden_parts[i].closing;
		bool is_element = closing[0] == '<';

		if ((scanner->unclosed >> i & 1) != 0 ||
			!starts_with(text, scanner->end, hidden_parts[i].opening) ||
			(is_element &&
			 !ends_tag_name(text + strlen(hidden_parts[i].opening), scanner->end)))
			continue;
		for (const char *at = text + 1; at < scanner->end; at++)
		{
			if (*at == closing[0] && starts_with(at, scanner->end, closing))
				return (size_t) (at - text) + (is_element ? 0 : strlen(closing));
			host_check_interrupts_at((size_t) (at - text));
		}
		scanner->unclosed |= 1U << i;
	}
	return 0;
}

/* The ">" after a tag's attributes; NULL if they look like prose, as in "a<b and then
 * c>d". */
static const char *
find_tag_end(const char *start, const char *end, bool is_declaration)
{
	bool has_value = is_declaration;
	int spaces = 0;
	int brackets = 0;
	char quote = '\0';

	for (const char *at = start; at < end; at++)
	{
		if (*at == '<' && (quote == '\0' || ++brackets > MAX_QUOTED_BRACKETS))
			return NULL;
		if (quote != '\0')
			quote = (char) (*at == quote ? '\0' : quote);
		else if (*at == '>')
			return has_value || spaces <= 2 ? at : NULL;
		else if ((*at == '"' || *at == '\'') && at[-1] == '=')
			quote = *at;
		has_value |= *at == '=';
		spaces = MIN(3, spaces + (*at == ' ' && at[-1] != ' '));
		host_check_interrupts_at((size_t) (at - start + 1));
	}
	return NULL;
}

/* The length of the HTML tag that starts here, or 0.  A block's tag counts as a blank
 * line. */
static size_t
tag_length(const char *text, const char *end, int *line_ends)
{
	char name[MAX_TAG_NAME + 3] = " ";
	size_t name_length = 1;
	const char *at = text + 1;

	if (at < end && (*at == '/' || *at == '!' || *at == '?'))
		at++;
	if (at == end || !is_ascii_letter(*at))
		return 0;
	for (;
		 at < end && (is_ascii_letter(*at) || (*at >= '0' && *at <= ':') || *at == '-');
		 at++)
		if (name_length <= MAX_TAG_NAME)
			name[name_length++] = ascii_lower(*at);
	at = ends_tag_name(at, end) ? find_tag_end(at, end, text[1] == '!') : NULL;
	if (at == NULL)
		return 0;
	name[name_length] = ' ';
	*line_ends += strstr(block_tags, name) ? 2 : strcmp(name, " br ") == 0;
	return (size_t) (at + 1 - text);
}

static size_t
gap_length(Scanner *scanner, const char *text, int *line_ends)
{
	if (*text != '<')
		return space_length(text, scanner->end, line_ends);

	size_t hidden = hidden_part_length(scanner, text);

	return hidden > 0 ? hidden : tag_length(text, scanner->end, line_ends);
}

/* After the last comma or ideographic full stop if there is one, and else between
 * characters. */
static const char *
cut_long_chunk(const char *start, const char *limit)
{
	for (const char *at = limit - 3; at > start + MAX_CHUNK_BYTES / 2; at--)
		if (*at == ',' || starts_with(at, limit, "\xE3\x80\x82"))
			return at + (*at == ',' ? 1 : 3);
	while (limit > start + 1 && (*limit & 0xC0) == 0x80)
		limit--;
	return limit;
}

static inline const char *
find_chunk_end(Scanner *scanner, const char *start)
{
	const char *limit = start + MIN(scanner->end - start, MAX_CHUNK_BYTES);
	int line_ends = 0;

	for (const char *at = start + 1; at < limit; at++)
		if (may_end_chunk[(unsigned char) *at] &&
			(*at == ' ' || gap_length(scanner, at, &line_ends) > 0))
			return at;
	return limit == scanner->end ? limit : cut_long_chunk(start, limit);
}

/* A run of ASCII that had to be cut is data, such as base64.  Its rest would look like
 * a word. */
static void
skip_data(Scanner *scanner, Chunk *chunk)
{
	for (size_t i = 0; i < chunk->length; i++)
		if ((chunk->bytes[i] & 0x80) != 0)
			return;
	while (scanner->next < scanner->end &&
		   !may_end_chunk[(unsigned char) *scanner->next])
		host_check_interrupts_at((size_t) (scanner->end - scanner->next++));
}

/* Joins "exam-" at the end of a line with "ple" at the start of the next. */
static void
join_across_lines(Scanner *scanner, Chunk *chunk)
{
	const char *rest = scanner->next;
	size_t hyphen = rest[-1] == '-'                                                ? 1
					: chunk->length > 2 && starts_with(rest - 2, rest, "\xC2\xAD") ? 2
																				   : 0;

	if (hyphen == 0 || chunk->length <= hyphen)
		return;

	size_t kept = chunk->length - hyphen;
	char last = chunk->bytes[kept - 1];

	rest += starts_with(rest, scanner->end, "\r\n") ? 2 : 1;
	while (rest < scanner->end && (*rest == ' ' || *rest == '\t'))
		rest++;
	if (rest == scanner->end || !u_islower(first_character(rest)) ||
		!(is_ascii_letter(last) || (last & 0x80) != 0))
		return;

	const char *end = find_chunk_end(scanner, rest);
	size_t added = (size_t) (end - rest);

	/* In "mother-in-" the last hyphen is a real one too. */
	if (hyphen == 1 && (memchr(chunk->bytes, '-', kept) || memchr(rest, '-', added)))
		kept++;
	if (kept + added > sizeof(scanner->joined))
		return;
	memcpy(scanner->joined, chunk->bytes, kept);
	memcpy(scanner->joined + kept, rest, added);
	chunk->bytes = scanner->joined;
	chunk->length = kept + added;
	scanner->next = end;
}

bool
scan_any_chunk(Scanner *scanner, Chunk *chunk)
{
	const char *start = scanner->next;
	int line_ends = 0;

	for (size_t gap, turn = 1;
		 start < scanner->end && may_end_chunk[(unsigned char) *start];
		 start += gap, turn++)
	{
		gap = *start == ' ' ? 1 : gap_length(scanner, start, &line_ends);
		if (gap == 0)
			break;
		line_ends = MIN(line_ends, 2);
		host_check_interrupts_at(turn);
	}
	if (start == scanner->end)
		return false;
	scanner->next = find_chunk_end(scanner, start);
	*chunk = (Chunk){start,
					 (size_t) (scanner->next - start),
					 {0},
					 line_ends >= 2 ? GAP_SENTENCE : GAP_SPACE};
	if (chunk->length == MAX_CHUNK_BYTES)
		skip_data(scanner, chunk);
	else if (scanner->next < scanner->end &&
			 (*scanner->next == '\n' || *scanner->next == '\r'))
		join_across_lines(scanner, chunk);
	if (chunk->length <= sizeof(chunk->key))
		memcpy(chunk->key, chunk->bytes, chunk->length);
	return true;
}
