#include "text/summary/sentence_log.h"

#include <string.h>

/* Smaller blocks are not worth a write, and larger ones leave the processor's cache. */
#define MIN_BLOCK_TOKENS 4096
#define MAX_BLOCK_TOKENS 65536

/* The lists count in 32 bits, however much memory is allowed. */
#define MAX_BUFFER_TOKENS (1 << 28)

static void
release_spill(void *object)
{
	for (SentenceLog *log = ((Spill *) object)->logs; log; log = log->next)
		log->spill = NULL;
}

Spill *
spill_create(void)
{
	Spill *spill = NEW(Spill);

	spill->scope = host_current_scope();
	*host_on_release(release_spill) = spill;
	return spill;
}

static void
forget_file(void *object)
{
	Spill *spill = object;

	spill->file_scope = NULL;
	spill->file = NULL;
	spill->file_bytes = 0;
	spill->free_blocks.count = 0;
}

static void
open_file(Spill *spill)
{
	Scope *caller = host_switch_scope(spill->scope);
	Scope *scope = host_open_scope();

	*host_on_release(forget_file) = spill;
	spill->file = host_open_file();
	spill->file_scope = scope;
	host_switch_scope(caller);
}

static void
drop_blocks(SentenceLog *log)
{
	Scope *caller = host_current_scope();

	if (log->blocks.count > 0 && --log->spill->spilled_logs == 0 &&
		log->spill->file_scope)
		host_close_scope(log->spill->file_scope);
	host_switch_scope(caller);
	log->blocks.count = 0;
}

static void
release_log(void *object)
{
	SentenceLog *log = object;

	if (log->spill == NULL)
		return;
	drop_blocks(log);
	log->spill->held_bytes -= (size_t) log->buffer.capacity * sizeof(Token);
	*(log->previous ? &log->previous->next : &log->spill->logs) = log->next;
	if (log->next)
		log->next->previous = log->previous;
}

SentenceLog *
log_create(Spill *spill)
{
	SentenceLog *log = NEW(SentenceLog);

	*host_on_release(release_log) = log;
	*log = (SentenceLog){.spill = spill, host_current_scope(), NULL, spill->logs};
	if (log->next)
		log->next->previous = log;
	spill->logs = log;
	return log;
}

void
log_clear(SentenceLog *log)
{
	Spill *spill = log->spill;
	Scope *caller = host_switch_scope(spill->scope);

	for (int32_t i = 0; i < log->blocks.count; i++)
		APPEND(spill->free_blocks, log->blocks.items[i]);
	host_switch_scope(caller);
	drop_blocks(log);
	log->buffer.count = 0;
	log->buffer_has_joints = log->has_weights = log->has_prints = false;
	log->length = 0;
}

static LogBlock
allot_block(Spill *spill, int32_t length)
{
	int64_t bytes = (int64_t) length * (int64_t) sizeof(Token);

	for (; spill->free_blocks.count > 0; spill->free_blocks.count--)
	{
		LogBlock *spare = &spill->free_blocks.items[spill->free_blocks.count - 1];

		if (spare->length < length)
			continue;
		*spare = (LogBlock){spare->offset + bytes, spare->length - length, 0, false};
		return (LogBlock){spare->offset - bytes, length, 0, false};
	}
	spill->file_bytes += bytes;
	return (LogBlock){spill->file_bytes - bytes, length, 0, false};
}

/* A block takes room for the whole buffer, so that another of its size fits there
 * later. */
static void
write_buffer(SentenceLog *log)
{
	Spill *spill = log->spill;

	if (spill->file_scope == NULL)
		open_file(spill);

	LogBlock block = allot_block(spill, log->buffer.capacity);

	block.used = log->buffer.count;
	block.has_joints = log->buffer_has_joints;
	APPEND(log->blocks, block);
	spill->spilled_logs += log->blocks.count == 1;
	host_write_file(spill->file, block.offset, log->buffer.items,
					(size_t) log->buffer.count * sizeof(Token));
	log->buffer.count = 0;
	log->buffer_has_joints = false;
}

static void
resize_buffer(SentenceLog *log, int32_t capacity)
{
	size_t bytes = (size_t) capacity * sizeof(Token);

	log->buffer.items =
		log->buffer.items ? host_realloc(log->buffer.items, bytes) : host_alloc(bytes);
	log->spill->held_bytes += bytes - (size_t) log->buffer.capacity * sizeof(Token);
	log->buffer.capacity = capacity;
}

/* Grows the buffer while the budget lasts, and else empties it into the file. */
static void
make_room(SentenceLog *log, int32_t length)
{
	Scope *caller = host_switch_scope(log->scope);
	int32_t capacity = log->buffer.capacity;
	int32_t limit = log->blocks.count > 0 ? MAX_BLOCK_TOKENS : MAX_BUFFER_TOKENS;
	bool is_affordable =
		log->spill->held_bytes + (size_t) capacity * sizeof(Token) <= host_work_bytes();

	if (capacity < MIN_BLOCK_TOKENS || (is_affordable && capacity < limit))
		resize_buffer(log, MAX(2 * capacity, capacity + length));
	else
	{
		write_buffer(log);
		if (capacity > 2 * MAX_BLOCK_TOKENS)
			resize_buffer(log, MAX_BLOCK_TOKENS);
	}
	host_switch_scope(caller);
}

void
log_append(SentenceLog *log, const Sentence *sentence)
{
	bool is_plain =
		sentence->weight == 1 && sentence->repeats < 1 << (32 - REPEATS_SHIFT);
	int32_t length = (is_plain ? 1 : 1 + WEIGHT_TOKENS) + sentence->length;
	Token all_bits = 0;

	if (log->buffer.capacity - log->buffer.count < length)
		make_room(log, length);

	Token *next = log->buffer.items + log->buffer.count;

	*next++ = (is_plain ? (Token) sentence->repeats << REPEATS_SHIFT : 0) |
			  (Token) sentence->print << PRINT_SHIFT |
			  (sentence->starts_document ? STARTS_DOCUMENT : 0) |
			  (Token) sentence->length;
	if (!is_plain)
	{
		next[0] = (Token) sentence->repeats;
		memcpy(next + 1, &sentence->weight, sizeof(double));
		next += WEIGHT_TOKENS;
		log->has_weights |= sentence->weight != 1;
	}
	for (int32_t i = 0, count = sentence->length; i < count; i++)
		all_bits |= next[i] = sentence->tokens[i];
	log->buffer_has_joints |= token_is_joined(all_bits);
	log->has_prints |= sentence->print != 0;
	log->buffer.count += length;
	log->length += length;
}

/* The buffer comes after the last block. */
bool
log_open_next_block(LogCursor *cursor)
{
	const SentenceLog *log = cursor->log;

	while (cursor->wants_joints && cursor->next_block < log->blocks.count &&
		   !log->blocks.items[cursor->next_block].has_joints)
		cursor->next_block++;

	int32_t number = cursor->next_block++;

	if (number < log->blocks.count)
	{
		LogBlock block = log->blocks.items[number];

		RESERVE(cursor->block, block.used);
		host_read_file(log->spill->file, block.offset, cursor->block.items,
					   (size_t) block.used * sizeof(Token));
		cursor->next = cursor->block.items;
		cursor->end = cursor->next + block.used;
		return true;
	}
	free_early(cursor->block.items);
	cursor->block.items = NULL;
	if (number > log->blocks.count || log->buffer.count == 0)
		return false;
	cursor->next = log->buffer.items;
	cursor->end = cursor->next + log->buffer.count;
	return true;
}
