/*
 * The rows that themes are found in: of the distinct ones, those with the smallest
 * hashes. So neither their order nor their repeats can matter.
 */
#ifndef CROWN_THEMES_SAMPLE_H
#define CROWN_THEMES_SAMPLE_H

#include "text/analysis/terms.h"
#include "text/summary/sentence_log.h"

/* Of a long row, only the start is kept. */
typedef struct SampledRow
{
	uint64_t hash;
	int64_t whole_length;
	Token *tokens; /* one is joined if it is in a window with the one before */
	int32_t token_count;
	int32_t *terms; /* with the phrases joined */
	int32_t term_count;
} SampledRow;

typedef struct Sample
{
	const Terms *terms;
	const int32_t *word_terms; /* by spelling */
	int32_t passage_words;     /* 0 if the rows are whole */
	LIST_OF(SampledRow) rows;  /* by rising hash */
} Sample;

/* Cuts the rows into passages if they are few and long. */
extern Sample take_sample(const Terms *terms);

#endif
