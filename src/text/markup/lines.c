#include "text/markup/lines.h"

#include "text/markup/cursor.h"
#include "text/markup/light_markup.h"
#include "text/markup/line_marks.h"
#include "text/markup/mail_lines.h"
#include "text/markup/time_stamps.h"
#include "text/markup/wrapping.h"

/* Past the indentation and the ">" of quotes, which it counts. */
static inline const char *
skip_margin(const char *at, const char *end, int32_t *quote_depth)
{
	*quote_depth = 0;
	for (at = skip_blanks(at, end); peek(at, end) == '>'; at = skip_blanks(at + 1, end))
		++*quote_depth;
	return at;
}

/* A byte order mark, a direction mark or a colour may precede a line's mark. */
static inline const char *
skip_invisible(const char *at, const char *end)
{
	for (size_t turn = 1; peek(at, end) == '\x1B' || peek(at, end) >= 0xE2; turn++)
	{
		if (*at == '\x1B')
			at += read_terminal_escape(at, end).length;
		else if (starts_with(at, end, "\xEF\xBB\xBF") ||
				 starts_with(at, end, "\xE2\x80\x8E") ||
				 starts_with(at, end, "\xE2\x80\x8F"))
			at += 3;
		else
			break;
		at = skip_blanks(at, end);
		host_check_interrupts_at(turn);
	}
	return at;
}

static const char *
enter_message(Scanner *scanner, const char *text)
{
	const char *end = scanner->end;

	scanner->line.is_in_chat = true;
	text = skip_blanks(text, end);

	const char *notice_end = skip_chat_notice(text, end);

	if (notice_end != NULL)
		return notice_end;
	return peek(text, end) == '<' ? find_line_mark(text, end).text : text;
}

/* Past what is for a program at the start of a line, or NULL. */
static inline const char *
skip_commands(Scanner *scanner, const char *text)
{
	LineState *line = &scanner->line;
	const char *after = skip_mail_line(scanner, text);

	if (after != NULL)
		return after;
	if (line->is_in_subtitles || *text == 'W' || is_ascii_digit(*text))
		return skip_subtitle_line(scanner, text);
	if (*text == '=' && text == line->start)
	{
		after = skip_pod_command(text, scanner->end);
		line->is_in_pod |= after != NULL;
		return after;
	}
	return *text == '.' ? skip_directive(text, scanner->end) : NULL;
}

/* Returns the line's end if it has no text. */
static inline const char *
enter_line(Scanner *scanner, const char *start, Gap *gap)
{
	LineState *line = &scanner->line;
	const char *end = scanner->end;
	const char *last_start = line->start;
	int32_t depth;
	const char *text = skip_invisible(skip_margin(start, end, &depth), end);

	if (ends_line(text, end))
	{
		line->block = line->block == BLOCK_UUENCODED && text > start ? BLOCK_UUENCODED
																	 : BLOCK_NONE;
		line->is_in_list = line->flows = false;
		*gap = GAP_SENTENCE;
		return text;
	}
	line->start = start;

	const char *skipped = skip_commands(scanner, text);

	if (skipped != NULL)
	{
		line->text = skipped;
		*gap = GAP_SENTENCE;
		return skipped;
	}

	LineMark mark = find_line_mark(text, end);
	int32_t width = 0;

	if (*gap != GAP_SENTENCE && mark.kind <= LINE_DOUBTFUL && !line->stands_alone &&
		(depth == line->quote_depth || (line->flows && !line->is_in_subtitles)))
		width = wrapped_width(
			scanner, &(LineBreak){last_start, line->text, scanner->next, start, text},
			mark.kind == LINE_DOUBTFUL);
	if (width > 0)
		mark = (LineMark){LINE_PLAIN, text};
	else
		*gap = GAP_SENTENCE;
	line->follows_capital = line->text != NULL && is_ascii_upper(peek(line->text, end));
	line->wrapped_width = width;
	line->quote_depth = depth;
	line->stands_alone = mark.kind == LINE_ALONE;
	line->is_in_list |= mark.kind != LINE_PLAIN && mark.kind != LINE_ALONE;
	line->text = mark.kind == LINE_MESSAGE ? enter_message(scanner, mark.text)
										   : skip_blanks(mark.text, end);
	return line->text;
}

const char *
enter_first_line(Scanner *scanner)
{
	Gap gap = GAP_SENTENCE;

	scanner->line.start = scanner->line.text = scanner->start;
	return enter_line(scanner, scanner->start, &gap);
}

const char *
cross_line_end(Scanner *scanner, const char *line_end, Gap *gap)
{
	return enter_line(scanner, skip_line_end(line_end, scanner->end), gap);
}

const char *
find_continuation(const Scanner *scanner, const char *line_end)
{
	const char *end = scanner->end;
	int32_t depth;
	const char *text = skip_margin(skip_line_end(line_end, end), end, &depth);

	if (ends_line(text, end) || depth != scanner->line.quote_depth ||
		scanner->line.stands_alone)
		return NULL;

	LineMark mark = find_line_mark(text, end);

	/* The rest of a word may look like a speaker, as in "exam-" and "ple: this". */
	return mark.kind == LINE_PLAIN || (mark.kind == LINE_DOUBTFUL &&
									   is_ascii_lower(*text) && mark.text == text)
			   ? text
			   : NULL;
}

void
continue_line(Scanner *scanner, const char *line_end, const char *text)
{
	LineState *line = &scanner->line;

	line->wrapped_width = (int32_t) (line_end - line->start);
	line->follows_capital = false;
	line->start = skip_line_end(line_end, scanner->end);
	line->text = text;
}
