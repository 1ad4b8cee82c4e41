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
			assert_memory_equal(typeset(&typesetter, "serif", "first").segments.items,
								first.segments.items,
								(size_t) first.segments.count * sizeof(Segment));
		host_close_scope(scope);
	}
	assert_int_equal(test_host.warning_count, 0);
}
