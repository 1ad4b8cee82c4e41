#include "text/markup/scanner.h"

#include <unicode/uchar.h>
#include <unicode/utf8.h>

#include "text/markup/cursor.h"
#include "text/markup/escapes.h"
#include "text/markup/html.h"
#include "text/markup/hyphens.h"
#include "text/markup/joining.h"
#include "text/markup/light_markup.h"
#include "text/markup/lines.h"
#include "text/markup/quoted_printable.h"
#include "text/markup/time_stamps.h"
#include "text/markup/window.h"
#include "text/markup/wrapping.h"

/* Text with no white space is cut here, so that ICU never works long on one piece. */
#define MAX_CHUNK_BYTES 8192

/* A <br> after so many bytes, and before a small letter, wraps prose. */
#define MIN_WRAPPED_BYTES 50

#define UNICODE_HYPHEN 0x2010

/* U+2000 to U+200A, the line and paragraph separators, and U+202F. */
static Filler
read_wide_space(const uint8_t *bytes)
{
	if (bytes[1] != 0x80)
		return (Filler){0};
	if (bytes[2] == 0xA8 || bytes[2] == 0xA9)
		return (Filler){3, bytes[2] == 0xA8 ? PARTS_LINES : PARTS_SENTENCES};
	return (Filler){bytes[2] <= 0x8A || bytes[2] == 0xAF ? 3 : 0, PARTS_WORDS};
}

static Filler
read_space_entity(const char *text, const char *end)
{
	if (!starts_with(text, end, "&nbsp") && !starts_with(text, end, "&#160;"))
		return (Filler){0};
	return (Filler){peek(text + 5, end) == ';' ? 6 : 5, PARTS_WORDS};
}

static inline Filler
read_filler(Scanner *scanner, const char *text)
{
	const char *end = scanner->end;

	switch ((uint8_t) *text)
	{
		case '<':
			return read_html(scanner, text);
		case '=':
			if (peek(text + 1, end) == '?')
				return read_encoded_word(text, end);
			return scanner->encoding == ENCODING_PLAIN
					   ? (Filler){0}
					   : read_encoded_filler(scanner, text);
		case '[':
			return read_bbcode(text, end);
		case ']':
			return read_link_target(text, end);
		case '\x1B':
			return read_terminal_escape(text, end);
		case '&':
			return starts_with(text, end, "&lt;") ? read_escaped_tag(scanner, text)
												  : read_space_entity(text, end);
		case '\f':
			return (Filler){1, PARTS_SENTENCES};
		case 0xC2:
			return (Filler){(uint8_t) text[1] == 0xA0 ? 2 : 0, PARTS_WORDS};
		case 0xE2:
			return read_wide_space((const uint8_t *) text);
		case 0xE3:
			return (Filler){starts_with(text, end, "\xE3\x80\x80") ? 3 : 0,
							PARTS_WORDS};
		default:
			return (Filler){(uint8_t) *text <= ' ', PARTS_WORDS};
	}
}

/* A line break that is markup.  The line's state follows it. */
static Gap
cross_marked_break(Scanner *scanner, const char *after)
{
	const char *text = after;

	while (peek(text, scanner->end) != 0 && (uint8_t) *text <= ' ')
		text++;

	bool is_wrap = scanner->next - scanner->line.text >= MIN_WRAPPED_BYTES &&
				   is_ascii_lower(peek(text, scanner->end));

	scanner->line.text = after;
	scanner->line.flows = true;
	return is_wrap ? GAP_SPACE : GAP_SENTENCE;
}

/* As "PM" does in "9:15 PM". */
static inline bool
may_end_time(const char *last_end, const char *start)
{
	return ((uint8_t) (last_end[-1] - '0') < 10) & ((start[0] | 0x31) == 'q');
}

