#include "text/counting_options.h"

#include <string.h>

#include "base/limits.h"
#include "base/sort.h"

#define CATALOG_PREFIX "pg_catalog."

static void
write_set(Bytes *bytes, const StringList *strings)
{
	int32_t *order = ascending_indexes(strings->count);
	int32_t distinct = 0;

	sort_indexes(order, strings->count, string_precedes, strings->items);
	for (int32_t i = 0; i < strings->count; i++)
		if (distinct == 0 ||
			string_precedes(order[distinct - 1], order[i], strings->items))
			order[distinct++] = order[i];
	wire_write_number(bytes, distinct);
	for (int32_t i = 0; i < distinct; i++)
		wire_write_string(bytes, strings->items[order[i]]);
}

static StringList
read_set(WireReader *reader)
{
	int32_t count = wire_read_count(reader);
	StringList strings = {NEW_ARRAY(const char *, count), count, count};

	for (int32_t i = 0; i < count; i++)
	{
		strings.items[i] = copy_string(wire_read_string(reader));
		host_check_interrupts_at((size_t) i);
	}
	return strings;
}

/* SQL folds a name that is not in quotes to lower case. */
static const char *
normal_language(const char *language)
{
	char *name = copy_string(language);

	for (char *c = name; *c != '\0' && strchr(language, '"') == NULL; c++)
		if (*c >= 'A' && *c <= 'Z')
			*c += 'a' - 'A';
	return strncmp(name, CATALOG_PREFIX, strlen(CATALOG_PREFIX)) == 0
			   ? name + strlen(CATALOG_PREFIX)
			   : name;
}

void
write_counting_options(Bytes *bytes, const CountingOptions *options)
{
	wire_write_string(bytes, normal_language(options->language));
	wire_write_number(bytes, options->min_length);
	wire_write_number(bytes, options->numbers);
	wire_write_number(bytes, options->phrases);
	wire_write_number(bytes, options->pairs);
	write_set(bytes, &options->stop_words);
	wire_write_number(bytes, options->vocabulary.items != NULL);
	if (options->vocabulary.items)
		write_set(bytes, &options->vocabulary);
}

CountingOptions
read_counting_options(WireReader *reader)
{
	CountingOptions options = {.language = copy_string(wire_read_string(reader))};

	options.min_length = (int32_t) wire_read_number(reader, 1, MAX_WORD_CHARACTERS);
	options.numbers = wire_read_number(reader, 0, 1);
	options.phrases = wire_read_number(reader, 0, 1);
	options.pairs = wire_read_number(reader, 0, 1);
	options.stop_words = read_set(reader);
	if (wire_read_number(reader, 0, 1))
		options.vocabulary = read_set(reader);
	return options;
}

CountingOptions
normal_counting_options(const CountingOptions *options)
{
	Bytes bytes = {0};

	write_counting_options(&bytes, options);
	return read_counting_options(&(WireReader){.next = (uint8_t *) bytes.data,
											   (uint8_t *) bytes.data + bytes.length});
}

static bool
is_same_set(const StringList *a, const StringList *b)
{
	if (a->count != b->count || (a->items == NULL) != (b->items == NULL))
		return false;
	for (int32_t i = 0; i < a->count; i++)
		if (strcmp(a->items[i], b->items[i]) != 0)
			return false;
	return true;
}

const char *
find_differing_option(const CountingOptions *a, const CountingOptions *b,
					  const Options *given)
{
	const struct
	{
		const char *name;
		bool is_same;
	} comparisons[] = {
		{"language", strcmp(a->language, b->language) == 0},
		{"min_length", a->min_length == b->min_length},
		{"stop_words", is_same_set(&a->stop_words, &b->stop_words)},
		{"numbers", a->numbers == b->numbers},
		{"phrases", a->phrases == b->phrases},
		{"vocabulary", is_same_set(&a->vocabulary, &b->vocabulary)},
		{"pairs", a->pairs == b->pairs},
	};

	for (size_t i = 0; i < LENGTH_OF(comparisons); i++)
		if (!comparisons[i].is_same &&
			(given == NULL || option_is_given(given, comparisons[i].name)))
			return comparisons[i].name;
	return NULL;
}
