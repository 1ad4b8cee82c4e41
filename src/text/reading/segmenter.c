#include "text/reading/segmenter.h"

#include <string.h>
#include <unicode/uchar.h>
#include <unicode/utf8.h>

#include "text/reading/word_lists.h"

/* Unicode's rules cut hyphenated words, hashtags and names such as "AT&T", which a
 * reader takes as one. */
static bool
continues_word(const char *text, const WordSpan *word, int32_t start)
{
	if (text[word->start] == '#' && word->end == start)
		return true;
	if (word->end + 1 == start && text[word->end] == '&')
		return u_isupper(character_before(text + word->end)) &&
			   u_isupper(first_character(text + start));
	return word->end + 1 == start && text[word->end] == '-' &&
		   !is_unspaced_script(first_character(text + start));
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

/* Mends the word: "C++" is one, and "it.Great" is two. */
static void
add_word(Segments *segments, WordSpan word)
{
	const char *text = segments->clean.text.data;

	if (word.end - word.start == 1 && is_ascii_upper(text[word.start]))
		word.end += text[word.end] == '#'                                ? 1
					: text[word.end] == '+' && text[word.end + 1] == '+' ? 2
																		 : 0;
	for (int32_t i = word.start + 2; i + 2 < word.end; i++)
	{
		if (text[i] != '.' ||
			!hides_sentence_end(text + word.start, text + i, text + word.end))
			continue;
		APPEND(segments->words, (WordSpan){word.start, i, word.gap_before});
		word = (WordSpan){i + 1, word.end, GAP_SENTENCE};
	}
	APPEND(segments->words, word);
}

static WordSpan *
last_word(Segments *segments)
{
	return segments->words.count > 0 ? &segments->words.items[segments->words.count - 1]
									 : NULL;
}

static void
join_pieces_of_words(Segments *segments)
{
	const char *text = segments->clean.text.data;

	for (int32_t i = 0; i < segments->pieces.count; i++)
	{
		Span piece = segments->pieces.items[i];
		WordSpan *last = last_word(segments);
		int32_t last_end = last ? last->end : 0;

		if (last && continues_word(text, last, piece.start))
		{
			last->end = piece.end;
			continue;
		}

		bool is_hashtag = piece.start > last_end && text[piece.start - 1] == '#' &&
						  (last == NULL || piece.start - 1 > last_end ||
						   is_unspaced_script(first_character(text + piece.start)) ||
						   text[last->start] == '#');

		add_word(segments, (WordSpan){piece.start - is_hashtag, piece.end,
									  piece.start > last_end ? GAP_PAUSE : GAP_SPACE});
	}
}

/* Initials, and short forms such as "U.S" and "Dr", whose full stop ends no sentence.
 */
static bool
is_abbreviation(const char *word, int32_t length)
{
	UChar32 last = character_before(word + length);
	int32_t before_last = length - U8_LENGTH(last);
	char lower[8] = "";

	if (u_isalpha(last) && (before_last == 0 ? u_isupper(last) && last != 'I'
											 : word[before_last - 1] == '.'))
		return true;
	if (length >= (int32_t) sizeof(lower))
		return false;
	for (int32_t i = 0; i < length; i++)
		lower[i] = ascii_lower(word[i]);
	return word_list_has(abbreviations, lower);
}

static void
list_sentences(Segments *segments, int32_t start)
{
	const Bytes *text = &segments->clean.text;

	(segments->clean.is_ascii ? find_ascii_sentences : find_sentences)(
		text->data + start, (int32_t) text->length - start, &segments->sentences);
}

/* Whether a sentence would end after the chunk's tail, if these two characters came
 * next. */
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
	if (last && text[last->end] == '.' &&
		is_abbreviation(text + last->start, last->end - last->start))
	{
		/* "U.S." is shown with both of its stops. */
		if (memchr(text + last->start, '.', (size_t) (last->end - last->start)))
			last->end++;
		if (text[length - 1] == '.')
			return GAP_SPACE;
	}
	if (!ends_before(segments, tail, " A"))
		return GAP_PAUSE;
	return ends_before(segments, tail, " a") ? GAP_SENTENCE : GAP_FULL_STOP;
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
	(segments->clean.is_ascii ? find_ascii_words : find_words)(
		text->data, (int32_t) text->length, &segments->pieces);
	segments->words.count = 0;
	join_pieces_of_words(segments);
	if (segments->words.count > 1)
		mark_inner_sentences(segments);
	segments->gap_after = find_gap_after(segments);
}
