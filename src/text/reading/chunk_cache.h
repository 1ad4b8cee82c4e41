/*
 * Numbers the words of a corpus, and remembers which of them its common chunks hold.
 * Nothing here depends on a language.
 */
#ifndef CROWN_TEXT_CHUNK_CACHE_H
#define CROWN_TEXT_CHUNK_CACHE_H

#include "base/names.h"
#include "text/markup/scanner.h"
#include "text/reading/segmenter.h"

#define INLINE_WORDS 3
#define RUN_CHUNKS 128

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
	NameQueue queue;
} ChunkCache;

extern void chunk_cache_init(ChunkCache *cache, bool keeps_numbers);

/* Starts afresh if the cache is full.  Returns whether the words' numbers are void. */
extern bool chunk_cache_trim(ChunkCache *cache);

/* Whether a word that the segmenter found is among those of its chunk. */
extern bool is_listed_word(const ChunkCache *cache, const char *word, size_t length);

/* Of a run of at most RUN_CHUNKS.  The results are valid until the cache is trimmed. */
extern void parse_chunks(ChunkCache *cache, const Chunk *chunks, int32_t count,
						 ParsedChunk *parsed);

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

#endif
