#include "text/reading/chunk_cache.h"

#include <unicode/uchar.h>

#define MAX_SHORTCUTS (1 << 18)
#define CACHE_LINE 64

/* Longer chunks, such as whole sentences of Chinese, seldom come again. */
#define MAX_LONG_CHUNK_BYTES 64

#define MAX_WORD_BYTES ((size_t) 16 << 20)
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

static bool
has_letter(const char *word, size_t length)
{
	for (size_t i = 0; i < length; i++)
		if (is_ascii_letter(word[i]) || (word[i] & 0x80) != 0)
			return true;
	return false;
}

/* Letters, and perhaps a comma.  The segmenter would say the same, more slowly. */
static bool
parse_plain_chunk(ChunkCache *cache, const Chunk *chunk, ParsedChunk *parsed)
{
	bool has_comma = chunk->bytes[chunk->length - 1] == ',';
	size_t length = chunk->length - has_comma;

	for (size_t i = 0; i < length; i++)
		if (!is_ascii_letter(chunk->bytes[i]))
			return false;
	if (length == 0)
		return false;
	*parsed = (ParsedChunk){
		{make_raw_word(names_add(&cache->words, chunk->bytes, length), GAP_SPACE)},
		1,
		has_comma ? GAP_PAUSE : GAP_SPACE,
		is_ascii_lower(chunk->bytes[0])};
	return true;
}

static void
parse_new_chunk(ChunkCache *cache, const Chunk *chunk, ParsedChunk *parsed)
{
	const Segments *segments = &cache->segments;
	int32_t start = cache->listed_words.count;
	Gap gap = GAP_SPACE;

	if (parse_plain_chunk(cache, chunk, parsed))
		return;
	segment_chunk(&cache->segments, chunk->bytes, chunk->length);
	*parsed = (ParsedChunk){.words = {(RawWord) start}};
	for (int32_t i = 0; i < segments->words.count; i++)
	{
		WordSpan span = segments->words.items[i];
		const char *word = segments->clean.text.data + span.start;
		size_t length = (size_t) (span.end - span.start);

		if (i == 0)
			parsed->starts_in_lower_case = u_islower(first_character(word));
		gap = MAX(gap, span.gap_before);

		/* Numbers are so many that they would fill the cache. */
		if (!cache->keeps_numbers && !has_letter(word, length))
		{
			gap = MAX(gap, GAP_PAUSE);
			continue;
		}
		APPEND(cache->listed_words,
			   make_raw_word(names_add(&cache->words, word, length), gap));
		gap = GAP_SPACE;
	}
	parsed->gap_after = (uint8_t) MAX(gap, segments->gap_after);
	parsed->word_count = (uint16_t) (cache->listed_words.count - start);
	if (parsed->word_count <= INLINE_WORDS)
	{
		for (int32_t i = 0; i < parsed->word_count; i++)
			parsed->words[i] = cache->listed_words.items[start + i];
		cache->listed_words.count = start;
	}
	host_check_interrupts();
}

void
prefetch_new_words(const ChunkCache *cache, const Chunk *chunks, int32_t count)
{
	for (const Chunk *chunk = chunks; chunk < chunks + count; chunk++)
	{
		const Shortcut *shortcut = find_shortcut(cache, chunk->key);
		const char *start = chunk->bytes;
		const char *end = start + chunk->length;

		if (is_shortcut_for(shortcut, chunk) | is_shortcut_for(shortcut + 1, chunk))
			continue;
		while (start < end && !is_ascii_alphanumeric(*start))
			start++;
		while (start < end && !is_ascii_alphanumeric(end[-1]))
			end--;
		names_prefetch(&cache->words, start, (size_t) (end - start));
	}
}

const ParsedChunk *
parse_any_chunk(ChunkCache *cache, const Chunk *chunk)
{
	if (chunk->key[0] != 0)
	{
		Shortcut *shortcut = find_shortcut(cache, chunk->key);

		cache->miss_count++;
		shortcut[1] = shortcut[0];
		memcpy(shortcut->key, chunk->key, sizeof(chunk->key));
		parse_new_chunk(cache, chunk, &shortcut->parsed);
		return &shortcut->parsed;
	}
	if (chunk->length > MAX_LONG_CHUNK_BYTES || is_ascii(chunk->bytes, chunk->length))
	{
		parse_new_chunk(cache, chunk, &cache->latest);
		return &cache->latest;
	}

	int32_t number = names_add(&cache->long_texts, chunk->bytes, chunk->length);

	if (number == cache->long_chunks.count)
	{
		parse_new_chunk(cache, chunk, &cache->latest);
		APPEND(cache->long_chunks, cache->latest);
	}
	return &cache->long_chunks.items[number];
}
