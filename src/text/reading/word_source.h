/*
 * Turns a document into batches of numbered words, which are not yet judged.
 */
#ifndef CROWN_TEXT_WORD_SOURCE_H
#define CROWN_TEXT_WORD_SOURCE_H

#include "text/reading/chunk_cache.h"
#include "text/reading/named_words.h"

/* One of these starts the name of a word that the options have named. */
#define KEPT_MARK '\x1E'
#define SYNONYM_MARK '\x1D'

typedef struct WordSource
{
	ChunkCache chunks;
	NamedWords *named;      /* or NULL */
	Stemmer *configuration; /* the user's own, or NULL */
	LIST_OF(RawWord) batch;
	Gap gap; /* after the batch */
	Scanner scanner;

	/* For passages.c. */
	Bytes passage;
	Bytes sentence;
	Bytes name;
	LexemeList lexemes;
} WordSource;

extern void source_open(WordSource *source, const char *text, size_t length);

/* Replaces the batch.  Returns false if it is the last. */
extern bool source_fill(WordSource *source);

/* Appends the words of a chunk to the batch. */
static inline void
source_add_chunk(WordSource *source, const Chunk *chunk)
{
	const ParsedChunk *parsed = parse_chunk(&source->chunks, chunk);
	int32_t word_count = parsed->word_count;
	Gap gap = source->gap;

	RESERVE(source->batch, word_count + INLINE_WORDS);

	RawWord *words = source->batch.items + source->batch.count;

	memcpy(words, parsed->words, sizeof(parsed->words));
	if (word_count > INLINE_WORDS)
		memcpy(words, source->chunks.listed_words.items + parsed->words[0],
			   (size_t) word_count * sizeof(RawWord));
	if (gap == GAP_FULL_STOP)
		gap = parsed->starts_in_lower_case ? GAP_PAUSE : GAP_SENTENCE;
	gap = MAX(gap, chunk->gap_before);
	words[0] = make_raw_word(raw_number(words[0]), MAX(gap, raw_gap(words[0])));
	source->batch.count += word_count;
	source->gap = MAX(word_count > 0 ? GAP_SPACE : gap, (Gap) parsed->gap_after);
}

/* The slower way, for named words and configurations.  Returns false at the end. */
extern bool source_add_passage(WordSource *source);

#endif
