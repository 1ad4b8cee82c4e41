#include "font/measure.h"
#include "font/typesetter.h"
#include "instances.h"
#include "test.h"

TEST(a_missing_font_gives_one_warning_that_names_it)
{
	Word words[] = {{.text = "one", .font = "No Such Font"},
					{.text = "two", .font = "No Such Font:bold"}};

	measure_words(words, LENGTH_OF(words), new_options());
	assert_int_equal(test_host.warning_count, 1);
	assert_message_has("\"No Such Font\" is not installed");
}

/* Field by field, since a segment has padding. */
static void
assert_same_outline(Outline actual, Outline expected)
{
	assert_true(expected.segments.count > 0);
	assert_int_equal(actual.segments.count, expected.segments.count);
	for (int32_t i = 0; i < expected.segments.count; i++)
	{
		const Segment *a = &actual.segments.items[i];
		const Segment *b = &expected.segments.items[i];

		assert_int_equal(a->kind, b->kind);
		assert_int_equal(a->starts_glyph, b->starts_glyph);
		assert_memory_equal(&a->end, &b->end, sizeof(a->end));
		if (a->kind == SEGMENT_CURVE)
			assert_memory_equal(a->controls, b->controls, sizeof(a->controls));
	}
}

TEST(cached_outlines_survive_the_eviction_of_fonts_and_words)
{
	Typesetter typesetter = {0};
	Outline first = typeset(&typesetter, "serif", "first");

	for (int32_t i = 0; i < 1500; i++)
	{
		Scope *scope = host_open_scope();

		typeset(&typesetter, format_string("serif:weight=%d", i / 75 * 10),
				format_string("word number %d", i));
		if (i % 100 == 0)
			assert_same_outline(typeset(&typesetter, "serif", "first"), first);
		host_close_scope(scope);
	}
	assert_int_equal(test_host.warning_count, 0);
}
