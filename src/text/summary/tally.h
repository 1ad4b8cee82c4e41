/*
 * Exact sums over all rows of a sampled summary.
 *
 * They stay in their stored form, which is sorted.  So tallies merge as streams, and an
 * analysis can pass over the words that it has no use for.
 */
#ifndef CROWN_TEXT_TALLY_H
#define CROWN_TEXT_TALLY_H

#include "text/summary/spelling.h"
#include "text/summary/wire.h"

/* The mass of a row of weight 1, where any row has another weight.  Else it is 1. */
#define TALLY_MASS_SCALE 1000000

/* Of all words together. */
#define MAX_TALLY_MASS (INT64_C(1) << 62)

/* Over the rows that have a word. */
typedef struct RowSums
{
	int64_t rows;
	int64_t mass;
	int64_t words; /* with their rows' masses */
	Wide draws;    /* with the squares of those */
	Wide squares;  /* of each row's mass of words */
} RowSums;

/* Where the spellings of one key occur.  All but the first are masses. */
typedef struct Spread
{
	int64_t rows;
	int64_t sentences;
	int64_t documents;
	Wide squares;  /* of their mass in each row */
	Wide products; /* of that and the row's mass of words */
} Spread;

typedef struct TalliedSpelling
{
	int32_t start; /* in the entry's texts */
	int32_t length;
	int64_t count;
	int64_t mass;
	int64_t inner; /* see is_inner_capital() */
} TalliedSpelling;

/* The spellings that had one key in one language. */
typedef struct TallyEntry
{
	Bytes name; /* the tag, and then the key */
	Spread spread;
	LIST_OF(TalliedSpelling) spellings; /* in the order of their bytes */
	Bytes texts;
} TallyEntry;

/* All zeroes is an empty one.  Its entries are in the order of their names. */
typedef struct Tally
{
	bool is_weighted;
	RowSums sums;
	Bytes entries;
} Tally;

/* Set the tally, and leave the rest zero. */
typedef struct TallyWriter
{
	Tally *tally;
	Bytes last_name;
} TallyWriter;

typedef struct TallyCursor
{
	WireReader wire;
	bool is_weighted;
	int64_t total_mass;
	int64_t unread_mass;
	TallyEntry entry;
} TallyCursor;

extern void tally_entry_clear(TallyEntry *entry);
extern TalliedSpelling *tally_entry_add(TallyEntry *entry, const char *text,
										size_t length);

extern void tally_append(TallyWriter *writer, const TallyEntry *entry);

extern TallyCursor tally_open(const Tally *tally);

/* Returns false at the end.  It checks all but that the words are UTF-8. */
extern bool tally_read(TallyCursor *cursor);
extern void check_tally_entry(const TallyCursor *cursor);

/* What is read points into the wire's bytes. */
extern void write_tally(Bytes *bytes, const Tally *tally);
extern Tally read_tally(WireReader *wire);

static inline int64_t
tally_mass_scale(const Tally *tally)
{
	return tally->is_weighted ? TALLY_MASS_SCALE : 1;
}

static inline Spelling
tallied_spelling(const TallyEntry *entry, int32_t place)
{
	const TalliedSpelling *spelling = &entry->spellings.items[place];

	return (Spelling){entry->name.data, entry->texts.data + spelling->start,
					  (size_t) spelling->length, entry->name.data + TAG_LENGTH};
}

/* Most differ early, so a call of memcmp() would take longer. */
static inline int
compare_bytes(const char *a, size_t a_length, const char *b, size_t b_length)
{
	for (size_t i = 0; i < MIN(a_length, b_length); i++)
		if (a[i] != b[i])
			return (uint8_t) a[i] - (uint8_t) b[i];
	return (a_length > b_length) - (a_length < b_length);
}

#endif
