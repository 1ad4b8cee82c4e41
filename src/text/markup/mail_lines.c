#include "text/markup/mail_lines.h"

#include "text/markup/cursor.h"
#include "text/markup/word_set.h"

#define MIN_BASE64_LINE 56
#define UUENCODED_LINE 61
#define MIME_NOTICE_BYTES 40 /* "This is a multi-part message in MIME format." */
#define MAX_PREFIX_BYTES 16
#define WIDE_COLON "："

static WordSet headers = {
	.words = "content-type content-transfer-encoding content-disposition content-id "
			 "content-description content-length content-language content-location "
			 "content-class content-base "
			 "mime-version message-id in-reply-to return-path delivered-to reply-to "
			 "errors-to dkim-signature "
			 "list-id list-help list-post list-archive list-subscribe list-unsubscribe "
			 "user-agent thread-index "};

/* These start lines of other texts too. */
static WordSet letter_fields = {
	.words = "from to cc bcc date sent subject sender received references "};

/* What mail programs put before the subject of a reply or a forwarded mail. */
static WordSet reply_prefixes = {
	.words =
		"re fw fwd aw wg antw doorst tr rv rif res enc sv vs vb vl odp pd ynt "
		"ilt İlt İLT Отв ОТВ Пересл ΑΠ ΠΡΘ ΣΧΕΤ 回复 回覆 答复 转发 轉寄 返信 転送 "
		"회신 답장 전달 "};

const char *
skip_reply_prefix(const char *text, const char *end)
{
	const char *at = text;

	while (at - text < MAX_PREFIX_BYTES && peek(at, end) > '@' && *at != '[' &&
		   (*at != WIDE_COLON[0] || !starts_with(at, end, WIDE_COLON)))
		at++;
	if (!word_set_has(&reply_prefixes, text, (size_t) (at - text)))
		return NULL;

	/* "Re[2]:", and the French "TR :". */
	if (is_one_of(peek(at, end), "[(") && is_ascii_digit(peek(at + 1, end)))
		at = ahead(skip_digits(at + 1, end), end, 1);
	at += peek(at, end) == ' ';
	return peek(at, end) == ':' ? at + 1 : skip_prefix(at, end, WIDE_COLON);
}

void
blank_reply_prefixes(char *text, size_t length)
{
	for (char *at = text + strspn(text, "[(\"' \n");;)
	{
		const char *after = skip_reply_prefix(at, text + length);

		/* "res::open" is a program's. */
		if (after == NULL || *after == ':')
			return;
		memset(at, ' ', (size_t) (after - at));
		at += after - at;
	}
}

static bool
is_base64_line(const char *text, const char *end, bool follows_data)
{
	size_t capitals = 0;
	size_t others = 0;

	for (const char *at = text; at < end; at++)
	{
		if (!is_ascii_alphanumeric(*at) && !is_one_of(*at, "+/="))
			return false;
		capitals += is_ascii_upper(*at) && at > text;
		others += !is_ascii_letter(*at);
	}
	if (follows_data)
		return (end - text) % 4 == (*text == '=') && capitals + others > 0;

	/* A path or a list with slashes has few capitals. */
	return capitals * 5 > (size_t) (end - text);
}

/* Its first character says how many bytes it holds. */
static bool
is_uuencoded_line(const char *text, const char *end)
{
	for (const char *at = text; at < end; at++)
		if ((uint8_t) *at < ' ' || (uint8_t) *at > '`')
			return false;
	return end - text == 1 + ((*text - ' ') % 64 + 2) / 3 * 4;
}

static bool
begins_uuencoding(const char *text, const char *end)
{
	const char *mode = skip_prefix(text, end, "begin ");

	return mode != NULL && skip_digits(mode, end) - mode == 3 &&
		   peek(mode + 3, end) == ' ' && is_one_of(*mode, "467") &&
		   ends_line(skip_token(mode + 4, end), end);
}

static bool
is_header(const char *text, const char *token_end, const char *end)
{
	if (token_end - text < 7 || token_end[-1] != ':')
		return false;
	return word_set_has(&headers, text, (size_t) (token_end - 1 - text)) ||
		   (text[0] == 'X' && text[1] == '-' && is_ascii_upper(text[2]) &&
			!starts_with(text, end, "x-ray")) ||
		   starts_with(text, end, "received: from ") ||
		   starts_with(text, end, "received: by ");
}

