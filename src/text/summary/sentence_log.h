/*
 * The sentences of a corpus as lists of numbers, in memory or in a temporary file.
 *
 * Pairs of words grow faster than the text, but its sentences do not.  So a summary
 * keeps these, and only the pairs among a cloud's few words are ever counted.
 */
#ifndef CROWN_TEXT_SENTENCE_LOG_H
#define CROWN_TEXT_SENTENCE_LOG_H

#include "base/memory.h"

/* A longer sentence is cut. */
#define MAX_SENTENCE_TOKENS 1200

/* The most equal documents that one entry stands for. */
#define MAX_REPEATS ((1 << 20) - 1)

/* A sentence of so many words as written can be told from all others. */
#define MIN_DISTINCT_SENTENCE 5
#define PRINT_BITS 12

/*
 * A sentence's header has its length, then this bit, its print and the repeats.  If
 * those are 0, the repeats and the weight follow in tokens of their own.
 */
#define STARTS_DOCUMENT (1U << 11)
#define PRINT_SHIFT 12
#define REPEATS_SHIFT (PRINT_SHIFT + PRINT_BITS)
#define WEIGHT_TOKENS 3

/* A spelling's number, then a bit for whether a phrase may join it to the one before.
 */
typedef uint32_t Token;

typedef struct Sentence
{
	const Token *tokens;
	int32_t length;  /* at least 1 */
	int32_t repeats; /* of its document */
	bool starts_document;

	/*
	 * Not 0 if it had MIN_DISTINCT_SENTENCE words, but fewer of them count.  Then it is
	 * a hash of them all.
	 */
	uint16_t print;
	double weight; /* of its document; positive */
} Sentence;

typedef struct LogBlock
{
	int64_t offset;
	int32_t length; /* in tokens */
	int32_t used;
	bool has_joints;
} LogBlock;

/* What the logs of one statement share: one budget of memory, and one file. */
typedef struct Spill
{
	Scope *scope;
	size_t held_bytes;
	struct SentenceLog *logs; /* a doubly linked list of all that exist */
	int32_t spilled_logs;
	Scope *file_scope; /* NULL while no log needs the file */
	TemporaryFile *file;
	int64_t file_bytes;
	LIST_OF(LogBlock) free_blocks; /* of logs that were cleared */
} Spill;

/*
 * Each sentence is a header and its tokens, and lies whole in one block or in the
 * buffer, which holds the latest.
 */
typedef struct SentenceLog
{
	Spill *spill; /* NULL if that was released first */
	Scope *scope;
	struct SentenceLog *previous;
	struct SentenceLog *next;
	LIST_OF(LogBlock) blocks;
	LIST_OF(Token) buffer;
	bool buffer_has_joints;
	bool has_weights; /* other than 1 */
	bool has_prints;
	int64_t length; /* in tokens, with the headers */
} SentenceLog;

/* Set the log and perhaps the flag, and leave the rest zero. */
typedef struct LogCursor
{
	const SentenceLog *log;
	bool wants_joints; /* then blocks with no joined token are skipped */
	int32_t next_block;
	const Token *next;
	const Token *end;
	uint32_t turn;
	LIST_OF(Token) block;
} LogCursor;

/* Both belong to the current scope. */
extern Spill *spill_create(void);
extern SentenceLog *log_create(Spill *spill);

extern void log_append(SentenceLog *log, const Sentence *sentence);
extern void log_clear(SentenceLog *log);

/* For log_read().  Returns false at the end. */
extern bool log_open_next_block(LogCursor *cursor);

/* The tokens are valid until the next call. */
static inline bool
log_read(LogCursor *cursor, Sentence *sentence)
{
	if (cursor->next == cursor->end && !log_open_next_block(cursor))
		return false;
	if (++cursor->turn % 64 == 0)
		host_check_interrupts();

	Token header = *cursor->next;

	*sentence = (Sentence){cursor->next + 1,
						   (int32_t) (header % STARTS_DOCUMENT),
						   (int32_t) (header >> REPEATS_SHIFT),
						   (header & STARTS_DOCUMENT) != 0,
						   (header >> PRINT_SHIFT) % (1 << PRINT_BITS),
						   1};
	if (sentence->repeats == 0)
	{
		sentence->repeats = (int32_t) sentence->tokens[0];
		memcpy(&sentence->weight, sentence->tokens + 1, sizeof(double));
		sentence->tokens += WEIGHT_TOKENS;
	}
	cursor->next = sentence->tokens + sentence->length;
	return true;
}

static inline Token
make_token(int32_t spelling, bool is_joined)
{
	return (Token) spelling << 1 | is_joined;
}

static inline int32_t
token_spelling(Token token)
{
	return (int32_t) (token >> 1);
}

static inline bool
token_is_joined(Token token)
{
	return token & 1;
}

/*
 * How many of a sentence's remaining words count as together.  A long sentence is cut
 * into windows, so that a text with no punctuation takes linear time, and its profits
 * still tell near words from far ones.
 */
#define MAX_WINDOW_WORDS 40

static inline int32_t
window_length(int32_t remaining)
{
	return remaining <= MAX_WINDOW_WORDS ? remaining : 12;
}

#endif
