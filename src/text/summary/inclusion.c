#include "text/summary/inclusion.h"

#include "base/random.h"

typedef struct RowCursor
{
	LogCursor log;
	Sentence next; /* the first of the next row */
	bool has_next;
} RowCursor;

static RowCursor
open_rows(const Summary *summary)
{
	RowCursor cursor = {.log = {.log = summary->log}};

	cursor.has_next = log_read(&cursor.log, &cursor.next);
	return cursor;
}

/* Returns a key for a PairTable, and writes how often the row is repeated. */
static uint64_t
hash_next_row(RowCursor *cursor, int32_t *repeats)
{
	Random hash;

	memcpy(&hash.state, &cursor->next.weight, sizeof(hash.state));
	*repeats = cursor->next.repeats;
	do
	{
		for (int32_t i = 0; i < cursor->next.length; i++)
			hash.state = random_bits(&hash) ^ cursor->next.tokens[i];
		hash.state = random_bits(&hash);
		cursor->has_next = log_read(&cursor->log, &cursor->next);
	} while (cursor->has_next && !cursor->next.starts_document);
	return hash.state | 1;
}

bool
has_rows_of(const Summary *whole, const Summary *part)
{
	Scope *scope = host_open_scope();
	PairTable unmatched = {0};
	int64_t missing = 0;
	int32_t repeats;

	for (RowCursor rows = open_rows(part); rows.has_next; missing += repeats)
	{
		uint64_t key = hash_next_row(&rows, &repeats);

		pair_table_reserve(&unmatched, 1);
		*pair_count(&unmatched, key) += repeats;
	}
	for (RowCursor rows = open_rows(whole); rows.has_next && missing > 0;)
	{
		uint64_t key = hash_next_row(&rows, &repeats);
		int64_t matched = MIN(pair_find(&unmatched, key), repeats);

		if (matched > 0)
			*pair_count(&unmatched, key) -= matched;
		missing -= matched;
	}
	host_close_scope(scope);
	return missing == 0;
}
