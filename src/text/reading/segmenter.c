#include "text/reading/segmenter.h"

#include <string.h>
#include <unicode/uchar.h>
#include <unicode/utf8.h>

#include "text/reading/abbreviations.h"
#include "text/markup/cursor.h"
#include "text/reading/emoji.h"
#include "text/markup/word_set.h"

/* The longest topic that Weibo allows between two "#". */
#define MAX_TOPIC_BYTES (32 * 3)

/* ICU's dictionary joins it to some adjectives, and not to others. */
#define VERY "很"
#define VERY_BYTES ((int32_t) sizeof(VERY) - 1)

/* Longer words in capitals, as in "HTML/JAVA", are two. */
#define MAX_INITIALS 3

static WordSet gender_endings = {.words = "in innen "};

/* German's "Lehrer*innen", "Schüler:innen", "Lehrer/-innen" and "Lehrer(innen)". */
static bool
is_gender_ending(const char *text, const WordSpan *word, Span piece)
{
	const char *mark = text + word->end;
	int32_t mark_length = piece.start - word->end;
	const char *ending = text + piece.start;
	size_t length = (size_t) (piece.end - piece.start);

	if (!(mark_length == 1 && is_one_of(*mark, "*:/(")) &&
		!(mark_length == 2 && starts_with(mark, ending, "/-")))
		return false;
	if (!word_set_has(&gender_endings, ending, length) ||
		!u_isalpha(character_before(mark)))
		return false;

	/* English has "out/in" and "log(in)". */
	return length > 2 || *mark == '*' || mark_length == 2 ||
		   (u_isupper(first_character(text + word->start)) &&
			word->end - word->start > 4 && is_one_of(mark[-1], "rt"));
}

static bool
is_initials(const char *text, Span span)
{
	int32_t at = span.start;

	while (at < span.end && is_ascii_upper(text[at]))
		at++;
	return at - span.start <= MAX_INITIALS && at > span.start &&
		   (at == span.end || text[at] == '\'');
}

/* "CI/CD", but no part of a path or of a longer list. */
static bool
is_pair_of_initials(const char *text, const WordSpan *word, Span piece)
{
	return is_initials(text, (Span){word->start, word->end}) &&
		   is_initials(text, piece) && text[piece.end] != '/' &&
		   (word->start == 0 || text[word->start - 1] != '/');
}

static bool
is_number(const char *text, int32_t start, int32_t end)
{
	return start + (int32_t) strspn(text + start, "0123456789/:-") >= end;
}

/* Unicode's rules cut hyphenated words, hashtags, "AT&T", "CI/CD" and "24/7", which a
 * reader takes as one. */
static bool
continues_word(const char *text, const WordSpan *word, Span piece)
{
	int32_t start = piece.start;

	if (word->end == start)
		return text[word->start] == '#';
	if (is_gender_ending(text, word, piece))
		return true;
	if (word->end + 1 != start)
		return false;
	switch (text[word->end])
	{
		case '&':
			return u_isupper(character_before(text + word->end)) &&
				   u_isupper(first_character(text + start));
		case '-':
			return !is_unspaced_script(first_character(text + start));
		case '/':
		case ':':
			return (is_number(text, start, piece.end) &&
					is_number(text, word->start, word->end)) ||
				   (text[word->end] == '/' && is_pair_of_initials(text, word, piece));
		default:
			return false;
	}
}

/* As in "it.Great", where a space was left out. */
static bool
hides_sentence_end(const char *start, const char *stop, const char *end)
{
	UChar32 capital = first_character(stop + 1);
	const char *after = stop + 1 + U8_LENGTH(capital);

	return after < end && u_isupper(capital) && u_islower(first_character(after)) &&
		   u_islower(character_before(stop)) &&
		   count_characters(start, (size_t) (stop - start)) > 1;
}

/* Some versions of ICU take "@" for a letter, also in "RT@ann" and "late.@ann". */
static bool
hides_handle(const char *start, const char *at)
{
	return *at == '@' && at > start + 1 &&
		   (at[-1] == '.' || *start == '@' ||
			(at - start == 2 && starts_with(start, at, "rt")));
}

