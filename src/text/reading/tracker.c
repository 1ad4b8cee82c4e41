#include "text/reading/tracker.h"

void
tracker_open(Tracker *tracker, const char *row, size_t length)
{
	if (length > INT32_MAX)
		host_fail(ERROR_LIMIT, "the text is too long to find places in it",
				  "In UTF-8 it has more than 2 GB.", "Cut it into several rows.");
	tracker->row = row;
	tracker->row_length = length;
	tracker->chunk_end = tracker->last_end = 0;
	tracker->is_at_break = true;
	tracker->segments.clean.has_origins = true;
}

void
tracker_start_batch(Tracker *tracker)
{
	tracker->places.count = tracker->copy_origins.count = 0;
	tracker->copies.length = 0;
	tracker->segmented = NULL;
}

void
track_break(Tracker *tracker)
{
	tracker->last_end = tracked_end(tracker);
	tracker->is_at_break = true;
}

void
track_text(Tracker *tracker, Span span)
{
	if (tracker->is_at_break)
		tracker->next_start = span.start;
	tracker->is_at_break = false;
	tracker->chunk_end = span.end;
}

int32_t
tracked_end(const Tracker *tracker)
{
	return tracker->last_end != NO_OFFSET ? tracker->last_end : tracker->chunk_end;
}

static inline void
add_place(Tracker *tracker, Span chunk, int32_t index, bool is_copy)
{
	APPEND(tracker->places, (WordPlace){chunk, (int16_t) index, is_copy,
										tracker->last_end, tracker->next_start});
	tracker->last_end = tracker->next_start = NO_OFFSET;
}

void
track_word(Tracker *tracker, Span span)
{
	add_place(tracker, span, WHOLE_CHUNK, false);
}

static inline bool
is_in_row(const Tracker *tracker, const char *bytes)
{
	return (uintptr_t) bytes - (uintptr_t) tracker->row < tracker->row_length;
}

Span
span_in_row(const Tracker *tracker, const char *bytes, Span part)
{
	if (!is_in_row(tracker, bytes))
		return origin_of(tracker->rewritten_origins + (bytes - tracker->rewritten),
						 part);

	int32_t offset = (int32_t) (bytes - tracker->row);

	return (Span){offset + part.start, offset + part.end};
}

/* Whether a chunk is other than the bytes of the row that it stands for. */
static inline bool
is_rewritten(const Tracker *tracker, const Chunk *chunk, Span span)
{
	return chunk->bytes != tracker->row + span.start &&
		   ((size_t) (span.end - span.start) != chunk->length ||
			memcmp(chunk->bytes, tracker->row + span.start, chunk->length) != 0);
}

static Span
copy_chunk(Tracker *tracker, const Chunk *chunk)
{
	int32_t start = tracker->copy_origins.count;
	int32_t length = (int32_t) chunk->length;

	bytes_append(&tracker->copies, chunk->bytes, chunk->length);
	for (int32_t i = 0; i < length; i++)
		APPEND(tracker->copy_origins,
			   span_in_row(tracker, chunk->bytes, (Span){i, i + 1}));
	return (Span){start, start + length};
}

void
track_chunks(Tracker *tracker, const Chunk *chunks, const ParsedChunk *parsed,
			 int32_t count)
{
	for (int32_t i = 0; i < count; i++)
	{
		const Chunk *chunk = &chunks[i];
		Span span =
			span_in_row(tracker, chunk->bytes, (Span){0, (int32_t) chunk->length});
		bool is_copy = is_rewritten(tracker, chunk, span) && parsed[i].word_count > 0;

		if (chunk->gap_before >= GAP_FULL_STOP)
			track_break(tracker);
		track_text(tracker, span);
		if (is_copy)
			span = copy_chunk(tracker, chunk);
		for (int32_t index = 0; index < parsed[i].word_count; index++)
			add_place(tracker, span, index, is_copy);
		if (parsed[i].gap_after >= GAP_FULL_STOP)
			track_break(tracker);
	}
}

/* Most chunks are a word and its punctuation, and need not be read again. */
static bool
is_word_and_stops(const char *chunk, size_t length, const char *word,
				  size_t word_length)
{
	if (word_length > length || memcmp(chunk, word, word_length) != 0)
		return false;
	for (size_t i = word_length; i < length; i++)
		if (is_ascii_alphanumeric(chunk[i]) || (chunk[i] & 0x80) != 0)
			return false;
	return true;
}

/* A chunk of Chinese has many words, so the last that was read is kept. */
static void
read_again(Tracker *tracker, const ChunkCache *cache, const char *chunk, size_t length)
{
	const Segments *segments = &tracker->segments;

	if (tracker->segmented == chunk)
		return;
	segment_chunk(&tracker->segments, chunk, length);
	tracker->segmented = chunk;
	tracker->listed.count = 0;
	for (int32_t i = 0; i < segments->words.count; i++)
	{
		WordSpan word = segments->words.items[i];

		if (is_listed_word(cache, segments->clean.text.data + word.start,
						   (size_t) (word.end - word.start)))
			APPEND(tracker->listed, (Span){word.start, word.end});
	}
}

static Span
locate_in_chunk(Tracker *tracker, const ChunkCache *cache, const WordPlace *place,
				int32_t word, Span part)
{
	const char *chunk =
		(place->is_copy ? tracker->copies.data : tracker->row) + place->chunk.start;
	int32_t length = place->chunk.end - place->chunk.start;

	if (place->index == 0 &&
		is_word_and_stops(chunk, (size_t) length, names_get(&cache->words, word),
						  names_length(&cache->words, word)))
		return part;
	read_again(tracker, cache, chunk, (size_t) length);

	/* A plain chunk was listed without the segmenter, which might disagree. */
	if (place->index >= tracker->listed.count)
		return (Span){0, length};

	Span found = tracker->listed.items[place->index];

	if (found.start + part.end <= found.end)
		found = (Span){found.start + part.start, found.start + part.end};
	return origin_of(tracker->segments.clean.origins.items, found);
}

Span
locate_word(Tracker *tracker, const ChunkCache *cache, int32_t place, int32_t word,
			Span part)
{
	const WordPlace *noted = &tracker->places.items[place];
	int32_t start = noted->chunk.start;

	if (noted->index == WHOLE_CHUNK)
		return noted->chunk;
	part = locate_in_chunk(tracker, cache, noted, word, part);
	part = (Span){start + part.start, start + part.end};
	return noted->is_copy ? origin_of(tracker->copy_origins.items, part) : part;
}
