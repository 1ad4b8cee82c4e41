#include "text/markup/wrapping.h"

#include <unicode/uchar.h>
#include <unicode/utf8.h>

#include "base/breaks.h"
#include "text/markup/cursor.h"
#include "text/markup/word_set.h"

/* In columns.  Most prose is wrapped between the two wide ones, and little verse is so
 * long. */
#define NARROW 26
#define MEDIUM 40
#define WIDE 56
#define WIDEST 100

/* How much shorter than its neighbours a line that was wrapped by hand may be. */
#define SLACK 12

#define LOOKAHEAD_BYTES 400

/* In characters of Chinese or Japanese. */
#define UNSPACED_NARROW 5
#define UNSPACED_WIDE 18
#define UNSPACED_CONTEXT_BYTES 30

/* Articles, prepositions and conjunctions with which hardly a sentence ends. */
static WordSet linking_words = {
	.words =
		"the a an and or but of to in for with from by at as that than into their its "
		"our your is are was were "
		"der dem den des eine einer einem einen und oder im am vom zum zur von für "
		"le la les du de et ou une au aux el los las del y en con por para il di della "
		"e "
		"os do da em um uma het een van och og w z и в на с к "};

typedef enum Initial
{
	INITIAL_SMALL, /* also a letter of a script with no capitals */
	INITIAL_CAPITAL,
	INITIAL_OTHER
} Initial;

static Initial
initial_of(const char *text)
{
	if ((*text & 0x80) == 0)
		return is_ascii_lower(*text)   ? INITIAL_SMALL
			   : is_ascii_upper(*text) ? INITIAL_CAPITAL
									   : INITIAL_OTHER;

	UChar32 first = first_character(text);

	return u_isupper(first)   ? INITIAL_CAPITAL
		   : u_isalpha(first) ? INITIAL_SMALL
							  : INITIAL_OTHER;
}

/* Characters of three bytes from U+3000 on take two columns. */
static int32_t
count_columns(const char *start, const char *end)
{
	int32_t columns = 0;

	end = ahead(start, end, LOOKAHEAD_BYTES);
	for (const char *at = start; at < end; at++)
		columns += !U8_IS_TRAIL(*at) + ((uint8_t) *at >= 0xE3);
	return columns;
}

/* Bytes serve for Latin text, whose few accents change little. */
static inline int32_t
width_of(const char *start, const char *end)
{
	if (end - start >= VECTOR_BYTES &&
		vector_places(vector_load(end - VECTOR_BYTES) >= 0x80) == 0)
		return (int32_t) MIN(end - start, LOOKAHEAD_BYTES);
	return count_columns(start, end);
}

static bool
ends_in_linking_word(const LineBreak *lines)
{
	const char *word = lines->text_end;

	while (word > lines->text && lines->text_end - word < 8 && word[-1] != ' ')
		word--;
	return word > lines->text && word[-1] == ' ' && !is_ascii_upper(*word) &&
		   word_set_has(&linking_words, word, (size_t) (lines->text_end - word));
}

static bool
is_full_stop(const char *at, const char *end)
{
	if ((*at & 0x80) == 0)
		return peek(at + 1, end) <= ' ' || is_one_of(at[1], "\"')<");
	return starts_with(at, end, "。") || starts_with(at, end, "।") ||
		   starts_with(at, end, "۔");
}

/* Whether a sentence of the paragraph ends soon in punctuation, as those of lists do
 * not. */
static bool
is_punctuated(const char *text, const char *end)
{
	const char *limit = ahead(text, end, LOOKAHEAD_BYTES);

	for (; text < limit; text += VECTOR_BYTES)
	{
		ByteVector bytes = peek_vector(text, end);
		uint32_t places =
			vector_places((bytes == '.') | (bytes == '!') | (bytes == '?') |
						  (bytes == '\n') | (bytes >= 0xDB));

		for (; places != 0; places &= places - 1)
		{
			const char *at = text + __builtin_ctz(places);

			if (*at == '\n' ? ends_line(at + 1, end) : is_full_stop(at, end))
				return *at != '\n';
		}
	}
	return false;
}

/* Three lines in a row that start with capitals. */
static bool
is_verse(const Scanner *scanner, const LineBreak *lines, const char *next_end)
{
	const char *third =
		skip_blanks(skip_line_end(next_end, scanner->end), scanner->end);

	if (initial_of(lines->text) != INITIAL_CAPITAL)
		return false;
	return lines->text_end[-1] == ',' ||
		   (scanner->line.follows_capital && scanner->line.wrapped_width == 0 &&
			lines->start > scanner->start) ||
		   (third < scanner->end && initial_of(third) == INITIAL_CAPITAL);
}

/* A line was wrapped if it is of prose, and the next word would not have fitted. */
static bool
is_filled(const Scanner *scanner, const LineBreak *lines, int32_t width,
		  Initial initial)
{
	const char *end = scanner->end;
	const char *limit = ahead(lines->next_text, end, LOOKAHEAD_BYTES);
	int32_t reach =
		width + 1 + width_of(lines->next_text, skip_token(lines->next_text, limit));
	bool is_overflow = initial == INITIAL_SMALL &&
					   scanner->line.wrapped_width >= WIDE && !scanner->line.is_in_list;

	if (reach < NARROW && !is_overflow)
		return false;

	const char *next_end = find_line_end(lines->next_text, limit);
	int32_t margin =
		MAX(scanner->line.wrapped_width, width_of(lines->next_start, next_end));

	/* Mail that was wrapped twice has a word or two on every other line. */
	if (is_overflow && width_of(lines->next_start, next_end) >= WIDE)
		return true;
	if (reach < NARROW || skip_token(lines->text, lines->text_end) == lines->text_end)
		return false;
	if (initial == INITIAL_SMALL)
		return 2 * reach > margin && is_punctuated(lines->text, end);
	if (reach + SLACK < margin || width > WIDEST + NARROW ||
		(width < WIDE && initial == INITIAL_CAPITAL &&
		 is_verse(scanner, lines, next_end)))
		return false;
	return (width >= WIDE && scanner->line.wrapped_width > 0) ||
		   is_punctuated(lines->text, end);
}

