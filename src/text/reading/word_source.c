#include "text/reading/word_source.h"

#define BATCH_WORDS 4096

void
source_open(WordSource *source, const char *text, size_t length)
{
	source->scanner = (Scanner){.next = text, text + length};
	source->gap = GAP_SENTENCE;
	if (source->tracker == NULL)
		return;
	tracker_open(source->tracker, text, length);
	source->scanner.joined_origins = source->tracker->joined_origins;
	track_rewriting(source->tracker, source->scanner.joined,
					source->scanner.joined_origins);
}

void
source_open_amid_line(WordSource *source, const char *text, size_t length)
{
	Scanner *scanner = &source->scanner;

	source_open(source, text, length);
	scanner->start = scanner->line.start = scanner->line.text = text;
}

void
source_add_chunks(WordSource *source, const Chunk *chunks, int32_t count)
{
	ParsedChunk parsed[RUN_CHUNKS];
	int32_t word_count = 0;
	Gap gap = source->gap;

	parse_chunks(&source->chunks, chunks, count, parsed);
	if (source->tracker)
		track_chunks(source->tracker, chunks, parsed, count);
	for (int32_t i = 0; i < count; i++)
		word_count += parsed[i].word_count;
	RESERVE(source->batch, word_count + INLINE_WORDS);

	RawWord *words = source->batch.items + source->batch.count;

	for (int32_t i = 0; i < count; i++)
	{
		const ParsedChunk *chunk = &parsed[i];

		memcpy(words, chunk->words, sizeof(chunk->words));
		if (chunk->word_count > INLINE_WORDS)
			memcpy(words, source->chunks.listed_words.items + chunk->words[0],
				   chunk->word_count * sizeof(RawWord));
		gap = gap != GAP_FULL_STOP          ? gap
			  : chunk->starts_in_lower_case ? GAP_PAUSE
											: GAP_SENTENCE;
		gap = MAX(gap, chunks[i].gap_before);
		words[0] = make_raw_word(raw_number(words[0]), MAX(gap, raw_gap(words[0])));
		words += chunk->word_count;
		gap = MAX(chunk->word_count > 0 ? GAP_SPACE : gap, (Gap) chunk->gap_after);
	}
	source->batch.count += word_count;
	source->gap = gap;
}

/* A run ends at a chunk whose bytes the scanner will reuse. */
static bool
add_run(WordSource *source)
{
	Chunk chunks[RUN_CHUNKS];
	int32_t count = 0;

	while (count < RUN_CHUNKS && scan_chunk(&source->scanner, &chunks[count]))
		if (chunks[count++].bytes == source->scanner.joined)
			break;
	source_add_chunks(source, chunks, count);
	return count > 0;
}

bool
source_fill(WordSource *source)
{
	if (source->tracker)
		tracker_start_batch(source->tracker);
	for (source->batch.count = 0; source->batch.count < BATCH_WORDS;
		 host_check_interrupts())
		if (source->named || source->configuration ? !source_add_passage(source)
												   : !add_run(source))
			return false;
	return true;
}

Ruling
source_read_word(const WordSource *source, Lexicon *lexicon, Language *language,
				 int32_t word, Spelling *spelling)
{
	const char *text = names_get(&source->chunks.words, word);

	if (text[0] == KEPT_MARK || text[0] == SYNONYM_MARK)
		return lexicon_read_named(lexicon, language, text + 1, text[0] == KEPT_MARK,
								  spelling);
	return lexicon_read(lexicon, language, text,
						names_length(&source->chunks.words, word), spelling);
}
