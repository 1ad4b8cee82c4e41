#include "graph/joined_rows.h"

#include <string.h>

static void
add_word(WordGraphBuilder *builder, const Word *word)
{
	check_word(word);

	int32_t known = names_find(&builder->names, word->text, strlen(word->text));

	if (known == NO_NAME)
		builder_add_word(builder, word);
	else if (builder->words.items[known].width.value != word->width.value ||
			 builder->words.items[known].height.value != word->height.value)
		host_fail(ERROR_DUPLICATE,
				  format_string("word \"%s\" is given with two sizes", word->text),
				  NULL, "Give a word the same width and height in all its rows.");
}

void
joined_rows_add(JoinedRows *rows, const Word *word, const char *related, double profit)
{
	add_word(&rows->words, word);
	if (related == NULL)
		return;
	check_profit(word->text, related, profit);
	if (profit == 0 || strcmp(word->text, related) == 0)
		return;

	int32_t u = names_add(&rows->named, word->text, strlen(word->text));
	int32_t v = names_add(&rows->named, related, strlen(related));

	APPEND(rows->pairs, (Edge){u, v, profit});
	limit_profits(&rows->pairs, &rows->distinct_pairs, names_count(&rows->named));
}

WordGraph
joined_rows_graph(const JoinedRows *rows)
{
	WordGraphBuilder builder = rows->words;

	for (int32_t i = 0; i < rows->pairs.count; i++)
	{
		Edge pair = rows->pairs.items[i];

		builder_add_profit(&builder, names_get(&rows->named, pair.u),
						   names_get(&rows->named, pair.v), pair.profit);
		host_check_interrupts_at((size_t) i);
	}
	return builder_finish(&builder);
}
