#include "text/chunk_cache.h"

#include <unicode/uchar.h>

#define MAX_CACHED_CHUNKS 120000
#define MAX_SHORTCUTS 65536
#define MAX_CACHED_BYTES ((size_t) 4 << 20)

static int32_t
add_lexeme(Counts *counts, Lexeme lexeme)
{
	/* Phrases are judged by the counts of their parts, so with them all words are kept.
	 */
	if (!counts->options.phrases && !counts_admit_stem(counts, lexeme.stem))
		return NO_NAME;
	return counts_add_spelling(counts, lexeme.spelling,
							   counts_add_term(counts, lexeme.stem));
}

static ParsedChunk
parse_new_chunk(ChunkCache *cache, const char *bytes, size_t length)
{
	const Segments *segments = &cache->segments;
	ParsedChunk chunk = {.later_tokens = cache->tokens.count};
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

		Token token = {add_lexeme(cache->counts, lexeme), gap};

		if (chunk.token_count++ == 0)
			chunk.first_token = token;
		else
			APPEND(cache->tokens, token);
		gap = GAP_SPACE;
	}
	chunk.gap_after = (uint8_t) MAX(gap, segments->gap_after);
	host_check_interrupts();
	return chunk;
}

static void
reset_shortcuts(ChunkCache *cache, uint32_t count)
{
	if (cache->shortcuts)
		host_free(cache->shortcuts);
	cache->shortcuts = NEW_ARRAY(Shortcut, count);
	cache->shortcut_mask = count - 1;
}

void
chunk_cache_init(ChunkCache *cache, Counts *counts, Lexicon *lexicon)
{
	*cache = (ChunkCache){.counts = counts, lexicon};
	reset_shortcuts(cache, 16);
}

static int32_t
add_chunk(ChunkCache *cache, const Chunk *chunk)
{
	if (cache->chunks.count >= MAX_CACHED_CHUNKS ||
		cache->texts.bytes.length >= MAX_CACHED_BYTES)
	{
		names_clear(&cache->texts);
		cache->chunks.count = cache->tokens.count = 0;
		reset_shortcuts(cache, cache->shortcut_mask + 1);
	}
	if ((uint32_t) cache->chunks.count > cache->shortcut_mask &&
		cache->shortcut_mask + 1 < MAX_SHORTCUTS)
		reset_shortcuts(cache, 8 * (cache->shortcut_mask + 1));

	ParsedChunk parsed = parse_new_chunk(cache, chunk->bytes, chunk->length);

	APPEND(cache->chunks, parsed);
	return names_add(&cache->texts, chunk->bytes, chunk->length);
}

const ParsedChunk *
parse_any_chunk(ChunkCache *cache, const Chunk *chunk)
{
	int32_t number = names_find(&cache->texts, chunk->bytes, chunk->length);

	if (number == NO_NAME)
		number = add_chunk(cache, chunk);
	if (chunk->key[0] != 0)
	{
		Shortcut *shortcut = find_shortcut(cache, chunk);

		/* The chunk that came first is likely the commoner, and keeps its place. */
		shortcut[shortcut->key[0] != 0] =
			(Shortcut){{chunk->key[0], chunk->key[1]}, cache->chunks.items[number]};
	}
	return &cache->chunks.items[number];
}
