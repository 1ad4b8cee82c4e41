/*
 * Numbers the words of a corpus, and remembers which of them its common chunks hold.
 * Nothing here depends on a language.
 */
#ifndef CROWN_TEXT_CHUNK_CACHE_H
#define CROWN_TEXT_CHUNK_CACHE_H

#include "base/names.h"
#include "text/reading/scanner.h"
#include "text/reading/segmenter.h"

#define INLINE_WORDS 3

/* A word's number in the cache, and then the Gap before it. */
typedef uint32_t RawWord;

typedef struct ParsedChunk
{
	RawWord words[INLINE_WORDS]; /* of more, the first is where they start in a list */
	uint16_t word_count;
	uint8_t gap_after; /* a Gap */
	bool starts_in_lower_case;
} ParsedChunk;

/* All that is needed of a short chunk.  Two fill a line of the processor's cache. */
typedef struct Shortcut
{
	uint64_t key[2];
	ParsedChunk parsed;
} Shortcut;

typedef struct ChunkCache
{
	bool keeps_numbers;
	Names words;
	LIST_OF(RawWord) listed_words;

	Shortcut *shortcuts; /* by the key's hash */
	void *shortcut_memory;
	uint32_t shortcut_mask;
	uint32_t miss_count;

	/* Longer chunks are kept only if they need ICU. */
	Names long_texts;
	LIST_OF(ParsedChunk) long_chunks;

	Segments segments;
	ParsedChunk latest;
} ChunkCache;

extern void chunk_cache_init(ChunkCache *cache, bool keeps_numbers);

/* Starts afresh if the cache is full.  Returns whether the words' numbers are void. */
extern bool chunk_cache_trim(ChunkCache *cache);

/* For the chunks that have no shortcut, asks the processor for their first word. */
extern void prefetch_new_words(const ChunkCache *cache, const Chunk *chunks,
							   int32_t count);

extern const ParsedChunk *parse_any_chunk(ChunkCache *cache, const Chunk *chunk);

static inline int32_t
raw_number(RawWord word)
{
	return (int32_t) (word >> GAP_BITS);
}

static inline Gap
raw_gap(RawWord word)
{
	return (Gap) (word % (1 << GAP_BITS));
}

static inline RawWord
make_raw_word(int32_t number, Gap gap)
{
	return (RawWord) number << GAP_BITS | gap;
}

static inline bool
is_shortcut_for(const Shortcut *shortcut, const Chunk *chunk)
{
	return ((shortcut->key[0] ^ chunk->key[0]) | (shortcut->key[1] ^ chunk->key[1])) ==
		   0;
}

/* The first of the two that may hold the chunk. */
static inline Shortcut *
find_shortcut(const ChunkCache *cache, const uint64_t key[2])
{
	uint64_t hash = (key[0] + key[1] * 31) * UINT64_C(0x9E3779B97F4A7C15);

	return &cache->shortcuts[(hash >> 44) & (cache->shortcut_mask - 1)];
}

/* The result is valid until the next call. */
static inline const ParsedChunk *
parse_chunk(ChunkCache *cache, const Chunk *chunk)
{
	const Shortcut *shortcut = find_shortcut(cache, chunk->key);

	shortcut += is_shortcut_for(shortcut + 1, chunk);
	if (chunk->key[0] != 0 && is_shortcut_for(shortcut, chunk))
		return &shortcut->parsed;
	return parse_any_chunk(cache, chunk);
}

#endif
