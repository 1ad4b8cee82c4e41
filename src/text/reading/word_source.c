#include "text/reading/word_source.h"

#define RUN_CHUNKS 64
#define BATCH_WORDS 4096

void
source_open(WordSource *source, const char *text, size_t length)
{
	source->scanner = (Scanner){.next = text, text + length};
	source->gap = GAP_SENTENCE;
}

/*
 * Scans some chunks, and asks the processor for their shortcuts ahead of need.  A run
 * ends at a chunk whose bytes the scanner will reuse.
 */
static bool
add_run(WordSource *source)
{
	Chunk chunks[RUN_CHUNKS];
	int32_t count = 0;

	while (count < RUN_CHUNKS && scan_chunk(&source->scanner, &chunks[count]))
	{
		__builtin_prefetch(find_shortcut(&source->chunks, chunks[count].key));
		if (chunks[count++].bytes == source->scanner.joined)
			break;
	}
	prefetch_new_words(&source->chunks, chunks, count);
	for (int32_t i = 0; i < count; i++)
		source_add_chunk(source, &chunks[i]);
	return count > 0;
}

bool
source_fill(WordSource *source)
{
	for (source->batch.count = 0; source->batch.count < BATCH_WORDS;
		 host_check_interrupts())
		if (source->named || source->configuration ? !source_add_passage(source)
												   : !add_run(source))
			return false;
	return true;
}
