#include "text/themes/seeds.h"

#include "base/unicode.h"
#include "text/analysis/applied_terms.h"
#include "text/reading/reader.h"
#include "text/themes/model.h"

static void
check_request(const ThemeRequest *request)
{
	const StringList *seeds = &request->seeds;
	int32_t names = 0;

	for (int32_t i = 0; i < seeds->count; i += 2)
	{
		const char *name = seeds->items[i];

		if (i > 0 && strcmp(name, seeds->items[i - 2]) == 0)
			continue;
		names++;
		if (name[0] == '\0' ||
			count_characters(name, strlen(name)) > MAX_WORD_CHARACTERS)
			host_fail(ERROR_INVALID_VALUE,
					  format_string("the name of a theme must have 1 to %d characters",
									MAX_WORD_CHARACTERS),
					  NULL, NULL);
	}
	if (names > MAX_THEMES || seeds->count / 2 > MAX_SEED_WORDS)
		host_fail(
			ERROR_LIMIT,
			format_string(
				"option \"themes\" can name at most %d themes, by %d words in all",
				MAX_THEMES, MAX_SEED_WORDS),
			NULL, "A few words are enough, since a theme grows from them.");
}

/* Empty unless the corpus has them all. */
static IndexList
terms_of_seed(const Terms *terms, Reader *reader, Summary *scratch, const char *text)
{
	IndexList found = {0};
	LogCursor cursor = {.log = scratch->log};
	Sentence sentence;

	log_clear(scratch->log);
	read_document(reader, scratch, text, strlen(text));
	while (log_read(&cursor, &sentence))
	{
		for (int32_t i = 0; i < sentence.length; i++)
		{
			Spelling spelling = workspace_spelling(scratch->workspace,
												   token_spelling(sentence.tokens[i]));
			int32_t term =
				spelling.length > 0 ? term_of_spelling(terms, &spelling) : NO_TERM;

			if (term == NO_TERM || found.count == MAX_PHRASE_WORDS)
				return (IndexList){0};
			APPEND(found, term);
		}
	}
	return found;
}

Seeds
read_seeds(const Terms *terms, const ThemeRequest *request)
{
	Seeds seeds = {0};

	check_request(request);
	if (request->seeds.count == 0)
		return seeds;

	Reader *reader = reader_create(workspace_create(), terms->summary->options);
	Summary *scratch = reader_start_summary(reader);

	scratch->keeps_sentences = true;
	for (int32_t i = 0; i < request->seeds.count; i += 2)
	{
		const char *name = request->seeds.items[i];
		IndexList found =
			terms_of_seed(terms, reader, scratch, request->seeds.items[i + 1]);

		if (found.count == 0)
			continue;
		if (seeds.names.count == 0 ||
			strcmp(seeds.names.items[seeds.names.count - 1], name) != 0)
			APPEND(seeds.names, name);
		APPEND(seeds.seeds, (Seed){seeds.names.count - 1, found});
		for (int32_t j = 0; j < found.count; j++)
			APPEND(seeds.terms, found.items[j]);
	}
	return seeds;
}

/* The values are the row's, by feature. */
static int32_t
find_pin(const Seeds *seeds, const Vectors *vectors, const float *values)
{
	double votes[MAX_THEMES] = {0};
	int32_t best = 0;

	for (const Seed *seed = seeds->seeds.items;
		 seed < seeds->seeds.items + seeds->seeds.count; seed++)
	{
		float least = 1;

		for (int32_t i = 0; i < seed->terms.count; i++)
			least = MIN(least, values[vectors->term_features[seed->terms.items[i]]]);
		votes[seed->theme] += least;
		best = votes[seed->theme] > votes[best] ? seed->theme : best;
	}
	return votes[best] > 0 ? best : NO_THEME;
}

int32_t *
pin_rows(const Seeds *seeds, const Vectors *vectors)
{
	int32_t *pins = filled_indexes(vectors->rows.count, NO_THEME);
	float *values = NEW_ARRAY(float, vectors->features.count);

	for (int32_t row = 0; row < vectors->rows.count && seeds->seeds.count > 0; row++)
	{
		FOR_EACH_COMPONENT (component, &vectors->rows.items[row])
			values[component->feature] = component->value;
		pins[row] = find_pin(seeds, vectors, values);
		FOR_EACH_COMPONENT (component, &vectors->rows.items[row])
			values[component->feature] = 0;
		host_check_interrupts();
	}
	return pins;
}
