#include "text/reading/chunk_cache.h"

#include <unicode/uchar.h>

#include "text/reading/plain_chunks.h"

#define MAX_SHORTCUTS (1 << 18)
#define CACHE_LINE 64

/* Longer chunks, such as whole sentences of Chinese, seldom come again. */
#define MAX_LONG_CHUNK_BYTES 64

#define MAX_WORD_BYTES ((size_t) 24 << 20)
#define MAX_LONG_TEXT_BYTES ((size_t) 8 << 20)
#define MAX_LISTED_WORDS (1 << 20)

static void
reset_shortcuts(ChunkCache *cache, uint32_t count)
{
	char *memory = NEW_ARRAY(char, count * sizeof(Shortcut) + CACHE_LINE);

	free_early(cache->shortcut_memory);
	cache->shortcut_memory = memory;
	cache->shortcuts = (Shortcut *) (memory + -(uintptr_t) memory % CACHE_LINE);
	cache->shortcut_mask = count - 1;
	cache->miss_count = 0;
}

void
chunk_cache_init(ChunkCache *cache, bool keeps_numbers)
{
	*cache = (ChunkCache){.keeps_numbers = keeps_numbers};
	RESERVE(cache->listed_words, 1);
	reset_shortcuts(cache, 64);
}

bool
chunk_cache_trim(ChunkCache *cache)
{
	uint32_t count = cache->shortcut_mask + 1;
	bool drops_words = cache->words.bytes.length > MAX_WORD_BYTES;

	if (drops_words)
		names_clear(&cache->words);
	if (drops_words || cache->long_texts.bytes.length > MAX_LONG_TEXT_BYTES ||
		cache->listed_words.count > MAX_LISTED_WORDS)
	{
		names_clear(&cache->long_texts);
		cache->long_chunks.count = cache->listed_words.count = 0;
		reset_shortcuts(cache, count);
	}
	else if (cache->miss_count > count && count < MAX_SHORTCUTS)
		reset_shortcuts(cache, 8 * count);
	return drops_words;
}

/* Numbers are so many that they would fill the cache. */
bool
is_listed_word(const ChunkCache *cache, const char *word, size_t length)
{
	for (size_t i = 0; i < length; i++)
		if (is_ascii_letter(word[i]) || (word[i] & 0x80) != 0)
			return true;
	return cache->keeps_numbers;
}

/* The queued words are the last of the list. */
static void
number_queued_words(ChunkCache *cache)
{
	int32_t count = cache->queue.count;
	RawWord *words = cache->listed_words.items + cache->listed_words.count - count;
	int32_t numbers[QUEUED_NAMES];

	names_add_queued(&cache->words, &cache->queue, numbers);
	for (int32_t i = 0; i < count; i++)
		words[i] = make_raw_word(numbers[i], raw_gap(words[i]));
}

static void
list_word(ChunkCache *cache, const char *word, size_t length, Gap gap)
{
	if (cache->queue.count == QUEUED_NAMES)
		number_queued_words(cache);
	names_queue(&cache->queue, word, length);
	APPEND(cache->listed_words, make_raw_word(0, gap));
}

static bool
list_plain_chunk(ChunkCache *cache, const Chunk *chunk, ParsedChunk *parsed)
{
	WordSpan word;
	Gap gap_after;

	if (!read_plain_chunk(chunk, &word, &gap_after))
		return false;
	list_word(cache, chunk->bytes + word.start, (size_t) (word.end - word.start),
			  word.gap_before);
	parsed->word_count = 1;
	parsed->gap_after = (uint8_t) gap_after;
	parsed->starts_in_lower_case = is_ascii_lower(chunk->bytes[word.start]);
	return true;
}

/* Appends its words to the list, however few they are. */
static void
list_chunk(ChunkCache *cache, const Chunk *chunk, ParsedChunk *parsed)
{
	const Segments *segments = &cache->segments;
	Gap gap = GAP_SPACE;

	*parsed = (ParsedChunk){.words = {(RawWord) cache->listed_words.count}};
	if (list_plain_chunk(cache, chunk, parsed))
		return;
	segment_chunk(&cache->segments, chunk->bytes, chunk->length);
	for (int32_t i = 0; i < segments->words.count; i++)
	{
		WordSpan span = segments->words.items[i];
		const char *word = segments->clean.text.data + span.start;
		size_t length = (size_t) (span.end - span.start);

		if (i == 0)
			parsed->starts_in_lower_case = u_islower(first_character(word));
		gap = MAX(gap, span.gap_before);
		if (!is_listed_word(cache, word, length))
		{
			gap = MAX(gap, GAP_PAUSE);
			continue;
		}
		list_word(cache, word, length, gap);
		parsed->word_count++;
		gap = GAP_SPACE;
	}
	parsed->gap_after = (uint8_t) MAX(gap, segments->gap_after);
	host_check_interrupts();
}