static bool
has_three_words(const LineBreak *lines)
{
	const char *second = skip_token(lines->text, lines->text_end) + 1;

	return second < lines->text_end &&
		   skip_token(second, lines->text_end) < lines->text_end;
}

/* Before a small letter.  Who starts a sentence with a capital would start the next so
 * too. */
static bool
is_amid_sentence(const Scanner *scanner, const LineBreak *lines, int32_t width)
{
	const LineState *line = &scanner->line;

	if (line->is_in_list || width > WIDEST || lines->text_end[-1] == ':' ||
		!has_three_words(lines))
		return false;
	if (line->wrapped_width > 0)
		return width + SLACK >= line->wrapped_width &&
			   is_punctuated(lines->text, scanner->end);
	return initial_of(lines->text) == INITIAL_CAPITAL &&
		   (width >= MEDIUM || is_punctuated(lines->text, scanner->end));
}

static bool
is_wrapped(const Scanner *scanner, const LineBreak *lines, int32_t width,
		   bool precedes_item)
{
	Initial initial = initial_of(lines->next_text);
	bool is_wide = width >= WIDE && width <= WIDEST;
	char last = lines->text_end[-1];

	if (precedes_item)
		return !scanner->line.is_in_list && width >= NARROW && last != ':' &&
			   last != '.' &&
			   (ends_in_linking_word(lines) ||
				(is_wide && initial != INITIAL_CAPITAL &&
				 is_filled(scanner, lines, width, initial)));
	if (scanner->line.flows || (is_wide && initial == INITIAL_SMALL))
		return true;

	/* After a full stop, it matters only whether that is an abbreviation's. */
	if (last == '.')
		return width >= NARROW;
	if (initial == INITIAL_SMALL &&
		(last == '-' || is_amid_sentence(scanner, lines, width)))
		return true;
	return (ends_in_linking_word(lines) &&
			(width >= NARROW || is_punctuated(lines->text, scanner->end))) ||
		   is_filled(scanner, lines, width, initial);
}

int32_t
wrapped_width(const Scanner *scanner, const LineBreak *lines, bool precedes_item)
{
	/* A line of nothing but tags. */
	if (lines->text_end <= lines->text)
		return scanner->line.flows && !precedes_item;

	int32_t width = width_of(lines->start, lines->text_end);

	return is_wrapped(scanner, lines, width, precedes_item) ? width : 0;
}

/* Asks ICU's dictionary whether a word would span the two. */
static bool
cuts_word(const char *text, const char *text_end, const char *next,
		  const char *next_end)
{
	char both[2 * UNSPACED_CONTEXT_BYTES];
	const char *limit = ahead(next, next_end, UNSPACED_CONTEXT_BYTES);
	SpanList words = {0};
	bool is_cut = false;

	if (text_end - text > UNSPACED_CONTEXT_BYTES)
		text = text_end - UNSPACED_CONTEXT_BYTES;
	while (U8_IS_TRAIL(*text))
		text++;
	while (limit < next_end && U8_IS_TRAIL(*limit))
		limit--;

	int32_t cut = (int32_t) (text_end - text);

	memcpy(both, text, (size_t) cut);
	memcpy(both + cut, next, (size_t) (limit - next));
	find_words(both, cut + (int32_t) (limit - next), &words);
	for (int32_t i = 0; i < words.count; i++)
		is_cut |= words.items[i].start < cut && words.items[i].end > cut;
	free_early(words.items);
	return is_cut;
}

static bool
is_unspaced_letter(UChar32 character)
{
	return is_unspaced_script(character) &&
		   (U_GET_GC_MASK(character) & (U_GC_L_MASK | U_GC_M_MASK)) != 0;
}

static bool
is_katakana(UChar32 character)
{
	return character >= 0x30A1 && character <= 0x30FF;
}

bool
is_unspaced_wrap(const Scanner *scanner, const char *text_end, const char *next_text)
{
	const char *text = scanner->line.text;
	UChar32 last = character_before(text_end);
	UChar32 next = first_character(next_text);

	if (text >= text_end || !is_unspaced_letter(last) || !is_unspaced_letter(next))
		return false;

	const char *next_end = find_line_end(next_text, scanner->end);
	int32_t length = count_columns(text, text_end) / 2;

	if (scanner->line.flows || length >= UNSPACED_WIDE ||
		(length >= UNSPACED_NARROW && 2 * (text_end - text) >= next_end - next_text &&
		 is_punctuated(text, scanner->end)))
		return true;

	/* ICU takes any run of katakana for a word, also that of a list. */
	if (is_katakana(last) && is_katakana(next) && !is_punctuated(text, scanner->end))
		return false;
	return cuts_word(text, text_end, next_text, next_end);
}
