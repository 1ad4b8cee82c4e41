#include "text/markup/light_markup.h"

#include "text/markup/cursor.h"
#include "text/markup/word_set.h"

#define MAX_MARKUP_BYTES 2048
#define MAX_REFERENCE_BYTES 40
#define ESCAPE '\x1B'

static WordSet inline_tags = {
	.words = "b i u s color colour size font url email sub sup strike highlight "};
static WordSet block_tags = {.words = "quote code list ul ol li center left right "
									  "indent spoiler table tr td th hr h1 h2 h3 "};

/* These enclose an address or a key. */
static WordSet media_tags = {.words = "img youtube video media attach attachment "};

static WordSet pod_commands = {.words = "head1 head2 head3 head4 item "};
static WordSet pod_settings = {.words = "pod cut over back begin end for encoding "};

/* The first bracket in the line, if it is near and closes; else NULL. */
static const char *
find_closing_bracket(const char *at, const char *end, ptrdiff_t reach)
{
	const char *limit = ahead(at, end, reach);

	while (!ends_line(at, limit) && *at != '[' && *at != ']')
		at++;
	return peek(at, limit) == ']' ? at : NULL;
}

Filler
read_bbcode(const char *text, const char *end)
{
	bool closes = peek(text + 1, end) == '/';
	const char *name = text + 1 + closes;
	const char *at = name;

	if (starts_with(name, end, "*]"))
		return (Filler){(size_t) (name + 2 - text), PARTS_SENTENCES};
	if (!is_ascii_letter(peek(name, end)))
		return (Filler){0};
	while (is_ascii_alphanumeric(peek(at, end)))
		at++;
	if (!is_one_of(peek(at, end), "]=: "))
		return (Filler){0};

	size_t length = (size_t) (at - name);
	bool is_inline = word_set_has(&inline_tags, name, length);
	bool is_media = word_set_has(&media_tags, name, length);

	if (!is_inline && !is_media && !word_set_has(&block_tags, name, length))
		return (Filler){0};

	const char *closing = find_closing_bracket(at, end, MAX_MARKUP_BYTES);

	/* "[code of conduct]" is prose, and "[video](a.mp4)" is a link. */
	if (closing == NULL || (!closes && peek(closing + 1, end) == '(') ||
		((*at == ' ' || starts_with(at, end, ": ")) &&
		 memchr(at, '=', (size_t) (closing - at)) == NULL))
		return (Filler){0};
	at = closing + 1;
	if (is_media && !closes)
	{
		while (peek(at, end) > ' ' && *at != '[')
			at++;
		at = starts_with(at, end, "[/") ? at : closing + 1;
	}

	/* In "row[i]th" it is an index. */
	bool is_index =
		length == 1 && !closes && find_string(at, ahead(at, end, 256), "[/") == NULL;

	return (Filler){(size_t) (at - text), is_media || is_index ? PARTS_WORDS
										  : is_inline          ? PARTS_NOTHING
															   : PARTS_SENTENCES};
}

Filler
read_link_target(const char *text, const char *end)
{
	const char *limit = ahead(text, end, MAX_MARKUP_BYTES);
	char quote = '\0';
	int depth = 0;

	if (peek(text + 1, end) == '[' && read_bbcode(text + 1, end).length == 0)
	{
		const char *closing = find_closing_bracket(text + 2, end, MAX_REFERENCE_BYTES);

		/* Logs have rows of brackets, as in "[main][error] text". */
		if (closing == NULL || peek(closing + 1, end) == '[' ||
			peek(closing + 1, end) == '(')
			return (Filler){0};
		return (Filler){(size_t) (closing + 1 - text), PARTS_WORDS};
	}
	if (peek(text + 1, end) != '(')
		return (Filler){0};
	for (const char *at = text + 1;
		 !ends_line(at, limit) && !starts_with(at, limit, "]("); at++)
	{
		if (quote != '\0')
			quote = (char) (*at == quote ? '\0' : quote);
		else if (*at == '<' && at == text + 2)
			quote = '>';
		else if (at[-1] == ' ' && (*at == '"' || *at == '\''))
			quote = *at;
		else if (*at == ' ' && !is_one_of(peek(at + 1, end), "\"'()="))
			break;
		else if (*at == '(')
			depth++;
		else if (*at == ')' && --depth == 0)
			return (Filler){(size_t) (at + 1 - text), PARTS_WORDS};
	}
	return (Filler){0};
}

/* A window's title or a link, which BEL or another escape ends. */
static size_t
command_length(const char *text, const char *end)
{
	const char *at = text + 2;

	while (peek(at, end) >= ' ')
		at++;
	return peek(at, end) == '\a' || peek(at, end) == ESCAPE
			   ? (size_t) (at - text) + (*at == '\a')
			   : 2;
}

Filler
read_terminal_escape(const char *text, const char *end)
{
	const char *at = text + 1;
	bool has_parameters = peek(at, end) == '[';

	if (peek(at, end) == ']')
		return (Filler){command_length(text, end), PARTS_NOTHING};
	at += has_parameters;
	while (peek(at, end) > ' ' && peek(at, end) < (has_parameters ? '@' : '0'))
		at++;
	if (peek(at, end) <= ' ' || peek(at, end) > '~')
		return (Filler){(size_t) (at - text), PARTS_WORDS};

	/* Colours leave the cursor where it is, and so does erasing the rest of a line. */
	return (Filler){(size_t) (at + 1 - text),
					!has_parameters || *at == 'm' || *at == 'K' ? PARTS_NOTHING
																: PARTS_WORDS};
}

const char *
skip_pod_command(const char *text, const char *end)
{
	const char *after = skip_token(text, end);
	size_t length = (size_t) (after - text - 1);

	if (word_set_has(&pod_commands, text + 1, length))
		return after;
	return word_set_has(&pod_settings, text + 1, length) ? find_line_end(text, end)
														 : NULL;
}

const char *
skip_directive(const char *text, const char *end)
{
	const char *name = skip_prefix(text, end, ".. ");

	if (name == NULL)
		return NULL;

	const char *after = skip_token(name, end);
	bool is_label = peek(name, end) == '_';

	if (!is_label && !starts_with(after - 2, end, "::"))
		return NULL;

	/* These name a target, a language or a file. */
	return is_label || starts_with(name, end, "code") ||
				   starts_with(name, end, "image:") ||
				   starts_with(name, end, "figure:") ||
				   starts_with(name, end, "include:")
			   ? find_line_end(text, end)
			   : after;
}
