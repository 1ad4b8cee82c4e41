#include <stdio.h>

#include "instances.h"
#include "test.h"
#include "text/analysis.h"
#include "text/counts_format.h"
#include "text/tally.h"

static Bytes
summarize(const char *text, const Options *options)
{
	Tally *tally = tally_create(&options->counting);

	tally_document(tally, text, strlen(text));
	pair_counts_settle(&tally_counts(tally)->pairs);
	return encode_counts(tally_counts(tally));
}

static void
read_and_analyze(void *bytes)
{
	analyze_counts(
		merge_counts(NULL, ((Bytes *) bytes)->data, ((Bytes *) bytes)->length),
		new_options());
}

/* With the checksum made right again, only the checks of the content are left. */
TEST(a_damaged_summary_is_refused_or_harmless)
{
	Options *options = new_options();
	int32_t refused = 0;

	options->counting.phrases = true;

	Bytes good = summarize(
		"Red cats chase mice. Red cats sleep. The mice dance, and dogs bark.", options);

	assert_false(fails(read_and_analyze, &good));
	for (size_t i = 0; i < 4 * (good.length - COUNTS_CHECKSUM_BYTES); i++)
	{
		Bytes bad = {0};

		bytes_append(&bad, good.data,
					 i % 4 == 3 ? i / 4 : good.length - COUNTS_CHECKSUM_BYTES);
		if (i % 4 < 3)
			bad.data[i / 4] = "\x00\x7F\xFF"[i % 4];
		append_checksum(&bad);

		bool has_failed = fails(read_and_analyze, &bad);

		assert_for_seed(has_failed || i % 4 != 3, i);
		refused += has_failed;
	}
	assert_true((size_t) refused > 2 * good.length);
}

TEST(a_full_chunk_cache_loses_no_count)
{
	Bytes text = {0};

	for (int32_t i = 0; i < 270000; i++)
	{
		char chunk[32];

		bytes_append(&text, chunk,
					 (size_t) snprintf(chunk, sizeof(chunk), "%d cat ", i));
	}

	WordGraph graph = analyze_text(text.data, text.length, new_options());

	assert_int_equal(graph.graph->vertex_count, 1);
	assert_true(graph.words[0].weight.value == 270000);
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
