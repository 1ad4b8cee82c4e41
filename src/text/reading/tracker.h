/*
 * Notes where the words of a batch are in their row.
 *
 * Few words are ever asked for.  So only a word's chunk is noted, which costs little,
 * and that is read again, with its origins, to find the word in it.
 */
#ifndef CROWN_TEXT_TRACKER_H
#define CROWN_TEXT_TRACKER_H

#include "text/reading/chunk_cache.h"
#include "text/markup/origins.h"

#define NO_OFFSET (-1)
#define WHOLE_CHUNK (-1)

typedef struct WordPlace
{
	Span chunk;    /* in the row, or among the tracker's copies */
	int16_t index; /* among the chunk's words, or WHOLE_CHUNK */
	bool is_copy;

	/*
	 * If a sentence may have ended between chunks since the last word: where it did,
	 * and where the next starts.  Chunks with no word, such as numbers, make these
	 * differ from the words' own places.  Else both are NO_OFFSET.
	 */
	int32_t last_end;
	int32_t next_start;
} WordPlace;

typedef struct Tracker
{
	const char *row;
	size_t row_length;
	LIST_OF(WordPlace) places; /* one for each word of the batch */

	/* Chunks that the row does not have as they are. */
	Bytes copies;
	SpanList copy_origins;

	/* What is being cut into chunks, if that is not the row; and its origins there. */
	const char *rewritten;
	const Span *rewritten_origins;
	Span joined_origins[JOINED_BYTES];

	int32_t chunk_end; /* of the latest */
	bool is_at_break;
	int32_t last_end; /* both for the next word */
	int32_t next_start;

	Segments segments;     /* with origins */
	const char *segmented; /* the chunk that they hold, or NULL */
	SpanList listed;       /* those of their words that the chunk cache lists */
} Tracker;

extern void tracker_open(Tracker *tracker, const char *row, size_t length);
extern void tracker_start_batch(Tracker *tracker);

/* Says what the chunks are part of, if not of the row. */
static inline void
track_rewriting(Tracker *tracker, const char *text, const Span *origins)
{
	tracker->rewritten = text;
	tracker->rewritten_origins = origins;
}

/* In the order of the text: a sentence may end; some bytes are read; they are a word.
 */
extern void track_break(Tracker *tracker);
extern void track_text(Tracker *tracker, Span span);
extern void track_word(Tracker *tracker, Span span);

/* All three for a run of chunks. */
extern void track_chunks(Tracker *tracker, const Chunk *chunks,
						 const ParsedChunk *parsed, int32_t count);

/* Where in the row some bytes of a chunk are. */
extern Span span_in_row(const Tracker *tracker, const char *bytes, Span part);

/* Of the sentence that the row ends with. */
extern int32_t tracked_end(const Tracker *tracker);

/* Where in the row a part of the batch's word is, whose text is given. */
extern Span locate_word(Tracker *tracker, const ChunkCache *cache, int32_t place,
						int32_t word, Span part);

#endif
