/*
 * Remembers what each distinct chunk of a corpus holds.
 */
#ifndef CROWN_TEXT_CHUNK_CACHE_H
#define CROWN_TEXT_CHUNK_CACHE_H

#include "text/counts.h"
#include "text/lexicon.h"
#include "text/scanner.h"

/* A word that counts. */
typedef struct Token
{
	int32_t spelling; /* NO_NAME outside the vocabulary: it only takes a place in a
						 window */
	Gap gap_before;   /* within its chunk */
} Token;

typedef struct ParsedChunk
{
	Token first_token;
	int32_t later_tokens; /* where they start in the cache's list */
	uint16_t token_count;
	uint8_t gap_after; /* a Gap */
	bool starts_in_lower_case;
} ParsedChunk;

/* All that is needed of a short chunk, within one line of the processor's cache. */
typedef struct Shortcut
{
	uint64_t key[2];
	ParsedChunk parsed;
} Shortcut;

/* Chunk i has text i.  The cache starts afresh when it is full. */
typedef struct ChunkCache
{
	Counts *counts; /* gets each new spelling and term */
	Lexicon *lexicon;
	Names texts;
	LIST_OF(ParsedChunk) chunks;
	LIST_OF(Token) tokens;
	Shortcut *shortcuts; /* by the key's hash */
	uint32_t shortcut_mask;
	Segments segments;
} ChunkCache;

extern void chunk_cache_init(ChunkCache *cache, Counts *counts, Lexicon *lexicon);
extern const ParsedChunk *parse_any_chunk(ChunkCache *cache, const Chunk *chunk);

static inline bool
is_shortcut_for(const Shortcut *shortcut, const Chunk *chunk)
{
	return ((shortcut->key[0] ^ chunk->key[0]) | (shortcut->key[1] ^ chunk->key[1])) ==
		   0;
}

/* The first of the two that may hold the chunk. */
static inline Shortcut *
find_shortcut(const ChunkCache *cache, const Chunk *chunk)
{
	uint64_t hash = (chunk->key[0] + chunk->key[1] * 31) * UINT64_C(0x9E3779B97F4A7C15);

	return &cache->shortcuts[(hash >> 48) & (cache->shortcut_mask - 1)];
}

/* The result and its tokens are valid until the next call. */
static inline const ParsedChunk *
parse_chunk(ChunkCache *cache, const Chunk *chunk)
{
	const Shortcut *shortcut = find_shortcut(cache, chunk);

	shortcut += is_shortcut_for(shortcut + 1, chunk);
	if (chunk->key[0] != 0 && is_shortcut_for(shortcut, chunk))
		return &shortcut->parsed;
	return parse_any_chunk(cache, chunk);
}

#endif
