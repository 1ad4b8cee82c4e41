#include <string.h>
#include <zlib.h>

#include "text/counting_options.h"
#include "text/counts_format.h"

/* A double holds every count up to here exactly. */
#define MAX_COUNT (INT64_C(1) << 53)

typedef struct ReadTerm
{
	int32_t number; /* in the summary that it is added to */
	int64_t sentences;
} ReadTerm;

typedef struct CountsReader
{
	WireReader wire;
	Counts *counts;
	int64_t documents; /* of the summary that is being read */
	int64_t sentences;
	int32_t term_count;
	ReadTerm *terms;
} CountsReader;

static void
add_count(int64_t *sum, int64_t count)
{
	*sum += count;
	if (*sum > MAX_COUNT)
		host_fail(ERROR_LIMIT, "a summary cannot count beyond 2^53", NULL, NULL);
}

static WireReader
open_checked(const uint8_t *bytes, size_t length)
{
	size_t magic_length = strlen(COUNTS_MAGIC);
	uLong checksum = 0;

	if (length <= magic_length + COUNTS_CHECKSUM_BYTES ||
		memcmp(bytes, COUNTS_MAGIC, magic_length) != 0)
		wire_fail("It does not start as one does.");

	WireReader wire = {.next = bytes + magic_length,
					   bytes + length - COUNTS_CHECKSUM_BYTES};
	int64_t version = wire_read_number(&wire, 1, INT32_MAX);

	if (version > COUNTS_VERSION)
		host_fail(ERROR_UNSUPPORTED,
				  format_string("this crown cannot read version %d of crown_counts",
								(int) version),
				  NULL, "Install a newer crown.");
	for (int i = 0; i < COUNTS_CHECKSUM_BYTES; i++)
		checksum |= (uLong) wire.end[i] << 8 * i;
	if (checksum != crc32_z(0, bytes, length - COUNTS_CHECKSUM_BYTES))
		wire_fail("Its checksum does not match.");
	return wire;
}

static void
read_options(CountsReader *reader)
{
	if (reader->counts == NULL)
	{
		reader->counts = NEW(Counts);
		reader->counts->options = read_counting_options(&reader->wire);
		return;
	}

	Scope *scope = host_open_scope();
	WireReader wire = {.next = reader->wire.next, reader->wire.end};
	CountingOptions options = read_counting_options(&wire);
	const char *differing =
		find_differing_option(&reader->counts->options, &options, NULL);

	if (differing)
		host_fail(ERROR_INVALID_VALUE,
				  format_string("cannot merge summaries that differ in option \"%s\"",
								differing),
				  NULL, "Count the texts again under the same options.");
	reader->wire.next = wire.next;
	host_close_scope(scope);
}

static void
read_vocabulary(CountsReader *reader)
{
	for (int32_t unread = wire_read_count(&reader->wire); unread > 0; unread--)
	{
		const char *stem = wire_read_string(&reader->wire);

		names_add(&reader->counts->vocabulary, stem, strlen(stem));
		host_check_interrupts_at((size_t) unread);
	}
}

static void
read_term(CountsReader *reader, int32_t rank)
{
	Counts *counts = reader->counts;
	WireReader *wire = &reader->wire;
	const char *stem = wire_read_string(wire);

	if (rank > 0 &&
		strcmp(names_get(&counts->stems, reader->terms[rank - 1].number), stem) >= 0)
		wire_fail("Its terms are out of order.");

	int32_t term = counts_add_term(counts, stem);
	int64_t sentences = wire_read_number(wire, 1, reader->sentences);

	reader->terms[rank] = (ReadTerm){term, sentences};
	add_count(&counts->terms.items[term].sentences, sentences);
	add_count(&counts->terms.items[term].documents,
			  wire_read_number(wire, 1, MIN(sentences, reader->documents)));
	for (int32_t unread = wire_read_count(wire); unread > 0; unread--)
	{
		int32_t spelling = counts_add_spelling(counts, wire_read_string(wire), term);

		if (counts->spellings.items[spelling].term != term)
			host_fail(
				ERROR_INVALID_VALUE,
				format_string("cannot merge summaries that stem \"%s\" differently",
							  wire->string.data),
				NULL, "Count the texts again with the same dictionaries.");
		add_count(&counts->spellings.items[spelling].count,
				  wire_read_number(wire, 1, MAX_COUNT));
		host_check_interrupts();
	}
	host_check_interrupts();
}

static void
read_pairs_of(CountsReader *reader, int32_t rank)
{
	PairCounts *pairs = &reader->counts->pairs;
	ReadTerm first = reader->terms[rank];
	int32_t unread = (int32_t) wire_read_number(
		&reader->wire, 0,
		reader->counts->options.pairs ? reader->term_count - 1 - rank : 0);

	for (; unread > 0; unread--)
	{
		rank +=
			(int32_t) wire_read_number(&reader->wire, 1, reader->term_count - 1 - rank);

		ReadTerm second = reader->terms[rank];
		int64_t shared = wire_read_number(
			&reader->wire, 1, MIN(MIN(first.sentences, second.sentences), UINT32_MAX));

		pair_counts_add(pairs, first.number, second.number, (uint32_t) shared);
	}

	host_check_interrupts();
}

Counts *
merge_counts(Counts *counts, const char *bytes, size_t length)
{
	CountsReader reader = {.wire = open_checked((const uint8_t *) bytes, length),
						   counts};

	read_options(&reader);
	read_vocabulary(&reader);
	reader.documents = wire_read_number(&reader.wire, 0, MAX_COUNT);
	reader.sentences = wire_read_number(&reader.wire, 0, MAX_COUNT);
	add_count(&reader.counts->documents, reader.documents);
	add_count(&reader.counts->sentences, reader.sentences);
	reader.term_count = wire_read_count(&reader.wire);
	reader.terms = NEW_ARRAY(ReadTerm, reader.term_count);
	for (int32_t rank = 0; rank < reader.term_count; rank++)
		read_term(&reader, rank);
	if (reader.counts->options.pairs)
		pair_counts_reserve(&reader.counts->pairs, reader.counts->terms.count);
	for (int32_t rank = 0; rank < reader.term_count; rank++)
		read_pairs_of(&reader, rank);
	if (reader.wire.next != reader.wire.end)
		wire_fail("It goes on after its end.");

	/* One summary has no pair twice. */
	if (counts == NULL)
		reader.counts->pairs.settled_count = reader.counts->pairs.count;
	pair_counts_tidy(&reader.counts->pairs);

	/* An aggregate calls this for every row, in memory that lasts. */
	host_free(reader.terms);
	if (reader.wire.string.data)
		host_free(reader.wire.string.data);
	return reader.counts;
}
