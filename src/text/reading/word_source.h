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

/* Appends the words of a run of chunks to the batch. */
extern void source_add_chunks(WordSource *source, const Chunk *chunks, int32_t count);

/* The slower way, for named words and configurations.  Returns false at the end. */
extern bool source_add_passage(WordSource *source);

#endif
