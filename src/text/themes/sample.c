#include "text/themes/sample.h"

#include "base/random.h"
#include "base/sort.h"
#include "text/summary/row_hash.h"
#include "text/themes/row_walk.h"
#include "text/themes/tuning.h"

typedef struct Sampler
{
	Sample *sample;
	const uint64_t *hashes; /* by spelling */
	uint64_t greatest_hash; /* that can still be in the sample */
	int64_t held_words;
	SampledRow row; /* that is being read, into the buffers */
	Token tokens[MAX_ROW_WORDS];
	int32_t terms[MAX_ROW_WORDS];
} Sampler;

static bool
has_smaller_hash(int32_t a, int32_t b, const void *rows)
{
	return ((const SampledRow *) rows)[a].hash < ((const SampledRow *) rows)[b].hash;
}

/* Keeps the first distinct rows that the limits allow. */
static void
prune(Sampler *sampler)
{
	Sample *sample = sampler->sample;
	int32_t count = sample->rows.count;
	SampledRow *rows = COPY_ARRAY(SampledRow, sample->rows.items, count);
	int32_t *order = ascending_indexes(count);

	sort_indexes(order, count, has_smaller_hash, rows);
	sample->rows.count = 0;
	sampler->held_words = 0;
	for (int32_t i = 0; i < count; i++)
	{
		SampledRow row = rows[order[i]];
		bool is_new = i == 0 || row.hash != rows[order[i - 1]].hash;

		if (is_new && (sample->rows.count == MAX_SAMPLED_ROWS ||
					   sampler->held_words + row.token_count > MAX_SAMPLED_WORDS))
			sampler->greatest_hash = MIN(sampler->greatest_hash, row.hash - 1);
		if (is_new && row.hash <= sampler->greatest_hash)
		{
			APPEND(sample->rows, row);
			sampler->held_words += row.token_count;
			continue;
		}
		host_free(row.tokens);
		host_free(row.terms);
	}
	host_free(order);
	host_free(rows);
}

static void
end_row(Sampler *sampler)
{
	SampledRow row = sampler->row;

	sampler->row = (SampledRow){0};
	row.hash = random_bits(&(Random){row.hash});
	if (row.token_count == 0 || row.hash > sampler->greatest_hash)
		return;
	row.tokens = COPY_ARRAY(Token, sampler->tokens, row.token_count);
	row.terms = COPY_ARRAY(int32_t, sampler->terms, row.term_count);
	APPEND(sampler->sample->rows, row);
	sampler->held_words += row.token_count;
	if (sampler->sample->rows.count > 2 * MAX_SAMPLED_ROWS ||
		sampler->held_words > 2 * MAX_SAMPLED_WORDS)
		prune(sampler);
}

static void
add_stretch(Sampler *sampler, const Stretch *stretch)
{
	SampledRow *row = &sampler->row;

	row->hash =
		hash_tokens(row->hash, stretch->tokens, stretch->token_count, sampler->hashes);
	row->whole_length += stretch->token_count;
	if (row->whole_length > MAX_ROW_WORDS)
		return;
	for (int32_t i = 0; i < stretch->token_count; i++)
		sampler->tokens[row->token_count++] =
			make_token(token_spelling(stretch->tokens[i]), i > 0);
	for (int32_t i = 0; i < stretch->window.length; i++)
		sampler->terms[row->term_count++] = stretch->window.terms[i];
}

static Sample
sample_rows(const Terms *terms, const uint64_t *hashes, int32_t passage_words)
{
	RowWalk walk = {.terms = walk_terms(terms), passage_words};
	Sample sample = {.terms = terms, walk.terms->spelling_terms, passage_words};
	Sampler sampler = {.sample = &sample, hashes, UINT64_MAX};
	Stretch stretch;

	while (next_stretch(&walk, &stretch))
	{
		if (stretch.starts_row)
			end_row(&sampler);
		add_stretch(&sampler, &stretch);
	}
	end_row(&sampler);
	prune(&sampler);
	return sample;
}

Sample
take_sample(const Terms *terms)
{
	const uint64_t *hashes = hash_spellings(terms->summary->workspace);
	Sample sample = sample_rows(terms, hashes, 0);
	int64_t words = 0;

	for (int32_t i = 0; i < sample.rows.count; i++)
		words += sample.rows.items[i].whole_length;

	int64_t passage_words =
		CLAMP(words / WANTED_PASSAGES, MIN_PASSAGE_WORDS, MAX_PASSAGE_WORDS);

	if (sample.rows.count < MIN_WHOLE_ROWS &&
		words > 3 * passage_words * sample.rows.count)
		sample = sample_rows(terms, hashes, (int32_t) passage_words);
	return sample;
}
