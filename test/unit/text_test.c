#include <stdio.h>

#include "base/random.h"
#include "instances.h"
#include "test.h"
#include "base/breaks.h"
#include "text/reading/plain_chunks.h"
#include "text/markup/line_marks.h"
#include "text/markup/scanner.h"
#include "texts.h"

/* Few characters, so that all their combinations come, and now and then any other. */
static int32_t
write_random_ascii(char *text, int32_t capacity, Random *random)
{
	static const char common[] = "aaB1.._'!?,:;)\" @-";
	int32_t length = 1 + random_below(random, capacity);

	for (int32_t i = 0; i < length; i++)
	{
		text[i] = common[random_below(random, sizeof(common) - 1)];
		if (random_below(random, 8) == 0)
			text[i] = (char) (1 + random_below(random, 127));
		if (text[i] >= '\n' && text[i] <= '\r')
			text[i] = ' ';
	}
	return length;
}

TEST(ascii_breaks_are_those_of_icu)
{
	SpanList words[2] = {0};
	IndexList sentences[2] = {0};
	Random random = {1};

	for (int32_t turn = 0; turn < 200000; turn++)
	{
		char text[12];
		int32_t length = write_random_ascii(text, sizeof(text), &random);

		find_words(text, length, &words[0]);
		find_ascii_words(text, length, &words[1]);
		find_sentences(text, length, &sentences[0]);
		find_ascii_sentences(text, length, &sentences[1]);

		bool is_same = words[0].count == words[1].count &&
					   sentences[0].count == sentences[1].count;

		for (int32_t i = 0; is_same && i < words[0].count; i++)
			is_same = memcmp(&words[0].items[i], &words[1].items[i], sizeof(Span)) == 0;
		for (int32_t i = 0; is_same && i < sentences[0].count; i++)
			is_same = sentences[0].items[i] == sentences[1].items[i];
		if (!is_same)
			fail_msg("the breaks of \"%.*s\" differ", length, text);
	}
}

static bool
are_same_chunks(const Chunk *a, const Chunk *b)
{
	return a->length == b->length && memcmp(a->bytes, b->bytes, a->length) == 0 &&
		   memcmp(a->key, b->key, sizeof(a->key)) == 0 &&
		   a->gap_before == b->gap_before;
}

TEST(the_vector_scanners_cut_as_the_plain_one)
{
	static const char *const prose[] = {"a", "word", "Longerthanavector",
										" ", " ",    " "};
	static const char *const others[] = {
		"\n",       "\r\n",   "\t", "\f",  "        ", "-",    "<b>",
		"<",        "&nbsp;", "&",  "[",   "](a)",     "=",    "\xC2\xA0",
		"\xC2\xAD", "é",      "’",  "。",  "中",       "\x01", "\x1B[1m",
		"9 ",       "9:15",   "pm", "AM ", "-\n",      "- \n", "中 \n中"};

	for (uint64_t seed = 0; seed < 6000; seed++)
	{
		Random random = {seed};
		Bytes text = {0};

		for (int i = 0; i < 90; i++)
			bytes_append_string(&text,
								random_below(&random, 2 + (int32_t) (seed % 9)) == 0
									? others[random_below(&random, LENGTH_OF(others))]
									: prose[random_below(&random, LENGTH_OF(prose))]);

		/* With no NUL after it, so that a sanitizer sees any read past its end. */
		const char *copy = COPY_ARRAY(char, text.data, text.length);
		Scanner fast = {.next = copy, copy + text.length};
		Scanner portable = fast;
		Scanner plain = fast;

		for (int32_t count = 1; count > 0;)
		{
			Chunk chunks[3][24];
			int32_t limit = 1 + random_below(&random, LENGTH_OF(chunks[0]));

			count = scan_chunks_singly(&plain, chunks[0], limit);
			assert_for_seed(scan_chunks(&fast, chunks[1], limit) == count &&
								scan_chunks_portably(&portable, chunks[2], limit) ==
									count,
							seed);
			for (int32_t i = 0; i < count; i++)
				assert_for_seed(are_same_chunks(&chunks[0][i], &chunks[1][i]) &&
									are_same_chunks(&chunks[0][i], &chunks[2][i]),
								seed);
		}
	}
}