/* Returns where the next chunk starts, or the end. */
static inline __attribute__((always_inline)) const char *
skip_fillers(Scanner *scanner, const char *at, Gap *gap)
{
	const char *end = scanner->end;

	for (size_t turn = 1; at < end; host_check_interrupts_at(turn++))
	{
		if (*at == '\n' || *at == '\r')
			at = cross_line_end(scanner, at, gap);
		else if (is_blank(*at))
		{
			const char *after = skip_blanks(at, end);

			/* A tab amid a line parts the cells of a table. */
			scanner->line.stands_alone |= *at == '\t' && !ends_line(after, end);
			at = after;
		}
		else if (is_ascii_letter(*at))
		{
			const char *after =
				scanner->next > scanner->start && may_end_time(scanner->next, at)
					? skip_day_half(scanner, at)
					: NULL;

			if (after == NULL)
				break;
			*gap = MAX(*gap, GAP_PAUSE);
			at = after;
		}
		else
		{
			Filler filler = read_filler(scanner, at);

			if (filler.length == 0)
				break;
			at += filler.length;
			if (filler.parting == PARTS_SENTENCES ||
				(filler.parting == PARTS_LINES &&
				 cross_marked_break(scanner, at) == GAP_SENTENCE))
				*gap = GAP_SENTENCE;
		}
	}
	return at;
}

/* After a comma or an ideographic full stop, or NULL. */
static const char *
find_last_clause_end(const char *start, const char *end)
{
	for (const char *at = end; at - start >= 3; at--)
		if (at[-1] == ',' || starts_with(at - 3, at, "。") ||
			starts_with(at - 3, at, "，") || starts_with(at - 3, at, "、"))
			return at;
	return NULL;
}

static const char *
start_of_character(const char *earliest, const char *at)
{
	while (at > earliest && U8_IS_TRAIL(*at))
		at--;
	return at;
}

static size_t
read_escape(Scanner *scanner, const char *at, UChar32 *character)
{
	return *at == '=' && scanner->encoding != ENCODING_PLAIN
			   ? read_encoded_character(scanner, at, character)
			   : 0;
}

/* Bytes that stand for themselves, up to the limit.  Also gives the filler after them,
 * if any. */
static inline const char *
find_piece_end(Scanner *scanner, const char *at, const char *limit, Filler *filler)
{
	UChar32 character;

	*filler = (Filler){0};
	while (at < limit)
	{
		ByteVector bytes = peek_vector(at, scanner->end);
		uint32_t ends = vector_places(MAY_END_CHUNK(bytes));

		at += __builtin_ctz(ends | 1U << VECTOR_BYTES);
		if (ends == 0 || at >= limit)
			continue;
		*filler = read_filler(scanner, at);
		if (filler->length > 0 || read_escape(scanner, at, &character) > 0)
			return at;
		at++;
	}
	return limit;
}

/* Whether the chunk goes on in the next line.  It may lose its hyphen. */
static const char *
join_lines(Scanner *scanner, const char *text_end, const char *bytes, size_t *length)
{
	const char *line_end = text_end + (*text_end == ' ');
	UChar32 last = character_before(bytes + *length);
	bool is_hyphen = last == '-' || last == UNICODE_HYPHEN;

	if (!is_hyphen && last != SOFT_HYPHEN && last < 0x0E00)
		return NULL;

	const char *rest = find_continuation(scanner, line_end);

	if (rest == NULL)
		return NULL;
	if (is_hyphen)
	{
		size_t kept = *length - U8_LENGTH(last);
		Hyphen hyphen = judge_hyphen(scanner, bytes, kept, rest);

		if (hyphen == HYPHEN_APART)
			return NULL;
		*length = hyphen == HYPHEN_DROPPED ? kept : *length;
	}
	else if (last != SOFT_HYPHEN && !is_unspaced_wrap(scanner, text_end, rest))
		return NULL;
	continue_line(scanner, line_end, rest);
	return rest;
}

/* Past markup that parts nothing.  NULL if white space follows, or another link of a
 * menu. */
static const char *
join_across_markup(Scanner *scanner, const char *at, Filler filler, char last)
{
	bool has_closed = false;
	bool has_reopened = false;

	for (size_t turn = 1; filler.length > 0; host_check_interrupts_at(turn++))
	{
		if (filler.parting != PARTS_NOTHING)
			return NULL;
		has_reopened |= has_closed && *at == '<' && at[1] != '/';
		has_closed |= *at == '<' && at[1] == '/';
		at += filler.length;
		if (at == scanner->end)
			return NULL;
		filler = read_filler(scanner, at);
	}
	return has_reopened && is_ascii_lower(last) && is_ascii_upper(*at) ? NULL : at;
}