/* Mends the word: "C++" is one, and "it.Great" and "很好" (very good) are two. */
static void
add_word(Segments *segments, WordSpan word)
{
	const char *text = segments->clean.text.data;

	if (word.end - word.start > VERY_BYTES &&
		memcmp(text + word.start, VERY, VERY_BYTES) == 0)
	{
		APPEND(segments->words,
			   (WordSpan){word.start, word.start + VERY_BYTES, word.gap_before});
		word = (WordSpan){word.start + VERY_BYTES, word.end, GAP_SPACE};
	}
	if (word.end - word.start == 1 && is_ascii_upper(text[word.start]))
		word.end += text[word.end] == '#'                                ? 1
					: text[word.end] == '+' && text[word.end + 1] == '+' ? 2
																		 : 0;
	for (int32_t i = word.start + 2; i + 2 < word.end; i++)
	{
		if (hides_handle(text + word.start, text + i))
		{
			APPEND(segments->words,
				   (WordSpan){word.start, i - (text[i - 1] == '.'), word.gap_before});
			word = (WordSpan){i, word.end, GAP_PAUSE};
		}
		else if (text[i] == '.' &&
				 hides_sentence_end(text + word.start, text + i, text + word.end))
		{
			APPEND(segments->words, (WordSpan){word.start, i, word.gap_before});
			word = (WordSpan){i + 1, word.end, GAP_SENTENCE};
		}
	}
	APPEND(segments->words, word);
}

static WordSpan *
last_word(Segments *segments)
{
	return segments->words.count > 0 ? &segments->words.items[segments->words.count - 1]
									 : NULL;
}

/* In "#天气#今天" the second mark closes a topic, and in "#天气#下雨#" too.  In
 * "#cats#dogs" it opens a tag. */
static bool
closes_topic(const char *text, const WordSpan *last, int32_t mark)
{
	return last != NULL && text[last->start] == '#' && last->end == mark &&
		   mark - last->start <= MAX_TOPIC_BYTES &&
		   (is_unspaced_script(character_before(text + mark)) ||
			is_unspaced_script(first_character(text + mark + 1)));
}

/* Whether the mark before a piece is part of it: "#tag", "@name" or ".NET". */
static bool
takes_mark(const char *text, const WordSpan *last, Span piece)
{
	int32_t mark = piece.start - 1;
	bool is_free = last == NULL || mark > last->end;

	if (text[mark] == '#')
		return !closes_topic(text, last, mark) &&
			   (is_free || is_unspaced_script(first_character(text + piece.start)) ||
				text[last->start] == '#');
	if (text[mark] == '@')
		return is_free || hides_handle(text + last->start, text + mark);
	return (mark == 0 || (is_free && text[mark - 1] != '.')) &&
		   starts_with(text + mark, text + piece.end, ".net") &&
		   !is_ascii_letter(text[mark + 4]);
}

/* An escaped line break ends a sentence, and so does the author in "RT @name:". */
static inline bool
parts_sentences(const char *text, const WordSpan *last, int32_t end)
{
	int32_t start = last ? last->end : 0;

	return start < end && ((last && text[start] == ':' && text[last->start] == '@') ||
						   memchr(text + start, '\n', (size_t) (end - start)) != NULL);
}

static void
join_pieces_of_words(Segments *segments)
{
	const char *text = segments->clean.text.data;
	bool follows_emoji = false;

	for (int32_t i = 0; i < segments->pieces.count; i++)
	{
		Span piece = segments->pieces.items[i];
		WordSpan *last = last_word(segments);
		int32_t last_end = last ? last->end : 0;
		Gap gap = parts_sentences(text, last, piece.start)  ? GAP_SENTENCE
				  : piece.start > last_end || follows_emoji ? GAP_PAUSE
															: GAP_SPACE;
		bool is_picture =
			!segments->clean.is_ascii &&
			is_emoji(text + piece.start, (size_t) (piece.end - piece.start));

		if (is_picture)
			APPEND(segments->words,
				   (WordSpan){piece.start, piece.end, MAX(gap, GAP_PAUSE)});
		else if (last && !follows_emoji && continues_word(text, last, piece))
			last->end = piece.end + (text[last->end] == '(' && text[piece.end] == ')');
		else
		{
			bool has_mark = piece.start > last_end &&
							takes_mark(text, follows_emoji ? NULL : last, piece);

			add_word(segments, (WordSpan){piece.start - has_mark, piece.end, gap});
		}
		follows_emoji = is_picture;
	}
}

static void
add_pieces_between(Segments *segments, int32_t start, int32_t end)
{
	if (start == end)
		return;
	find_words(segments->clean.text.data + start, end - start, &segments->found);
	for (int32_t i = 0; i < segments->found.count; i++)
		APPEND(segments->pieces, (Span){start + segments->found.items[i].start,
										start + segments->found.items[i].end});
}

