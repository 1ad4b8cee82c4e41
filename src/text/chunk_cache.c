#include "text/chunk_cache.h"

#include <unicode/uchar.h>

#define MAX_CACHED_CHUNKS 250000
#define MAX_CACHED_BYTES ((size_t) 4 << 20)

static ParsedChunk
parse_new_chunk(ChunkCache *cache, const char *bytes, size_t length)
{
	const Segments *segments = &cache->segments;
	ParsedChunk chunk = {.first_token = cache->tokens.count};
	Gap gap = GAP_SPACE;

	segment_chunk(&cache->segments, bytes, length);
	for (int32_t i = 0; i < segments->words.count; i++)
	{
		WordSpan span = segments->words.items[i];
		const UChar *word = segments->text.units + span.start;
		Lexeme lexeme;

		if (i == 0)
			chunk.starts_in_lower_case = u_islower(word[0]);
		gap = MAX(gap, span.gap_before);
		if (!look_up_word(cache->lexicon, word, span.end - span.start, &lexeme))
		{
			gap = MAX(gap, GAP_PAUSE);
			continue;
		}

		int32_t term = counts_add_term(cache->counts, lexeme.stem);

		APPEND(cache->tokens,
			   (Token){counts_add_spelling(cache->counts, lexeme.spelling, term), gap});
		chunk.token_count++;
		gap = GAP_SPACE;
	}
	chunk.gap_after = MAX(gap, segments->gap_after);
	host_check_interrupts();
	return chunk;
}

const ParsedChunk *
parse_chunk(ChunkCache *cache, const char *bytes, size_t length)
{
	int32_t number = names_find(&cache->texts, bytes, length);

	if (number != NO_NAME)
		return &cache->chunks.items[number];
	if (cache->chunks.count >= MAX_CACHED_CHUNKS ||
		cache->texts.bytes.length >= MAX_CACHED_BYTES)
	{
		names_clear(&cache->texts);
		cache->chunks.count = cache->tokens.count = 0;
	}

	ParsedChunk chunk = parse_new_chunk(cache, bytes, length);

	APPEND(cache->chunks, chunk);
	return &cache->chunks.items[names_add(&cache->texts, bytes, length)];
}