/* Moves a chunk's words into it, or else to the end of the list, which was cut back. */
static void
settle_words(ChunkCache *cache, ParsedChunk *parsed)
{
	const RawWord *words = cache->listed_words.items + parsed->words[0];

	if (parsed->word_count <= INLINE_WORDS)
	{
		for (int32_t i = 0; i < parsed->word_count; i++)
			parsed->words[i] = words[i];
		return;
	}
	memmove(cache->listed_words.items + cache->listed_words.count, words,
			parsed->word_count * sizeof(RawWord));
	parsed->words[0] = (RawWord) cache->listed_words.count;
	cache->listed_words.count += parsed->word_count;
}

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

	return &cache->shortcuts[(hash >> 44) & (cache->shortcut_mask - 1)];
}

static bool
is_kept_as_text(const Chunk *chunk)
{
	return chunk->key[0] == 0 && chunk->length <= MAX_LONG_CHUNK_BYTES &&
		   !is_ascii(chunk->bytes, chunk->length);
}

static bool
recall_long_chunk(const ChunkCache *cache, const Chunk *chunk, ParsedChunk *parsed)
{
	int32_t number = is_kept_as_text(chunk)
						 ? names_find(&cache->long_texts, chunk->bytes, chunk->length)
						 : NO_NAME;

	if (number != NO_NAME)
		*parsed = cache->long_chunks.items[number];
	return number != NO_NAME;
}

/* A run may have had the same chunk before. */
static void
remember_chunk(ChunkCache *cache, const Chunk *chunk, const ParsedChunk *parsed)
{
	Shortcut *shortcut = find_shortcut(cache, chunk);

	if (chunk->key[0] != 0 && !is_shortcut_for(shortcut, chunk))
	{
		cache->miss_count++;
		shortcut[1] = shortcut[0];
		shortcut[0] = (Shortcut){{chunk->key[0], chunk->key[1]}, *parsed};
	}
	else if (is_kept_as_text(chunk) &&
			 names_add(&cache->long_texts, chunk->bytes, chunk->length) ==
				 cache->long_chunks.count)
		APPEND(cache->long_chunks, *parsed);
}

/* Their words are numbered together, so that they wait for the memory at once. */
static void
parse_missed_chunks(ChunkCache *cache, const Chunk *chunks, int32_t *missed,
					int32_t missed_count, ParsedChunk *parsed)
{
	int32_t listed = cache->listed_words.count;
	int32_t count = 0;

	for (int32_t i = 0; i < missed_count; i++)
	{
		if (recall_long_chunk(cache, &chunks[missed[i]], &parsed[missed[i]]))
			continue;
		list_chunk(cache, &chunks[missed[i]], &parsed[missed[i]]);
		missed[count++] = missed[i];
	}
	if (cache->queue.count > 0)
		number_queued_words(cache);
	cache->listed_words.count = listed;
	for (int32_t i = 0; i < count; i++)
	{
		settle_words(cache, &parsed[missed[i]]);
		remember_chunk(cache, &chunks[missed[i]], &parsed[missed[i]]);
	}
}

void
parse_chunks(ChunkCache *cache, const Chunk *chunks, int32_t count, ParsedChunk *parsed)
{
	const Shortcut *shortcuts[RUN_CHUNKS];
	int32_t missed[RUN_CHUNKS];
	int32_t missed_count = 0;

	for (int32_t i = 0; i < count; i++)
	{
		shortcuts[i] = find_shortcut(cache, &chunks[i]);
		__builtin_prefetch(shortcuts[i]);
	}
	for (int32_t i = 0; i < count; i++)
	{
		const Shortcut *shortcut =
			shortcuts[i] + is_shortcut_for(shortcuts[i] + 1, &chunks[i]);

		parsed[i] = shortcut->parsed;
		missed[missed_count] = i;
		missed_count +=
			(chunks[i].key[0] == 0) | !is_shortcut_for(shortcut, &chunks[i]);
	}
	if (missed_count > 0)
		parse_missed_chunks(cache, chunks, missed, missed_count, parsed);
}
