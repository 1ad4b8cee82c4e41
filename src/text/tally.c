#include "text/tally.h"

#include <string.h>
#include <unicode/utf8.h>

#include "base/limits.h"
#include "text/chunk_cache.h"
#include "text/pair_table.h"

/*
 * A sentence with more words that count is cut into windows.  So a text with no
 * punctuation takes linear time, and its profits still tell near words from far ones.
 */
#define MAX_SENTENCE_WORDS 40
#define WINDOW_WORDS 12

#define RUN_LENGTH 64
#define NO_TERM (-1)

/* The sentence and the document in which a term was last counted, from 1. */
typedef struct TermMarks
{
	int64_t sentence;
	int64_t document;
	bool is_paired;
} TermMarks;

typedef struct SentenceWord
{
	int32_t term;
	int32_t phrase; /* that it ends, or NO_TERM */
} SentenceWord;

struct Tally
{
	Counts counts;
	ChunkCache chunks;
	LIST_OF(TermMarks) marks;
	PairTable phrases; /* from two spellings to that of their phrase, plus 1 */
	Bytes scratch;
	LIST_OF(Token) tokens; /* of the current run of chunks */
	int32_t word_count;
	SentenceWord words[MAX_SENTENCE_WORDS];
};

static bool
starts_unspaced(const char *text)
{
	return is_unspaced_script(first_character(text));
}

/* ICU may cut such a word otherwise than it did in its sentence, so all ways are
 * admitted. */
static void
admit_unspaced(Tally *tally, const char *word)
{
	size_t length = strlen(word);

	names_add(&tally->counts.vocabulary, word, length);
	for (int cut = 1; (size_t) cut < length && length < MAX_WORD_CHARACTERS &&
					  tally->counts.options.phrases;
		 cut++)
		if (!U8_IS_TRAIL(word[cut]))
			names_add(&tally->counts.vocabulary,
					  format_string("%.*s%c%s", cut, word, PHRASE_JOINT, word + cut),
					  length + 1);
}

static void
read_vocabulary(Tally *tally)
{
	const StringList *words = &tally->counts.options.vocabulary;

	for (int32_t i = 0; i < words->count; i++)
	{
		StringList stems = stems_of(tally->chunks.lexicon, words->items[i]);

		if (starts_unspaced(words->items[i]))
			admit_unspaced(tally, words->items[i]);
		if (stems.count == 2 && tally->counts.options.phrases)
		{
			stems.items[0] =
				format_string("%s%c%s", stems.items[0], PHRASE_JOINT, stems.items[1]);
			stems.count = 1;
		}
		for (int32_t j = 0; j < stems.count; j++)
			names_add(&tally->counts.vocabulary, stems.items[j],
					  strlen(stems.items[j]));
	}
}

Tally *
tally_create(const CountingOptions *options)
{
	Tally *tally = NEW(Tally);

	tally->counts.options = *options;
	chunk_cache_init(&tally->chunks, &tally->counts,
					 lexicon_create(&tally->counts.options));
	read_vocabulary(tally);
	return tally;
}

Counts *
tally_counts(Tally *tally)
{
	return &tally->counts;
}

/* Returns whether the term is new to the sentence, and has its pairs counted. */
static inline bool
count_term(Tally *tally, int32_t term)
{
	Counts *counts = &tally->counts;
	TermMarks *marks = &tally->marks.items[term];

	if (marks->sentence == counts->sentences)
		return false;
	counts->terms.items[term].sentences++;
	counts->terms.items[term].documents += marks->document != counts->documents;
	marks->sentence = counts->sentences;
	marks->document = counts->documents;
	return marks->is_paired;
}

/* Counts the first words that were read as a sentence. */
static void
end_sentence(Tally *tally, int32_t word_count)
{
	Counts *counts = &tally->counts;
	int32_t terms[2 * MAX_SENTENCE_WORDS];
	int32_t term_count = 0;

	if (word_count == 0)
		return;
	while (tally->marks.count < counts->terms.count)
		APPEND(tally->marks,
			   (TermMarks){.is_paired = counts->options.pairs &&
										counts_admit_stem(
											counts, names_get(&counts->stems,
															  tally->marks.count))});
	if (counts->options.pairs && counts->pairs.rows.count < counts->terms.count)
		pair_counts_reserve(&counts->pairs, counts->terms.count);
	counts->sentences++;
	for (int32_t i = 0; i < word_count; i++)
	{
		SentenceWord word = tally->words[i];

		if (word.term != NO_TERM && count_term(tally, word.term))
			terms[term_count++] = word.term;
		if (word.phrase != NO_TERM && count_term(tally, word.phrase))
			terms[term_count++] = word.phrase;
	}
	if (term_count > 1)
		pair_counts_add_sentence(&counts->pairs, terms, term_count);
	tally->word_count -= word_count;
	memmove(tally->words, tally->words + word_count,
			(size_t) tally->word_count * sizeof(SentenceWord));
}

