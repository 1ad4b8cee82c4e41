/*
 * A document goes through three tight loops, a batch at a time: bytes to chunks, chunks
 * to words, and words to the tokens of sentences.
 */
#include "text/reading/reader.h"

#include "text/reading/chunk_cache.h"

#define RUN_CHUNKS 64
#define BATCH_WORDS 4096

/* Four such words, and their spaces, are no longer than a word may be. */
#define MAX_JOINABLE_BYTES 240

/* What a word is counted as: its token as it would be if it were joined, or one of
 * these. */
#define NOT_LOOKED_UP (-2)
#define NOT_COUNTED (-1)

struct Reader
{
	Workspace *workspace;
	const CountingOptions *options;
	Lexicon *lexicon;
	ChunkCache chunks;
	IndexList meanings; /* by word */
	LIST_OF(RawWord) batch;
};

/* The state of one document. */
typedef struct Document
{
	Scanner scanner;
	SentenceLog *log;
	Gap gap_after_batch;
	Gap gap; /* since the last word that counted */
	Sentence sentence;
	Token tokens[MAX_SENTENCE_TOKENS];
} Document;

Reader *
reader_create(Workspace *workspace, const CountingOptions *options)
{
	Lexicon *lexicon = workspace_lexicon(workspace, options);
	Scope *caller = host_switch_scope(workspace->scope);
	Reader *reader = NEW(Reader);

	lexicon_check_language(lexicon);
	*reader = (Reader){.workspace = workspace, lexicon->options, lexicon};
	chunk_cache_init(&reader->chunks, options->numbers);
	host_switch_scope(caller);
	return reader;
}

Summary *
reader_start_summary(Reader *reader)
{
	return summary_create(reader->workspace, reader->options);
}

/*
 * Scans some chunks, and asks the processor for their shortcuts ahead of need.  A run
 * ends at a chunk whose bytes the scanner will reuse.
 */
static int32_t
scan_run(Scanner *scanner, const ChunkCache *cache, Chunk *chunks)
{
	int32_t count = 0;

	while (count < RUN_CHUNKS && scan_chunk(scanner, &chunks[count]))
	{
		__builtin_prefetch(find_shortcut(cache, chunks[count].key));
		if (chunks[count++].bytes == scanner->joined)
			break;
	}
	return count;
}

/* Appends the chunks' words to the batch, and returns the gap after the last. */
static Gap
parse_run(Reader *reader, const Chunk *chunks, int32_t count, Gap gap)
{
	for (const Chunk *chunk = chunks; chunk < chunks + count; chunk++)
	{
		const ParsedChunk *parsed = parse_chunk(&reader->chunks, chunk);
		int32_t word_count = parsed->word_count;

		RESERVE(reader->batch, word_count + INLINE_WORDS);

		RawWord *words = reader->batch.items + reader->batch.count;

		memcpy(words, parsed->words, sizeof(parsed->words));
		if (word_count > INLINE_WORDS)
			memcpy(words, reader->chunks.listed_words.items + parsed->words[0],
				   (size_t) word_count * sizeof(RawWord));
		if (gap == GAP_FULL_STOP)
			gap = parsed->starts_in_lower_case ? GAP_PAUSE : GAP_SENTENCE;
		gap = MAX(gap, chunk->gap_before);
		words[0] = make_raw_word(raw_number(words[0]), MAX(gap, raw_gap(words[0])));
		reader->batch.count += word_count;
		gap = MAX(word_count > 0 ? GAP_SPACE : gap, (Gap) parsed->gap_after);
	}
	return gap;
}

/* Returns false at the end of the document. */
static bool
fill_batch(Reader *reader, Document *document)
{
	Chunk chunks[RUN_CHUNKS];
	int32_t count = 1;

	if (chunk_cache_trim(&reader->chunks))
		reader->meanings.count = 0;
	reader->batch.count = 0;
	while (reader->batch.count < BATCH_WORDS &&
		   (count = scan_run(&document->scanner, &reader->chunks, chunks)) > 0)
	{
		document->gap_after_batch =
			parse_run(reader, chunks, count, document->gap_after_batch);
		host_check_interrupts();
	}
	while (reader->meanings.count < names_count(&reader->chunks.words))
		APPEND(reader->meanings, NOT_LOOKED_UP);
	return count > 0;
}

static int32_t
look_up(Reader *reader, int32_t word)
{
	const Names *words = &reader->chunks.words;
	Spelling spelling;

	host_check_interrupts();
	if (!lexicon_read(reader->lexicon, names_get(words, word),
					  names_length(words, word), &spelling))
		return NOT_COUNTED;
	if (spelling.length == 0)
		return (int32_t) make_token(OTHER_WORD, false);

	Bytes *name = &reader->lexicon->name;

	name_spelling(name, &spelling);
	return (int32_t) make_token(
		workspace_add_spelling(reader->workspace, name->data, name->length),
		reader->options->phrases && spelling.length <= MAX_JOINABLE_BYTES);
}

static void
end_sentence(Document *document, int32_t length)
{
	if (length == 0)
		return;
	document->sentence.length = length;
	document->tokens[0] &= ~(Token) 1;
	log_append(document->log, &document->sentence);
	document->sentence.starts_document = false;
}

/* Whether a word counts cannot be foreseen, so this does not branch on it. */
static void
log_batch(Reader *reader, Document *document)
{
	int32_t *meanings = reader->meanings.items;
	int32_t length = document->sentence.length;
	Gap gap = document->gap;

	for (int32_t i = 0; i < reader->batch.count; i++)
	{
		RawWord word = reader->batch.items[i];
		int32_t meaning = meanings[raw_number(word)];

		if (meaning == NOT_LOOKED_UP)
			meaning = meanings[raw_number(word)] = look_up(reader, raw_number(word));
		if (raw_gap(word) >= GAP_FULL_STOP || length == MAX_SENTENCE_TOKENS)
		{
			end_sentence(document, length);
			length = 0;
		}
		document->tokens[length] =
			(Token) meaning & ((gap | raw_gap(word)) == GAP_SPACE ? ~0U : ~1U);
		length += meaning >= 0;
		gap = (meaning >= 0) & meaning ? GAP_SPACE : GAP_PAUSE;
	}
	document->sentence.length = length;
	document->gap = gap;
}

void
read_document(Reader *reader, Summary *summary, const char *text, size_t length)
{
	Document document; /* too large to clear for each short row */
	bool has_more = true;

	document.log = summary_open_document(summary, reader->options->phrases);
	document.scanner = (Scanner){.next = text, text + length};
	document.gap = document.gap_after_batch = GAP_SENTENCE;
	document.sentence = (Sentence){document.tokens, 0, 1, true};

	Scope *caller = host_switch_scope(reader->workspace->scope);

	while (has_more)
	{
		has_more = fill_batch(reader, &document);
		log_batch(reader, &document);
	}
	end_sentence(&document, document.sentence.length);
	host_switch_scope(caller);
}
