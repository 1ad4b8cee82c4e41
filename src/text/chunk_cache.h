/*
 * Remembers what each distinct chunk of a corpus holds.
 */
#ifndef CROWN_TEXT_CHUNK_CACHE_H
#define CROWN_TEXT_CHUNK_CACHE_H

#include "text/counts.h"
#include "text/lexicon.h"

/* A word that counts. */
typedef struct Token
{
	int32_t spelling;
	Gap gap_before; /* within its chunk */
} Token;

typedef struct ParsedChunk
{
	int32_t first_token;
	int32_t token_count;
	Gap gap_after;
	bool starts_in_lower_case;
} ParsedChunk;

/* Chunk i has text i.  The cache starts afresh when it is full. */
typedef struct ChunkCache
{
	Counts *counts; /* gets each new spelling and term */
	Lexicon *lexicon;
	Names texts;
	LIST_OF(ParsedChunk) chunks;
	LIST_OF(Token) tokens;
	Segments segments;
} ChunkCache;

/* The result and its tokens are valid until the next call. */
extern const ParsedChunk *parse_chunk(ChunkCache *cache, const char *bytes,
									  size_t length);

#endif