/* Near the end of a row, every line is put to the rules. */
TEST(ordinary_lines_have_no_mark)
{
	static const char *const pieces[] = {
		"a",  "i", "iv", "xvii", "Word", " ", " ",  ".",  ")", "、", "）",
		"．", ":", "：", ",",    ";",    "|", "\"", "\t", "9", "Re", "é"};
	Bytes text = {0};
	Random random = {1};

	for (int32_t turn = 0; turn < 100000; turn++)
	{
		text.length = 0;
		for (int32_t i = random_below(&random, 10); i >= 0; i--)
			bytes_append_string(
				&text,
				pieces[random_below(&random, text.length > 0 ? LENGTH_OF(pieces) : 5)]);
		bytes_append_string(&text, "\n");

		size_t length = text.length;

		bytes_append_string(&text,
							"and the next line, which is long enough to fill a window");

		LineMark last = find_line_mark(text.data, text.data + length);
		LineMark inner = find_line_mark(text.data, text.data + text.length);

		if (last.kind != inner.kind || last.text != inner.text)
			fail_msg("the marks of %s differ", text.data);
	}
}

TEST(names_are_ordered_by_their_bytes)
{
	Names names = {0};
	Random random = {1};

	for (int32_t turn = 0; turn < 5000; turn++)
	{
		char name[40];
		int32_t length = random_below(&random, sizeof(name));

		for (int32_t i = 0; i < length; i++)
			name[i] =
				"\0\xFFz"[random_below(&random, 12) == 0 ? 1 + random_below(&random, 2)
														 : 0];
		names_add(&names, name, (size_t) length);
	}

	const int32_t *order = names_order(&names);

	for (int32_t i = 1; i < names_count(&names); i++)
	{
		size_t before = names_length(&names, order[i - 1]);
		size_t after = names_length(&names, order[i]);
		int difference = memcmp(names_get(&names, order[i - 1]),
								names_get(&names, order[i]), MIN(before, after));

		assert_true(difference < 0 || (difference == 0 && before < after));
	}
}

TEST(plain_chunks_are_read_as_by_the_segmenter)
{
	static const char *const pieces[] = {"a",    "m",           "B",
										 "I",    "in",          "www",
										 "Mr",   "etc",         "com",
										 "Word", "mailto",      "-",
										 "_",    "(",           "[",
										 "{",    "\"",          ")",
										 "]",    "}",           ",",
										 ";",    ".",           ".",
										 ":",    "'",           "1",
										 "#",    "@",           "`",
										 "é",    "qZxRtKpWvBn", "longerthanakeyis"};
	Segments segments = {0};
	Bytes text = {0};
	Random random = {1};
	int32_t plain_count = 0;

	for (int32_t turn = 0; turn < 300000; turn++)
	{
		text.length = 0;
		for (int32_t i = random_below(&random, 6); i >= 0; i--)
			bytes_append_string(&text,
								pieces[random_below(&random, LENGTH_OF(pieces))]);

		Chunk chunk = {.bytes = text.data, text.length};
		WordSpan word;
		Gap gap_after;

		if (text.length <= sizeof(chunk.key))
			memcpy(chunk.key, text.data, text.length);
		if (!read_plain_chunk(&chunk, &word, &gap_after))
			continue;
		plain_count++;
		segment_chunk(&segments, text.data, text.length);
		if (segments.words.count != 1 || segments.gap_after != gap_after ||
			memcmp(segments.words.items, &word, sizeof(word)) != 0 ||
			strcmp(segments.clean.text.data, text.data) != 0)
			fail_msg("the segmenter reads %s otherwise", text.data);
	}
	assert_true(plain_count > 30000);
}

TEST(a_full_chunk_cache_loses_no_count)
{
	Bytes text = {0};

	Options *options = new_options();

	/* The words outside the vocabulary fill it. */
	options->counting.vocabulary = (StringList){(const char *[]){"cat"}, 1, 1};
	for (int32_t i = 0; i < 60000; i++)
	{
		char chunk[512];

		bytes_append(&text, chunk,
					 (size_t) snprintf(chunk, sizeof(chunk), "w%0480d cat ", i));
	}

	WordGraph graph = analyze_text(text.data, text.length, options);

	assert_int_equal(graph.graph->vertex_count, 1);
	assert_true(graph.words[0].weight.value == 60000);
}

TEST(text_with_no_spaces_is_cut_between_sentences)
{
	Bytes text = {0};

	for (int32_t i = 0; i < 3000; i++)
		bytes_append_string(&text, "音乐电影。");

	WordGraph graph = analyze_text(text.data, text.length, new_options());

	assert_int_equal(graph.graph->vertex_count, 2);
	assert_true(graph.words[1].weight.value == 3000 &&
				graph_total_profit(graph.graph) == 1);
}
