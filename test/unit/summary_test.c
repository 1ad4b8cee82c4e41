/*
 * Summaries against a plain count, in any order, and through the temporary file.
 */
#include <math.h>
#include <stdlib.h>

#include "base/random.h"
#include "instances.h"
#include "test.h"
#include "texts.h"

#define WORD_COUNT 300
#define DOCUMENT_COUNT 1500

/* Random documents of the words w0, w1, ..., with all that is true of them. */
typedef struct Corpus
{
	const char *documents[DOCUMENT_COUNT];
	double counts[WORD_COUNT];
	double shared[WORD_COUNT][WORD_COUNT]; /* with itself, a word's sentences */
} Corpus;

static void
add_sentence(Corpus *corpus, Bytes *text, Random *random)
{
	bool has_word[WORD_COUNT] = {0};
	int32_t words[12];
	int32_t count = 0;

	for (int32_t i = random_below(random, LENGTH_OF(words)); i >= 0; i--)
	{
		int32_t word = random_below(random, 1 + random_below(random, WORD_COUNT));

		bytes_append_string(text, format_string(i % 3 ? " W%d" : " the w%d", word));
		corpus->counts[word]++;
		if (!has_word[word])
			words[count++] = word;
		has_word[word] = true;
	}
	bytes_append_string(text, "!");
	for (int32_t i = 0; i < count * count; i++)
		corpus->shared[words[i / count]][words[i % count]]++;
}

/* Some documents are equal. */
static Corpus *
random_corpus(uint64_t seed)
{
	Corpus *corpus = NEW(Corpus);

	for (int32_t i = 0; i < DOCUMENT_COUNT; i++)
	{
		Random random = {seed * DOCUMENT_COUNT + (uint64_t) (i % 9 == 0 ? i % 5 : i)};
		Bytes text = {0};

		bytes_append_string(&text, "");
		for (int32_t j = random_below(&random, 6); j > 0; j--)
			add_sentence(corpus, &text, &random);
		corpus->documents[i] = text.data;
	}
	return corpus;
}

/* Deals the documents out to some groups, in an order of the seed's, and merges those.
 */
static Summary *
summarize_in_groups(const Corpus *corpus, const Options *options, int32_t group_count)
{
	Reader *reader = reader_create(workspace_create(), &options->counting);
	Summary **groups = NEW_ARRAY(Summary *, group_count);
	Summary *whole = summary_create(workspace_create(), NULL);
	int32_t *order = ascending_indexes(DOCUMENT_COUNT);

	random_shuffle(&(Random){(uint64_t) group_count}, order, DOCUMENT_COUNT);
	for (int32_t i = 0; i < group_count; i++)
		groups[i] = reader_start_summary(reader);
	for (int32_t i = 0; i < DOCUMENT_COUNT; i++)
		read_document(reader, groups[i % group_count], corpus->documents[order[i]],
					  strlen(corpus->documents[order[i]]));
	for (int32_t i = 0; i < group_count && group_count > 1; i++)
	{
		Bytes part = {0};

		(i % 2 ? encode_summary : encode_summary_unsorted)(&part, groups[i]);
		merge_summary(whole, part.data, part.length);
	}
	return group_count > 1 ? whole : groups[0];
}

static int32_t
number_of(const WordGraph *graph, int32_t vertex)
{
	return (int32_t) strtol(graph->words[vertex].text + 1, NULL, 10);
}

static bool
is_plain_count(const WordGraph *graph, const Corpus *corpus)
{
	for (int32_t u = 0; u < graph->graph->vertex_count; u++)
	{
		int32_t a = number_of(graph, u);

		if (graph->words[u].weight.value != corpus->counts[a])
			return false;
		for (int32_t v = 0; v < u; v++)
		{
			int32_t b = number_of(graph, v);

			if (graph_profit(graph->graph, u, v) !=
				corpus->shared[a][b] /
					sqrt(corpus->shared[a][a] * corpus->shared[b][b]))
				return false;
		}
	}
	return true;
}

