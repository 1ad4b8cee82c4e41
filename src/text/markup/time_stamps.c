#include "text/markup/time_stamps.h"

#include "text/markup/cursor.h"
#include "text/markup/word_set.h"

#define MAX_STAMP_BYTES 56
#define MAX_SPEAKER_BYTES 64
#define DIRECTION_MARK "\xE2\x80\x8E"
#define NARROW_SPACE "\xE2\x80\xAF"

static const char *const day_halves[] = {
	"am", "pm", "a.m.", "p.m.", "a. m.", "p. m.", "a.\xC2\xA0m.", "p.\xC2\xA0m."};

static WordSet stamp_words = {
	.words = "t z utc gmt at um uhr à vorm nachm jan feb mar apr may jun jul aug sep "
			 "oct nov dec mon tue wed thu fri sat sun "
			 "上午 下午 오전 오후 午前 午後 ص م "};

static const char *const chat_notices[] = {DIRECTION_MARK,
										   "this message was deleted",
										   "you deleted this message",
										   "missed voice call",
										   "missed video call",
										   "messages and calls are end-to-end",
										   "messages to this group are now secured"};

static const char *const hidden_cues[] = {"note", "style", "region"};

static const char *
skip_day_half_letters(const char *text, const char *end)
{
	const char *after = skip_any_prefix(text, end, day_halves, LENGTH_OF(day_halves));

	return after != NULL && !is_ascii_alphanumeric(peek(after, end)) &&
				   peek(after, end) < 0x80
			   ? after
			   : NULL;
}

const char *
skip_day_half(const Scanner *scanner, const char *text)
{
	const char *digits = scanner->next;

	while (digits > scanner->start && scanner->next - digits < 3 &&
		   is_ascii_digit(digits[-1]))
		digits--;

	/* In "In 2019 PM Modi" it is a title. */
	bool has_minutes =
		digits > scanner->start && (digits[-1] == ':' || digits[-1] == '.');
	ptrdiff_t count = scanner->next - digits;

	if (count == 0 || count > 2 ||
		text - scanner->next > (ptrdiff_t) strlen(NARROW_SPACE) ||
		!(has_minutes || is_ascii_lower(*text)))
		return NULL;
	return skip_day_half_letters(text, scanner->end);
}

/* One number, separator or word of a date or a time. */
static const char *
skip_stamp_part(const char *at, const char *end)
{
	const char *after = at;

	if (is_ascii_digit(*at) || is_one_of(*at, " /.-:,+"))
		return at + 1;
	if (starts_with(at, end, NARROW_SPACE) || starts_with(at, end, DIRECTION_MARK))
		return at + 3;
	if (skip_day_half_letters(at, end) != NULL)
		return skip_day_half_letters(at, end);
	while (after - at < MAX_STAMP_BYTES &&
		   (is_ascii_letter(peek(after, end)) || peek(after, end) >= 0x80))
		after++;
	return word_set_has(&stamp_words, at, (size_t) (after - at)) ? after : NULL;
}

const char *
skip_time_stamp(const char *text, const char *end)
{
	bool is_bracketed = *text == '[' || *text == '(';
	const char *at = text + is_bracketed;
	const char *stamp_end = NULL;
	bool has_time = false;

	for (const char *after; at < ahead(text, end, MAX_STAMP_BYTES) &&
							(after = skip_stamp_part(at, end)) != NULL;
		 at = after)
	{
		/* With no brackets, a number or a month after the time is of the message. */
		if (!is_bracketed && stamp_end != NULL && at[-1] == ' ' && *at != '-' &&
			skip_day_half_letters(at, end) == NULL)
			break;
		has_time |= *at == ':' && at > text && is_ascii_digit(at[-1]) &&
					skip_digits(at + 1, ahead(at, end, 4)) == at + 3;
		if (has_time &&
			(peek(after, end) <= ' ' || starts_with(after, end, NARROW_SPACE)))
			stamp_end = after;
	}
	if (is_bracketed)
		return has_time && is_one_of(peek(at, end), "])") ? at + 1 : NULL;
	return stamp_end;
}

const char *
skip_chat_notice(const char *text, const char *end)
{
	const char *line_end = find_line_end(text, end);
	const char *colon =
		find_string(text, ahead(text, line_end, MAX_SPEAKER_BYTES), ": ");
	const char *message = colon ? colon + 2 : text;

	if (skip_any_prefix(message, end, chat_notices, LENGTH_OF(chat_notices)) ||
		skip_prefix(skip_token(message, end), end, " omitted") == line_end ||
		(line_end - message > 16 &&
		 starts_with(line_end - 15, end, "(file attached)")) ||
		(colon && peek(message, end) == '<' &&
		 memchr(message, '>', (size_t) (line_end - message)) == line_end - 1))
		return line_end;
	return NULL;
}

const char *
skip_chat_heading(const char *text, const char *colon, const char *end)
{
	static const char *const days[] = {" today at ", " yesterday at "};
	const char *time = colon;

	while (time > text && is_ascii_digit(time[-1]))
		time--;
	for (size_t i = 0; i < LENGTH_OF(days) && time < colon; i++)
	{
		if (time - text <= (ptrdiff_t) strlen(days[i]))
			continue;

		const char *day = time - strlen(days[i]);
		const char *after = starts_with(day, end, days[i]) && is_ascii_upper(day[1])
								? skip_time_stamp(time, end)
								: NULL;

		if (after != NULL && ends_line(after, end))
			return after;
	}
	return NULL;
}

static bool
is_cue_timing(const char *text, const char *end)
{
	const char *at = text;

	while (is_ascii_digit(peek(at, end)) ||
		   (at > text && is_one_of(peek(at, end), ":.,")))
		at++;
	return at - text >= 5 && starts_with(skip_blanks(at, end), end, "-->");
}

/* The header may lack the blank line that should end it. */
static const char *
skip_cue_block(const char *text, const char *end)
{
	for (size_t turn = 1;; turn++)
	{
		const char *line_end = find_line_end(text, end);

		text = skip_line_end(line_end, end);
		if (ends_line(text, end) || is_cue_timing(text, end))
			return line_end;
		host_check_interrupts_at(turn);
	}
}

const char *
skip_subtitle_line(Scanner *scanner, const char *text)
{
	LineState *line = &scanner->line;
	const char *end = scanner->end;

	if (*text == 'W' && text - scanner->start < 8 && starts_with(text, end, "webvtt") &&
		text[1] == 'E')
	{
		const char *header_end = skip_cue_block(text, end);

		line->is_in_subtitles = find_string(text, end, "-->") != NULL;
		return line->is_in_subtitles ? header_end : NULL;
	}
	if (is_ascii_digit(*text) && is_cue_timing(text, end))
	{
		line->is_in_subtitles = line->flows = true;
		return find_line_end(text, end);
	}
	if (line->is_in_subtitles || (*text == '1' && ends_line(text + 1, end)))
	{
		const char *line_end = find_line_end(text, end);
		const char *keyword_end =
			skip_any_prefix(text, end, hidden_cues, LENGTH_OF(hidden_cues));

		if ((!line->flows || skip_digits(text, end) == line_end) &&
			is_cue_timing(skip_line_end(line_end, end), end))
			return line_end;
		if (!line->flows && keyword_end != NULL && is_ascii_upper(text[1]) &&
			peek(keyword_end, end) <= ' ')
			return skip_cue_block(text, end);
	}
	return NULL;
}
