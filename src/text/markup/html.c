#include "text/markup/html.h"

#include "text/markup/cursor.h"
#include "text/markup/word_set.h"

#define MAX_TAG_NAME 16
#define MAX_ESCAPED_TAG 256

/* More of these in the quotes of one tag would make a search from each take quadratic
 * time. */
#define MAX_QUOTED_BRACKETS 8

static const struct
{
	const char *opening;
	const char *closing;
} hidden_parts[] = {[HIDDEN_COMMENT] = {"<!--", "-->"},
					[HIDDEN_SCRIPT] = {"<script", "</script"},
					[HIDDEN_STYLE] = {"<style", "</style"},
					[HIDDEN_XML] = {"<o:documentproperties", "</o:documentproperties"}};

static WordSet inline_elements = {
	.words = "a abbr acronym b bdi bdo big blink cite code del dfn em font i ins kbd "
			 "mark nobr s "
			 "samp small span strike strong sub time tt u var wbr "};

static WordSet block_elements = {
	.words = "address article aside blockquote body button caption center dd details "
			 "div dl dt "
			 "fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hr "
			 "html legend li "
			 "main nav ol option p pre section select summary table tbody td textarea "
			 "tfoot th thead title tr ul "};

static WordSet other_elements = {
	.words = "area br embed iframe img input label link meta q sup "};

typedef struct TagName
{
	char letters[MAX_TAG_NAME];
	size_t length;
	bool closes;
	bool is_declaration;
} TagName;

bool
is_html_element(const char *name, size_t length)
{
	return word_set_has(&inline_elements, name, length) ||
		   word_set_has(&block_elements, name, length) ||
		   word_set_has(&other_elements, name, length);
}

static bool
is_named(const TagName *name, const char *letters)
{
	return name->length == strlen(letters) &&
		   starts_with(name->letters, name->letters + name->length, letters);
}

static bool
ends_tag_name(const char *at, const char *end)
{
	return is_one_of(peek(at, end), "> \t\r\n/");
}

/* Up to the closing tag, which is then read like any other. */
static size_t
hidden_part_length(Scanner *scanner, const char *text)
{
	for (size_t i = 0; i < LENGTH_OF(hidden_parts); i++)
	{
		const char *after = skip_prefix(text, scanner->end, hidden_parts[i].opening);

		if (after == NULL || scanner->is_unclosed[i] ||
			(i != HIDDEN_COMMENT && !ends_tag_name(after, scanner->end)))
			continue;

		const char *closing =
			find_string(text + 1, scanner->end, hidden_parts[i].closing);

		if (closing != NULL)
			return (size_t) (closing - text) +
				   (i == HIDDEN_COMMENT ? strlen("-->") : 0);
		scanner->is_unclosed[i] = true;
	}
	return 0;
}

/* Returns its end, or NULL.  Mail may break a line anywhere in it, with "=". */
static const char *
read_tag_name(const char *at, const char *end, TagName *name)
{
	for (const char *limit = ahead(at, end, 4 * MAX_TAG_NAME); at < limit; at++)
	{
		bool is_first = name->length == 0;

		if (is_ascii_letter(*at) ||
			(!is_first && ((*at >= '0' && *at <= ':') || *at == '-')))
		{
			if (name->length < MAX_TAG_NAME)
				name->letters[name->length++] = *at;
		}
		else if (*at == '=' && ends_line(at + 1, end))
			at = skip_line_end(at + 1, end) - 1;
		else if (is_first && *at == '/' && !name->closes)
			name->closes = true;
		else if (is_first &&
				 (*at == '!' || *at == '?' || (*at == '[' && name->is_declaration)))
			name->is_declaration = true;
		else
			return !is_first && (ends_tag_name(at, end) || starts_with(at, end, "]>") ||
								 starts_with(at, end, "=20"))
					   ? at
					   : NULL;
	}
	return NULL;
}

static const char *
find_tag_syntax(const char *at, const char *end)
{
	for (;; at += VECTOR_BYTES)
	{
		ByteVector bytes = peek_vector(at, end);
		uint32_t places =
			vector_places(((bytes | 2) == '>') | (bytes == '=') | (bytes == '"') |
						  (bytes == '\'') | (bytes == 0));

		if (places != 0)
			return at + __builtin_ctz(places);
	}
}

static bool
has_many_words(const char *start, const char *end)
{
	int spaces = 0;

	for (const char *at = start; at < end && spaces <= 2; at++)
		spaces += *at == ' ' && at[-1] != ' ';
	return spaces > 2;
}

/* The ">" after a tag's attributes; NULL if they look like prose, as in "a<b and then
 * c>d". */
