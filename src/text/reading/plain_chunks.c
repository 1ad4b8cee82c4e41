#include "text/reading/plain_chunks.h"

#include "text/markup/byte_vector.h"
#include "text/markup/escapes.h"
#include "text/reading/abbreviations.h"

/* The first place from this one on that has no bit. */
static inline int32_t
skip_places(uint32_t places, int32_t from)
{
	return from + __builtin_ctz(~(places >> from));
}

/* Letters, and each hyphen, underscore or apostrophe between two of them. */
static inline uint32_t
mark_word(ByteVector bytes)
{
	uint32_t letters = vector_places((bytes | 0x20) - 'a' < 26);

	return letters | (vector_places((bytes == '-') | (bytes == '_') | (bytes == '\'')) &
					  letters << 1 & letters >> 1);
}

static inline uint32_t
mark_openers(ByteVector bytes)
{
	return vector_places((bytes == '(') | (bytes == '[') | (bytes == '{') |
						 (bytes == '"'));
}

static inline uint32_t
mark_closers(ByteVector bytes)
{
	return vector_places((bytes == ')') | (bytes == ']') | (bytes == '}') |
						 (bytes == '"') | (bytes == ',') | (bytes == ';'));
}

/*
 * One that is too long for a key may have only letters, and a comma.  With capitals
 * inside, it could be data.
 */
static bool
read_long_word(const Chunk *chunk, WordSpan *word, Gap *gap_after)
{
	bool has_comma = chunk->bytes[chunk->length - 1] == ',';

	*word = (WordSpan){0, (int32_t) chunk->length - has_comma, GAP_SPACE};
	*gap_after = has_comma ? GAP_PAUSE : GAP_SPACE;
	for (int32_t i = 1; i < word->end; i++)
		if (!is_ascii_lower(chunk->bytes[i]))
			return false;
	return is_ascii_letter(chunk->bytes[0]);
}

bool
read_plain_chunk(const Chunk *chunk, WordSpan *word, Gap *gap_after)
{
	if (chunk->key[0] == 0)
		return read_long_word(chunk, word, gap_after);

	const char *text = chunk->bytes;
	ByteVector bytes = vector_load((const char *) chunk->key);
	int32_t length = (int32_t) chunk->length;
	int32_t start = skip_places(mark_openers(bytes), 0);
	int32_t end = skip_places(mark_word(bytes), start);
	int32_t rest = skip_places(mark_closers(bytes), end);

	/* A word may be what is left of "&quot;". */
	if (end == start || (rest > end && text[end] == ';' &&
						 is_bare_entity(text + start, (size_t) (end - start))))
		return false;
	*word = (WordSpan){start, end, start > 0 ? GAP_PAUSE : GAP_SPACE};
	*gap_after = rest > end ? GAP_PAUSE : GAP_SPACE;
	if (rest == length)
		return true;

	/* "www." starts an address. */
	if (rest + 1 < length || text[rest] != '.' ||
		starts_with(text + MAX(end - 3, 0), text + length, "www."))
		return false;
	*gap_after =
		rest > end ? GAP_SENTENCE : gap_of_full_stop(text + start, end - start);
	return true;
}
