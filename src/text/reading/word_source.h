/*
 * Turns a document into batches of numbered words, which are not yet judged.
 */
#ifndef CROWN_TEXT_WORD_SOURCE_H
#define CROWN_TEXT_WORD_SOURCE_H

#include "text/reading/chunk_cache.h"
#include "text/reading/negation.h"
#include "text/reading/tracker.h"

typedef struct WordSource
{
	ChunkCache chunks;
	NamedWords *named;      /* or NULL */
	Stemmer *configuration; /* the user's own, or NULL */
	PieceRules *pieces;     /* or NULL */
	Negation *negation;     /* or NULL */
	LIST_OF(RawWord) batch;
	Gap gap; /* after the batch */
	Scanner scanner;
	Tracker *tracker; /* NULL unless the places of words are wanted */

	/* For passages.c. */
	Bytes passage;
	Bytes sentence;
	SpanList passage_origins; /* both in the row, and only with a tracker */
	SpanList sentence_origins;
	Bytes name;
	LexemeList lexemes;
} WordSource;

/* For one that is all zeroes, and will not move. */
extern void source_init(WordSource *source, Lexicon *lexicon, bool keeps_numbers);

extern void source_open(WordSource *source, const char *text, size_t length);

/* The same for a text that starts amid a line, so that "3.x" is no item of a list. */
extern void source_open_amid_line(WordSource *source, const char *text, size_t length);

/* As lexicon_read(), for any of its words by their number. */
extern Ruling source_read_word(const WordSource *source, Lexicon *lexicon,
							   Language *language, int32_t word, Spelling *spelling);

/* Replaces the batch.  Returns false if it is the last. */
extern bool source_fill(WordSource *source);

/* Appends the words of a run of chunks to the batch. */
extern void source_add_chunks(WordSource *source, const Chunk *chunks, int32_t count);

/* The slower way, for named words and configurations.  Returns false at the end. */
extern bool source_add_passage(WordSource *source);

#endif