/* ICU takes an emoji for no word, or a keycap for part of a number. */
static void
find_words_and_emoji(Segments *segments)
{
	const Bytes *text = &segments->clean.text;
	int32_t start = 0;

	segments->pieces.count = 0;
	for (int32_t at = 0; at < (int32_t) text->length; at++)
	{
		uint8_t byte = (uint8_t) text->data[at];
		int32_t length =
			byte == 0xE2 || byte == 0xE3 || byte == 0xF0 || byte <= '9'
				? (int32_t) emoji_length(text->data + at, text->length - (size_t) at)
				: 0;

		if (length == 0)
			continue;
		add_pieces_between(segments, start, at);
		start = at + length;
		APPEND(segments->pieces, (Span){at, start});
		at = start - 1;
	}
	add_pieces_between(segments, start, (int32_t) text->length);
}

static void
list_sentences(Segments *segments, int32_t start)
{
	const Bytes *text = &segments->clean.text;

	(segments->clean.is_ascii ? find_ascii_sentences : find_sentences)(
		text->data + start, (int32_t) text->length - start, &segments->sentences);
}

/* Whether a sentence would end after the chunk's tail, if these two characters came
 * next.  It may move the text. */
static bool
ends_before(Segments *segments, int32_t tail, const char *next)
{
	Bytes *text = &segments->clean.text;
	const IndexList *starts = &segments->sentences;

	bytes_append(text, next, 2);
	list_sentences(segments, tail);
	text->length -= 2;
	text->data[text->length] = '\0';
	return starts->count > 0 &&
		   tail + starts->items[starts->count - 1] > (int32_t) text->length;
}

static Gap
find_gap_after(Segments *segments)
{
	const char *text = segments->clean.text.data;
	int32_t length = (int32_t) segments->clean.text.length;
	WordSpan *last = last_word(segments);
	int32_t tail = last ? last->end : 0;

	if (last && last->end == length)
		return GAP_SPACE;
	if (parts_sentences(text, last, length))
		return GAP_SENTENCE;
	if (!segments->clean.may_end_sentence)
		return GAP_PAUSE;

	bool has_stop = last && text[tail] == '.' && text[tail + 1] != '.';
	Gap stop = has_stop ? gap_of_full_stop(text + last->start, tail - last->start)
						: GAP_FULL_STOP;

	if (stop == GAP_SPACE)
	{
		/* "U.S." is shown with both of its stops. */
		if (memchr(text + last->start, '.', (size_t) (last->end - last->start)))
			last->end++;
		if (text[length - 1] == '.')
			return GAP_SPACE;
	}
	if (has_stop && tail + 1 == length)
		return stop;
	if (segments->clean.is_ascii && strpbrk(text + tail, ".!?") == NULL)
		return GAP_PAUSE;

	/* The stop of "(late)." or "50%." is no abbreviation's, and no ellipsis. */
	bool is_final =
		stop == GAP_SENTENCE ||
		(!has_stop && length > 1 && text[length - 1] == '.' && text[length - 2] != '.');
	bool has_ellipsis = strstr(text + tail, "…") != NULL;

	if (!ends_before(segments, tail, " A"))
		return has_ellipsis ? GAP_FULL_STOP : GAP_PAUSE;
	return is_final || ends_before(segments, tail, " a") ? GAP_SENTENCE : GAP_FULL_STOP;
}

static void
mark_inner_sentences(Segments *segments)
{
	const IndexList *starts = &segments->sentences;

	list_sentences(segments, 0);
	for (int32_t i = 0, next = 0; i < segments->words.count; i++)
	{
		WordSpan *word = &segments->words.items[i];

		for (; next < starts->count && starts->items[next] <= word->start; next++)
			word->gap_before = GAP_SENTENCE;
	}
}

void
segment_chunk(Segments *segments, const char *bytes, size_t length)
{
	const Bytes *text = &segments->clean.text;

	clean_chunk(&segments->clean, bytes, length);
	if (segments->clean.is_ascii)
		find_ascii_words(text->data, (int32_t) text->length, &segments->pieces);
	else
		find_words_and_emoji(segments);
	segments->words.count = 0;
	join_pieces_of_words(segments);
	if (segments->words.count > 1 && segments->clean.may_end_sentence)
		mark_inner_sentences(segments);
	segments->gap_after = find_gap_after(segments);
}