static const char *
find_tag_end(const char *start, const char *end, bool is_declaration)
{
	const char *quoted_end = NULL; /* serves if a closing quote is missing */
	bool has_value = is_declaration;
	int brackets = 0;
	char quote = '\0';
	size_t turn = 1;

	for (const char *at = start; (at = find_tag_syntax(at, end)) < end; at++)
	{
		if (*at == '<' && (quote == '\0' || ++brackets > MAX_QUOTED_BRACKETS))
			break;
		if (quote != '\0' && *at == quote)
		{
			if (quoted_end != NULL &&
				(at[-1] == '=' || is_ascii_alphanumeric(peek(at + 1, end))))
				break;
			quote = '\0';
		}
		else if (*at == '>' && quote != '\0')
			quoted_end = quoted_end ? quoted_end : at;
		else if (*at == '>')
			return has_value || !has_many_words(start, at) ? at : NULL;
		else if (quote == '\0' && *at != '=' && at[-1] == '=')
			quote = *at;
		has_value |= *at == '=';
		host_check_interrupts_at(turn++);
	}
	return quoted_end;
}

/* As "<This message was edited>", in any language. */
static size_t
chat_notice_length(const char *text, const char *end)
{
	const char *closing = memchr(text, '>', (size_t) (ahead(text, end, 80) - text));

	return closing != NULL && ends_line(closing + 1, end) && text[1] >> 6 != 0 &&
				   find_line_end(text, closing) == closing
			   ? (size_t) (closing + 1 - text)
			   : 0;
}

static Parting
find_parting(Scanner *scanner, const TagName *name)
{
	if (word_set_has(&inline_elements, name->letters, name->length))
		return PARTS_NOTHING;
	if (is_named(name, "br"))
		return PARTS_LINES;
	if (!word_set_has(&block_elements, name->letters, name->length))
		return PARTS_WORDS;
	scanner->line.flows = !name->closes && !is_named(name, "pre");
	return PARTS_SENTENCES;
}

Filler
read_tag(Scanner *scanner, const char *text, const char *end)
{
	TagName name = {0};
	const char *at = read_tag_name(text + 1, end, &name);

	/* In WebVTT, "<c.yellow>" gives a class. */
	if (at == NULL && scanner->line.is_in_subtitles)
		at = skip_prefix(text, end, "<c.");
	if (at != NULL)
		at = find_tag_end(at, end, name.is_declaration);
	if (at == NULL)
		return (Filler){0};
	return (Filler){(size_t) (at + 1 - text), find_parting(scanner, &name)};
}

Filler
read_escaped_tag(Scanner *scanner, const char *text)
{
	char tag[MAX_ESCAPED_TAG] = "<";
	const char *start = text + strlen("&lt;");
	const char *name = start + (peek(start, scanner->end) == '/');
	const char *limit = ahead(start, scanner->end, MAX_ESCAPED_TAG - 2);
	const char *at = name;

	while (is_ascii_alphanumeric(peek(at, limit)))
		at++;
	if (!is_html_element(name, (size_t) (at - name)) ||
		(at = find_string(at, limit, "&gt;")) == NULL)
		return (Filler){0};

	size_t length = (size_t) (at - start) + 2;

	memcpy(tag + 1, start, length - 2);
	tag[length - 1] = '>';

	Filler filler = read_tag(scanner, tag, tag + length);

	return (Filler){filler.length == length ? (size_t) (at - text) + strlen("&gt;") : 0,
					filler.parting};
}

/* Slack and Discord name users and channels by their keys, as in "<@U024BE7LH>". */
static size_t
mention_length(const char *text, const char *end)
{
	const char *at = text + 2;

	while (is_ascii_alphanumeric(peek(at, end)) || is_one_of(peek(at, end), "!&|_-"))
		at++;
	return peek(at, end) == '>' ? (size_t) (at + 1 - text) : 0;
}

/* As in "10<sup>th</sup>".  After a word, it would be a footnote's mark. */
static bool
raises_ordinal(const Scanner *scanner, const char *text)
{
	return text > scanner->start && is_ascii_digit(text[-1]) &&
		   starts_with(text, scanner->end, "<sup>") &&
		   is_ascii_lower(peek(text + strlen("<sup>"), scanner->end));
}

/* Perl's manuals write "B<bold>" and "C<code>". */
static bool
is_pod_style(const Scanner *scanner, const char *text)
{
	return scanner->line.is_in_pod && is_one_of(text[-1], "BCFILS");
}

Filler
read_html(Scanner *scanner, const char *text)
{
	const char *end = scanner->end;

	if (is_pod_style(scanner, text))
		return (Filler){0};
	if (is_one_of(peek(text + 1, end), "@#"))
		return (Filler){mention_length(text, end), PARTS_WORDS};
	if (raises_ordinal(scanner, text))
		return (Filler){strlen("<sup>"), PARTS_NOTHING};

	size_t hidden =
		is_one_of(peek(text + 1, end), "!sSo") ? hidden_part_length(scanner, text) : 0;

	if (hidden > 0)
		return (Filler){hidden, text[1] == '!' ? PARTS_NOTHING : PARTS_WORDS};
	if (starts_with(text, end, "<![cdata["))
		return (Filler){strlen("<![cdata["), PARTS_WORDS};

	Filler tag = read_tag(scanner, text, end);

	if (tag.length == 0 && scanner->line.is_in_chat)
		return (Filler){chat_notice_length(text, end), PARTS_WORDS};
	return tag;
}