/* Where the chunk goes on after a piece that ended here, or NULL. */
static const char *
find_next_piece(Scanner *scanner, const char *at, Filler filler, const char *bytes,
				size_t *length)
{
	if (at == scanner->end)
		return NULL;
	if (filler.length == 0)
		return at;
	if (*at == '\n' || *at == '\r' || (*at == ' ' && ends_line(at + 1, scanner->end)))
		return join_lines(scanner, at, bytes, length);
	return join_across_markup(scanner, at, filler, bytes[*length - 1]);
}

/* Puts the chunk together from the piece that it has, and those from here on. */
static void
join_pieces(Scanner *scanner, Chunk *chunk, const char *at)
{
	char *joined = scanner->joined;
	const size_t capacity = sizeof(scanner->joined) - U8_MAX_LENGTH;
	size_t length = join_bytes(scanner, 0, chunk->bytes, chunk->bytes + chunk->length);

	while (at != NULL)
	{
		UChar32 character;
		Filler filler = read_filler(scanner, at);
		size_t escape_length =
			filler.length == 0 ? read_escape(scanner, at, &character) : 0;

		if (escape_length > 0)
		{
			length = join_escape(scanner, length, at, at + escape_length, character);
			at += escape_length;
		}

		const char *limit =
			ahead(at, scanner->end, (ptrdiff_t) (capacity - MIN(length, capacity)));
		const char *end = find_piece_end(scanner, at, limit, &filler);
		bool is_full = end == limit && limit < scanner->end;

		/* Chinese has no space to end a chunk before it fills up, so a clause does. */
		const char *clause_end =
			is_full || length > capacity / 2 ? find_last_clause_end(at, end) : NULL;

		if (is_full || clause_end != NULL)
			end = clause_end ? clause_end : start_of_character(at, end);
		length = join_bytes(scanner, length, at, end);
		scanner->next = end;
		at = is_full || clause_end
				 ? NULL
				 : find_next_piece(scanner, end, filler, joined, &length);
	}
	chunk->bytes = joined;
	chunk->length = length;
}

/* A run of ASCII that had to be cut is data, such as base64.  Its rest would look like
 * a word. */
static void
cut_long_chunk(Scanner *scanner, Chunk *chunk)
{
	const char *limit = chunk->bytes + MAX_CHUNK_BYTES;
	const char *clause_end = find_last_clause_end(limit - MAX_CHUNK_BYTES / 2, limit);

	scanner->next = clause_end ? clause_end : start_of_character(chunk->bytes, limit);
	chunk->length = (size_t) (scanner->next - chunk->bytes);
	if (clause_end == NULL && is_ascii(chunk->bytes, chunk->length))
		while (peek(scanner->next, scanner->end) > ' ' &&
			   peek(scanner->next, scanner->end) < 0x80 && *scanner->next != '<')
			host_check_interrupts_at((size_t) (scanner->end - scanner->next++));
}

/* The bytes are the first of the chunk. */
static inline void
set_key(Chunk *chunk, ByteVector bytes)
{
	bytes = vector_prefix(bytes, (int) chunk->length * (chunk->length <= VECTOR_BYTES));
	memcpy(chunk->key, &bytes, sizeof(chunk->key));
}

static void
read_chunk(Scanner *scanner, const char *start, Chunk *chunk)
{
	const char *limit = ahead(start, scanner->end, MAX_CHUNK_BYTES);
	Filler filler;

	scanner->next = find_piece_end(scanner, start, limit, &filler);
	*chunk = (Chunk){.bytes = start, (size_t) (scanner->next - start)};
	if (scanner->next == limit && limit < scanner->end)
		cut_long_chunk(scanner, chunk);
	else if (chunk->length <= sizeof(scanner->joined) * 2 / 3)
	{
		const char *rest =
			find_next_piece(scanner, scanner->next, filler, start, &chunk->length);

		if (rest != NULL)
			join_pieces(scanner, chunk, rest);
	}
	set_key(chunk, chunk->bytes == start ? peek_vector(start, scanner->end)
										 : vector_load(chunk->bytes));
}