static const char *
join(Tally *tally, const Names *names, int32_t first, const char *joint, int32_t second)
{
	tally->scratch.length = 0;
	bytes_append_string(&tally->scratch, names_get(names, first));
	bytes_append_string(&tally->scratch, joint);
	bytes_append_string(&tally->scratch, names_get(names, second));
	return tally->scratch.data;
}

static int32_t
add_phrase(Tally *tally, int32_t first, int32_t second)
{
	Counts *counts = &tally->counts;
	const char stem_joint[] = {PHRASE_JOINT, '\0'};
	bool is_unspaced = starts_unspaced(names_get(&counts->texts, first)) &&
					   starts_unspaced(names_get(&counts->texts, second));
	int32_t term = counts_add_term(
		counts, join(tally, &counts->stems, counts->spellings.items[first].term,
					 stem_joint, counts->spellings.items[second].term));

	/* Even an unspaced phrase needs a joint here, to differ from a word so spelled. */
	return counts_add_spelling(
		counts,
		join(tally, &counts->texts, first, is_unspaced ? stem_joint : " ", second),
		term);
}

/* Counts the phrase of two spellings that stand side by side, and returns its term. */
static int32_t
count_phrase(Tally *tally, int32_t first, int32_t second)
{
	Counts *counts = &tally->counts;

	if (counts->spellings.items[first].term == counts->spellings.items[second].term ||
		names_length(&counts->texts, first) + names_length(&counts->texts, second) >=
			MAX_WORD_CHARACTERS)
		return NO_TERM;
	pair_table_reserve(&tally->phrases, 1);

	int64_t *known = pair_count(&tally->phrases, pair_key(first, second));

	if (*known == 0)
		*known = add_phrase(tally, first, second) + 1;
	counts->spellings.items[*known - 1].count++;
	return counts->spellings.items[*known - 1].term;
}

static inline void
count_word(Tally *tally, Token token, int32_t previous)
{
	Counts *counts = &tally->counts;
	SentenceWord word = {NO_TERM, NO_TERM};

	if (token.gap_before >= GAP_FULL_STOP)
		end_sentence(tally, tally->word_count);
	else if (tally->word_count == MAX_SENTENCE_WORDS)
		end_sentence(tally, WINDOW_WORDS);
	if (token.spelling != NO_NAME)
	{
		word.term = counts->spellings.items[token.spelling].term;
		counts->spellings.items[token.spelling].count++;
	}
	if (counts->options.phrases && token.gap_before == GAP_SPACE)
		word.phrase = count_phrase(tally, previous, token.spelling);
	tally->words[tally->word_count++] = word;
}

/*
 * Scans some chunks, and asks the processor for their shortcuts ahead of need.  A run
 * ends at a chunk whose bytes the scanner will reuse.
 */
static int32_t
scan_run(Scanner *scanner, const ChunkCache *cache, Chunk *chunks)
{
	int32_t count = 0;

	while (count < RUN_LENGTH && scan_chunk(scanner, &chunks[count]))
	{
		__builtin_prefetch(find_shortcut(cache, &chunks[count]));
		if (chunks[count++].bytes == scanner->joined)
			break;
	}
	return count;
}

/* Appends the chunks' tokens, with the gaps since the tokens before them. */
static Gap
read_tokens(Tally *tally, const Chunk *chunks, int32_t count, Gap gap)
{
	for (const Chunk *chunk = chunks; chunk < chunks + count; chunk++)
	{
		ParsedChunk parsed = *parse_chunk(&tally->chunks, chunk);

		if (chunk->starts_paragraph)
			gap = GAP_SENTENCE;
		else if (gap == GAP_FULL_STOP)
			gap = parsed.starts_in_lower_case ? GAP_PAUSE : GAP_SENTENCE;

		/* Whether a chunk is a stop word cannot be foreseen, so this does not branch on
		 * it. */
		int32_t has_token = parsed.token_count > 0;

		APPEND(tally->tokens, (Token){parsed.first_token.spelling,
									  MAX(gap, parsed.first_token.gap_before)});
		tally->tokens.count += has_token - 1;
		for (int32_t i = 1; i < parsed.token_count; i++)
			APPEND(tally->tokens,
				   tally->chunks.tokens.items[parsed.later_tokens + i - 1]);
		gap = (Gap) MAX((int32_t) gap & (has_token - 1), (int32_t) parsed.gap_after);
	}
	return gap;
}

void
tally_document(Tally *tally, const char *text, size_t length)
{
	Scanner scanner = {.next = text, text + length};
	Gap gap = GAP_SENTENCE; /* since the last word that counted */
	int32_t previous = 0;
	Chunk chunks[RUN_LENGTH];

	tally->counts.documents++;
	for (int32_t count; (count = scan_run(&scanner, &tally->chunks, chunks)) > 0;)
	{
		tally->tokens.count = 0;
		gap = read_tokens(tally, chunks, count, gap);
		for (int32_t i = 0; i < tally->tokens.count; i++)
		{
			count_word(tally, tally->tokens.items[i], previous);
			previous = tally->tokens.items[i].spelling;
		}
		host_check_interrupts();
	}
	end_sentence(tally, tally->word_count);
}