TEST(the_graph_is_a_plain_count_with_and_without_spilling)
{
	for (uint64_t seed = 0; seed < 8; seed++)
	{
		Scope *scope = host_open_scope();
		const Corpus *corpus = random_corpus(seed);
		Options *options = new_options();

		test_host.work_bytes = seed % 2;
		options->max_words = 150;
		for (int32_t word = 0; word < 200 && seed >= 4; word++)
			APPEND(options->counting.vocabulary, format_string("w%d", word));

		Summary *summary = summarize_in_groups(corpus, options, seed % 4 < 2 ? 1 : 2);

		assert_for_seed(seed > 3 || (test_host.open_files > 0) == seed % 2, seed);

		WordGraph graph = analyze_summary(summary, options);

		assert_for_seed(graph.graph->vertex_count == 150, seed);
		assert_for_seed(is_plain_count(&graph, corpus), seed);
		host_close_scope(scope);
		assert_for_seed(test_host.open_files == 0, seed);
	}
}

TEST(equal_summaries_are_equal_bytes)
{
	for (uint64_t seed = 0; seed < 3; seed++)
	{
		const Corpus *corpus = random_corpus(seed);
		Options *options = new_options();

		options->counting.phrases = seed == 1;
		options->counting.pairs = seed != 2;
		test_host.work_bytes = 0;

		Bytes whole = stored_form(summarize_in_groups(corpus, options, 1));

		test_host.work_bytes = 1;
		for (int32_t groups = 2; groups < 40; groups *= 4)
		{
			Bytes merged = stored_form(summarize_in_groups(corpus, options, groups));

			assert_for_seed(are_same_bytes(&whole, &merged), seed);
		}
	}
}

/* Each word shares one sentence with the next, and so the matrix is filled in bands. */
TEST(many_words_keep_all_their_pairs)
{
	Options *options = new_options();
	Bytes text = {0};

	options->max_words = 3000;
	for (int32_t i = 0; i < 3000; i++)
		bytes_append_string(&text, format_string("w%d w%d! ", i, (i + 1) % 3000));

	WordGraph graph = analyze_text(text.data, text.length, options);

	assert_int_equal(graph.graph->edge_count, 3000);
	assert_true(graph_total_profit(graph.graph) == 1500);
}

/* Of the 100 words that follow "red", "wine" is a quarter, and comes last. */
TEST(a_phrase_is_found_among_many_neighbours)
{
	Options *options = new_options();
	Bytes text = {0};

	options->counting.phrases = true;
	for (int32_t i = 0; i < 100; i++)
		bytes_append_string(&text,
							i < 75 ? format_string("red w%d! ", i) : "red wine! ");

	WordGraph graph = analyze_text(text.data, text.length, options);

	assert_string_equal(graph.words[1].text, "red wine");
	assert_true(graph.words[0].weight.value == 75 && graph.words[1].weight.value == 25);
}

static void
read_and_analyze(void *stored)
{
	analyze_summary(open_stored(stored), new_options());
}

/* With the checksum made right again, only the checks of the content are left. */
TEST(a_damaged_summary_is_refused_or_harmless)
{
	const char *text =
		"Red cats chase mice. Red cats sleep. The mice dance, and dogs bark.";

	for (int has_pairs = 0; has_pairs < 2; has_pairs++)
	{
		Options *options = new_options();
		size_t refused = 0;

		options->counting.pairs = options->counting.phrases = has_pairs;

		Bytes good = stored_form(summarize_text(text, strlen(text), options));
		size_t length = good.length - CHECKSUM_BYTES;

		assert_false(fails(read_and_analyze, &good));
		for (size_t i = 0; i < 4 * length; i++)
		{
			char *bytes = COPY_ARRAY(char, good.data, length);

			bytes[i / 4] = "\x00\x7F\xFF"[i % 4];

			Bytes bad = with_checksum(bytes, i % 4 == 3 ? i / 4 : length);
			bool has_failed = fails(read_and_analyze, &bad);

			assert_for_seed(has_failed || i % 4 != 3, i);
			refused += has_failed;
		}
		assert_true(refused > 2 * length);
	}
}
