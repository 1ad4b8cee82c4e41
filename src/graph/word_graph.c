#include "graph/word_graph.h"

#include <math.h>
#include <string.h>

#include "base/limits.h"
#include "base/sort.h"

#define QUOTED_CHARACTERS 20

void
check_word_count(int64_t count)
{
	if (count > MAX_WORDS)
		host_fail(ERROR_LIMIT,
				  format_string("a cloud cannot have more than %d words", MAX_WORDS),
				  NULL, "Keep the heaviest words, with ORDER BY and LIMIT.");
}

void
check_word_text(const char *text)
{
	int32_t characters = 0;
	int quoted_bytes = 0;

	if (text == NULL)
		host_fail(ERROR_NULL_VALUE, "column \"word\" holds a NULL", NULL,
				  "Leave such rows out with WHERE word IS NOT NULL.");
	for (int i = 0; text[i] != '\0'; i++)
	{
		if ((text[i] & 0xC0) == 0x80)
			continue;
		if (characters == QUOTED_CHARACTERS)
			quoted_bytes = i;
		if (++characters > MAX_WORD_CHARACTERS)
			host_fail(ERROR_LIMIT,
					  format_string("word \"%.*s...\" has more than %d characters",
									quoted_bytes, text, MAX_WORD_CHARACTERS),
					  NULL, "Shorten it, for instance with left().");
	}
}

void
check_word_size(const char *word, const char *column, OptionalNumber size)
{
	if (size.is_given && !(isfinite(size.value) && size.value > 0))
		host_fail(ERROR_INVALID_VALUE,
				  format_string("word \"%s\" has an invalid %s: %g", word, column,
								size.value),
				  NULL, "A size must be positive and finite.");
}

void
check_word(const Word *word)
{
	check_word_text(word->text);
	check_word_size(word->text, "width", word->width);
	check_word_size(word->text, "height", word->height);
	check_word_size(word->text, "font_size", word->font_size);
	if (word->width.is_given != word->height.is_given)
		host_fail(ERROR_NULL_VALUE,
				  format_string("word \"%s\" has no %s", word->text,
								word->width.is_given ? "height" : "width"),
				  NULL,
				  "Give both width and height, or neither to have the word measured.");
	if (!isfinite(word->weight.value) || word->weight.value < 0)
		host_fail(ERROR_INVALID_VALUE,
				  format_string("word \"%s\" has an invalid weight: %g", word->text,
								word->weight.value),
				  NULL, "A weight must be finite and not negative.");
}

void
builder_add_word(WordGraphBuilder *builder, const Word *word)
{
	Word copy = *word;

	check_word(word);
	if (names_add(&builder->names, word->text, strlen(word->text)) <
		builder->words.count)
		host_fail(ERROR_DUPLICATE,
				  format_string("word \"%s\" is given twice", word->text), NULL,
				  "Make one row of each word, with GROUP BY word.");
	check_word_count(builder->words.count + 1);
	copy.text = copy_string(word->text);
	copy.font = word->font ? copy_string(word->font) : NULL;
	APPEND(builder->words, copy);
}

void
check_profit(const char *word1, const char *word2, double profit)
{
	if (!isfinite(profit) || profit < 0)
		host_fail(ERROR_INVALID_VALUE,
				  format_string("words \"%s\" and \"%s\" have an invalid profit: %g",
								word1, word2, profit),
				  NULL, "A profit must be finite and not negative.");
}

void
check_profit_count(int64_t count)
{
	if (count > MAX_PROFITS)
		host_fail(
			ERROR_LIMIT,
			format_string("a cloud cannot have more than %d profits", MAX_PROFITS),
			NULL, "Keep the largest profits of each word.");
}

void
limit_profits(EdgeList *profits, int32_t *distinct, int32_t vertex_count)
{
	if (profits->count > MAX(MAX_PROFITS, *distinct + MAX_PROFITS / 2))
	{
		edges_normalize(profits, vertex_count);
		*distinct = profits->count;
		check_profit_count(profits->count);
	}
}

void
builder_add_edge(WordGraphBuilder *builder, Edge edge)
{
	APPEND(builder->profits, edge);
	limit_profits(&builder->profits, &builder->distinct_profits, builder->words.count);
}

void
builder_add_profit(WordGraphBuilder *builder, const char *word1, const char *word2,
				   double profit)
{
	if (word1 == NULL || word2 == NULL)
		return;
	check_profit(word1, word2, profit);
	if (profit == 0)
		return;

	int32_t u = names_find(&builder->names, word1, strlen(word1));
	int32_t v = names_find(&builder->names, word2, strlen(word2));

	if (u != NO_NAME && v != NO_NAME)
	{
		if (u != v)
			builder_add_edge(builder, (Edge){u, v, profit});
	}
	else if (builder->stray_word == NULL && strcmp(word1, word2) != 0)
		builder->stray_word = copy_string(u == NO_NAME ? word1 : word2);
}

static bool
word_precedes(int32_t i, int32_t j, const void *words)
{
	const Word *a = (const Word *) words + i;
	const Word *b = (const Word *) words + j;
	double a_area = a->width.value * a->height.value;
	double b_area = b->width.value * b->height.value;

	if (a->weight.is_given != b->weight.is_given)
		return a->weight.is_given;
	if (a->weight.value != b->weight.value)
		return a->weight.value > b->weight.value;
	if (a_area != b_area)
		return a_area > b_area;
	return strcmp(a->text, b->text) < 0;
}

WordGraph
builder_finish(WordGraphBuilder *builder)
{
	int32_t count = builder->words.count;
	int32_t *order = ascending_indexes(count);
	int32_t *rank = NEW_ARRAY(int32_t, count);
	Word *words = NEW_ARRAY(Word, count);

	if (builder->stray_word && builder->profits.count == 0 && count > 0)
		host_warn("no profit joins two of the words",
				  format_string("The profits name words such as \"%s\" that are not "
								"among them. Check spelling and letter case.",
								builder->stray_word));

	sort_indexes(order, count, word_precedes, builder->words.items);
	for (int32_t i = 0; i < count; i++)
	{
		words[i] = builder->words.items[order[i]];
		rank[order[i]] = i;
	}

	EdgeList profits = {
		.items = COPY_ARRAY(Edge, builder->profits.items, builder->profits.count),
		builder->profits.count,
		builder->profits.count};

	for (int32_t i = 0; i < profits.count; i++)
	{
		profits.items[i].u = rank[profits.items[i].u];
		profits.items[i].v = rank[profits.items[i].v];
		host_check_interrupts_at((size_t) i);
	}

	const Graph *graph = graph_create(count, profits);

	check_profit_count(graph->edge_count);
	return (WordGraph){words, graph};
}