/* Whether a chunk surely ends here, and does not go on in the next line. */
static inline bool
is_plain_end(const char *at)
{
	bool may_go_on = ((int8_t) at[-1] < 0) | (at[-1] == '-');

	return may_go_on ? *at == ' ' && at[1] != '\n' && at[1] != '\r'
					 : ((uint8_t) *at <= ' ') & (*at != '\x1B');
}

typedef Window (*WindowReader)(const char *text);

/*
 * Most chunks have only spaces between them, and no rule applies to those.  Returns the
 * place after the last that it has read, from the one that starts the text.
 */
static inline __attribute__((always_inline)) Chunk *
read_spaced_chunks(Scanner *scanner, const char *text, Chunk *chunk, const Chunk *limit,
				   WindowReader read)
{
	char padded[WINDOW_BYTES + VECTOR_BYTES];
	const char *bytes = text;

	if (scanner->end - text < (ptrdiff_t) sizeof(padded))
	{
		memset(padded, 0, sizeof(padded));
		bytes = memcpy(padded, text, (size_t) (scanner->end - text));
	}

	Window window = read(bytes);
	uint64_t stops = window.ends & ~window.spaces;
	uint64_t follows_gap = window.spaces << 1 | 1;
	uint64_t starts = ~window.spaces & follows_gap;
	uint64_t ends = window.ends & ~follows_gap & (stops ^ (stops - 1));

	if (ends == 0)
		return chunk;

	int last = WINDOW_BYTES - 1 - __builtin_clzll(ends);
	int end = 0;

	for (ends ^= (uint64_t) !is_plain_end(bytes + last) << last;
		 ends != 0 && chunk < limit; ends &= ends - 1, starts &= starts - 1)
	{
		int start = __builtin_ctzll(starts);

		if (end > 0 && may_end_time(bytes + end, bytes + start))
			break;
		end = __builtin_ctzll(ends);
		chunk->bytes = text + start;
		chunk->length = (size_t) (end - start);
		chunk->gap_before = GAP_SPACE;
		set_key(chunk++, vector_load(bytes + start));
	}
	if (end > 0)
		scanner->next = text + end;
	return chunk;
}

/* It is inlined so that each reader of windows, or none, has a loop of its own. */
static inline __attribute__((always_inline)) int32_t
scan_with(Scanner *scanner, Chunk *chunks, int32_t limit, WindowReader read)
{
	const char *at = scanner->next;
	Chunk *next = chunks;

	if (scanner->start == NULL)
	{
		scanner->start = at;
		at = enter_first_line(scanner);
	}
	for (; next < chunks + limit; at = scanner->next)
	{
		Chunk *first = next;
		Gap gap = GAP_SPACE;

		at = skip_fillers(scanner, at, &gap);
		if (at == scanner->end)
		{
			scanner->next = at;
			break;
		}
		if (read != NULL)
			next = read_spaced_chunks(scanner, at, first, chunks + limit, read);
		if (next == first)
			read_chunk(scanner, at, next++);
		first->gap_before = gap;
		if (first->bytes == scanner->joined)
			break;
	}
	return (int32_t) (next - chunks);
}

int32_t
scan_chunks_singly(Scanner *scanner, Chunk *chunks, int32_t limit)
{
	return scan_with(scanner, chunks, limit, NULL);
}

int32_t
scan_chunks_portably(Scanner *scanner, Chunk *chunks, int32_t limit)
{
	return scan_with(scanner, chunks, limit, read_window);
}

#ifdef WITH_AVX2
static WITH_AVX2 int32_t
scan_chunks_with_avx2(Scanner *scanner, Chunk *chunks, int32_t limit)
{
	return scan_with(scanner, chunks, limit, read_window_with_avx2);
}
#endif

int32_t
scan_chunks(Scanner *scanner, Chunk *chunks, int32_t limit)
{
#ifdef WITH_AVX2
	if (has_avx2())
		return scan_chunks_with_avx2(scanner, chunks, limit);
#endif
	return scan_chunks_portably(scanner, chunks, limit);
}