/* "From: London" is text, unless it has an address or stands among headers. */
static bool
is_letter_field(const Scanner *scanner, const char *text, const char *token_end)
{
	const char *end = scanner->end;

	if (token_end == text || token_end[-1] != ':' ||
		!word_set_has(&letter_fields, text, (size_t) (token_end - 1 - text)))
		return false;

	const char *line_end = find_line_end(token_end, end);
	const char *next_line = skip_line_end(line_end, end);

	return scanner->line.block == BLOCK_HEADER ||
		   memchr(token_end, '@', (size_t) (line_end - token_end)) != NULL ||
		   starts_with(next_line, end, "sent: ") ||
		   (starts_with(text, end, "subject:") &&
			starts_with(next_line, end, "from: "));
}

static bool
is_boundary(const Scanner *scanner, const char *text, const char *token_end)
{
	const char *end = scanner->end;
	const char *line_end = skip_blanks(token_end, end);

	if (token_end - text < 3 || !ends_line(line_end, end))
		return false;
	return starts_with(skip_line_end(line_end, end), end, "content-") ||
		   (scanner->line.is_in_mime &&
			(starts_with(token_end - 2, end, "--") ||
			 memchr(text, '=', (size_t) (token_end - text))));
}

/* PGP's signatures and keys, and certificates.  A signed message is text, though. */
static const char *
skip_armour(Scanner *scanner, const char *text)
{
	const char *end = scanner->end;
	const char *last = NULL;

	if (starts_with(text, end, "-----begin pgp signed"))
	{
		last = skip_line_end(find_line_end(text, end), end);
		last = starts_with(last, end, "hash:") ? last : text;
	}
	else if (!scanner->is_unclosed[HIDDEN_ARMOUR])
	{
		last = find_string(text, end, "-----end ");
		scanner->is_unclosed[HIDDEN_ARMOUR] = last == NULL;
	}
	return find_line_end(last ? last : text, end);
}

static const char *
skip_dashed_line(Scanner *scanner, const char *text, const char *token_end)
{
	const char *end = scanner->end;
	const char *title = text;

	if (starts_with(text, end, "-----begin ") && text[6] == 'E' &&
		is_ascii_upper(peek(text + 11, end)))
		return skip_armour(scanner, text);
	while (peek(title, end) == '-' || peek(title, end) == ' ')
		title++;
	if (is_boundary(scanner, text, token_end) ||
		starts_with(title, end, "original message") ||
		starts_with(title, end, "forwarded ") || starts_with(title, end, "next part -"))
		return find_line_end(text, end);
	return NULL;
}

static bool
continues_block(const Scanner *scanner, const char *text, const char *token_end)
{
	const char *end = scanner->end;

	switch (scanner->line.block)
	{
		case BLOCK_BASE64:
			return ends_line(skip_blanks(token_end, end), end) &&
				   is_base64_line(text, token_end, true);
		case BLOCK_UUENCODED:
			return is_uuencoded_line(text, find_line_end(text, end)) ||
				   (starts_with(text, end, "end") && ends_line(text + 3, end));
		case BLOCK_HEADER:
			return (is_blank(*scanner->line.start) && is_blank(text[-1])) ||
				   starts_with(text, end, "charset=") ||
				   starts_with(text, end, "boundary=");
		default:
			return false;
	}
}

static Block
find_block(const char *text, const char *token_end, const char *end)
{
	if (token_end - text >= MIN_BASE64_LINE &&
		ends_line(skip_blanks(token_end, end), end))
	{
		if (token_end - text == UUENCODED_LINE && is_uuencoded_line(text, token_end))
			return BLOCK_UUENCODED;
		if (is_base64_line(text, token_end, false))
			return BLOCK_BASE64;
	}
	if (is_header(text, token_end, end))
		return BLOCK_HEADER;
	return *text == 'b' && begins_uuencoding(text, end) ? BLOCK_UUENCODED : BLOCK_NONE;
}

const char *
skip_mail_line(Scanner *scanner, const char *text)
{
	LineState *line = &scanner->line;
	const char *end = scanner->end;
	const char *token_end = skip_token(text, end);

	if (is_letter_field(scanner, text, token_end))
	{
		line->block = BLOCK_HEADER;
		return starts_with(text, end, "subject:") ? token_end
												  : find_line_end(text, end);
	}
	if (!continues_block(scanner, text, token_end))
		line->block = find_block(text, token_end, end);
	line->is_in_mime |= line->block == BLOCK_HEADER;
	if (line->block != BLOCK_NONE ||
		(line->is_in_mime && starts_with(text, end, "this ") &&
		 find_string(text, ahead(text, find_line_end(text, end), MIME_NOTICE_BYTES),
					 " mime")))
		return find_line_end(text, end);
	return starts_with(text, end, "--") ? skip_dashed_line(scanner, text, token_end)
										: NULL;
}
