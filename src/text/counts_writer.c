#include <string.h>
#include <zlib.h>

#include "base/sort.h"
#include "text/counting_options.h"
#include "text/counts_format.h"

/* Pairs of ranks, in rows by one of the two. */
typedef struct RankedPairs
{
	int32_t *ends;
	PairCount *entries;
} RankedPairs;

typedef struct SpellingOrder
{
	const Counts *counts;
	const int32_t *ranks;
} SpellingOrder;

static bool
name_precedes(int32_t a, int32_t b, const void *names)
{
	return strcmp(names_get(names, a), names_get(names, b)) < 0;
}

static bool
spelling_precedes(int32_t a, int32_t b, const void *context)
{
	const SpellingOrder *order = context;
	int32_t a_rank = order->ranks[order->counts->spellings.items[a].term];
	int32_t b_rank = order->ranks[order->counts->spellings.items[b].term];

	return a_rank != b_rank ? a_rank < b_rank
							: name_precedes(a, b, &order->counts->texts);
}

static int32_t *
sorted_names(const Names *names)
{
	int32_t *order = ascending_indexes(names_count(names));

	sort_indexes(order, names_count(names), name_precedes, names);
	return order;
}

static void
write_terms(Bytes *bytes, const Counts *counts, const int32_t *order,
			const int32_t *ranks)
{
	const Spelling *spellings = counts->spellings.items;
	int32_t *by_term = ascending_indexes(counts->spellings.count);

	sort_indexes(by_term, counts->spellings.count, spelling_precedes,
				 &(SpellingOrder){counts, ranks});
	wire_write_number(bytes, counts->terms.count);
	for (int32_t rank = 0, first = 0, end = 0; rank < counts->terms.count;
		 rank++, first = end)
	{
		while (end < counts->spellings.count &&
			   spellings[by_term[end]].term == order[rank])
			end++;
		wire_write_string(bytes, names_get(&counts->stems, order[rank]));
		wire_write_number(bytes, counts->terms.items[order[rank]].sentences);
		wire_write_number(bytes, counts->terms.items[order[rank]].documents);
		wire_write_number(bytes, end - first);
		for (int32_t i = first; i < end; i++)
		{
			wire_write_string(bytes, names_get(&counts->texts, by_term[i]));
			wire_write_number(bytes, spellings[by_term[i]].count);
		}
		host_check_interrupts_at((size_t) rank);
	}
}

/* Turns the rows' sizes into their starts, which become their ends as they are filled.
 */
static void
open_rows(RankedPairs *rows, int32_t row_count)
{
	for (int32_t rank = 0, start = 0; rank < row_count; rank++)
	{
		int32_t size = rows->ends[rank];

		rows->ends[rank] = start;
		start += size;
	}
}

/* Two counting sorts: by the higher rank, and then by the lower. */
static RankedPairs
sort_pairs(const PairCounts *pairs, const int32_t *ranks, int32_t term_count)
{
	RankedPairs by_higher = {NEW_ARRAY(int32_t, term_count),
							 NEW_ARRAY(PairCount, pairs->count)};
	RankedPairs by_lower = {NEW_ARRAY(int32_t, term_count),
							NEW_ARRAY(PairCount, pairs->count)};

	for (int32_t term = 0; term < pairs->rows.count; term++)
	{
		for (int32_t i = 0; i < pairs->rows.items[term].count; i++)
		{
			int32_t other = ranks[pairs->rows.items[term].items[i].term];

			by_higher.ends[MAX(ranks[term], other)]++;
			by_lower.ends[MIN(ranks[term], other)]++;
		}
		host_check_interrupts();
	}
	open_rows(&by_higher, term_count);
	open_rows(&by_lower, term_count);
	for (int32_t term = 0; term < pairs->rows.count; term++)
	{
		for (int32_t i = 0; i < pairs->rows.items[term].count; i++)
		{
			PairCount pair = pairs->rows.items[term].items[i];

			by_higher.entries[by_higher.ends[MAX(ranks[term], ranks[pair.term])]++] =
				(PairCount){MIN(ranks[term], ranks[pair.term]), pair.sentences};
		}
		host_check_interrupts();
	}
	for (int32_t rank = 0, i = 0; rank < term_count; rank++)
	{
		for (; i < by_higher.ends[rank]; i++)
			by_lower.entries[by_lower.ends[by_higher.entries[i].term]++] =
				(PairCount){rank, by_higher.entries[i].sentences};
		host_check_interrupts();
	}
	host_free(by_higher.entries);
	return by_lower;
}

static void
write_pairs(Bytes *bytes, const Counts *counts, const int32_t *ranks)
{
	RankedPairs rows = sort_pairs(&counts->pairs, ranks, counts->terms.count);

	for (int32_t rank = 0, i = 0; rank < counts->terms.count; rank++)
	{
		wire_write_number(bytes, rows.ends[rank] - i);
		for (int32_t previous = rank; i < rows.ends[rank];
			 previous = rows.entries[i++].term)
		{
			wire_write_number(bytes, rows.entries[i].term - previous);
			wire_write_number(bytes, rows.entries[i].sentences);
		}
		host_check_interrupts();
	}
}

void
append_checksum(Bytes *bytes)
{
	uLong checksum = crc32_z(0, (const Bytef *) bytes->data, bytes->length);

	for (int i = 0; i < COUNTS_CHECKSUM_BYTES; i++)
		bytes_append(bytes, &(uint8_t){(uint8_t) (checksum >> 8 * i)}, 1);
}

Bytes
encode_counts(const Counts *counts)
{
	const int32_t *order = sorted_names(&counts->stems);
	const int32_t *vocabulary = sorted_names(&counts->vocabulary);
	int32_t *ranks = NEW_ARRAY(int32_t, counts->terms.count);
	Bytes bytes = {0};

	for (int32_t rank = 0; rank < counts->terms.count; rank++)
		ranks[order[rank]] = rank;
	bytes_append_string(&bytes, COUNTS_MAGIC);
	wire_write_number(&bytes, COUNTS_VERSION);
	write_counting_options(&bytes, &counts->options);
	wire_write_number(&bytes, names_count(&counts->vocabulary));
	for (int32_t i = 0; i < names_count(&counts->vocabulary); i++)
		wire_write_string(&bytes, names_get(&counts->vocabulary, vocabulary[i]));
	wire_write_number(&bytes, counts->documents);
	wire_write_number(&bytes, counts->sentences);
	write_terms(&bytes, counts, order, ranks);
	write_pairs(&bytes, counts, ranks);
	append_checksum(&bytes);
	return bytes;
}
