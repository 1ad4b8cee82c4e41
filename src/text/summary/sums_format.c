#include "text/summary/sums_format.h"

#include "base/sort.h"

typedef struct ReadGroup
{
	int32_t number; /* in the sums that it is added to */
	int64_t sentences;
} ReadGroup;

typedef struct SumsReader
{
	WireReader *wire;
	Sums *sums;
	int32_t version;
	int64_t documents; /* of the summary that is being read */
	int64_t sentences;
	int32_t group_count;
	ReadGroup *groups;
} SumsReader;

static void
write_groups(Bytes *bytes, const Sums *sums, const int32_t *order, const int32_t *ranks)
{
	int32_t *members = names_order(&sums->spellings);
	int32_t *member_ranks = NEW_ARRAY(int32_t, sums->members.count);

	for (int32_t i = 0; i < sums->members.count; i++)
		member_ranks[i] = ranks[sums->members.items[i].group];

	const int32_t *ends = sort_into_buckets(members, sums->members.count, member_ranks,
											sums->groups.count);

	wire_write_number(bytes, sums->groups.count);
	for (int32_t rank = 0, i = 0; rank < sums->groups.count; rank++)
	{
		wire_write_string(bytes, names_get(&sums->keys, order[rank]));
		wire_write_number(bytes, sums->groups.items[order[rank]].sentences);
		wire_write_number(bytes, sums->groups.items[order[rank]].documents);
		wire_write_number(bytes, ends[rank] - i);
		for (; i < ends[rank]; i++)
		{
			Spelling spelling = sums_spelling(sums, members[i]);

			wire_write_bytes(bytes, spelling.tag, TAG_LENGTH + spelling.length);
			wire_write_number(bytes, sums->members.items[members[i]].count);
		}
		host_check_interrupts_at((size_t) rank);
	}
}

static void
write_pairs(Bytes *bytes, const Sums *sums, const int32_t *order, const int32_t *ranks)
{
	int32_t count = 0;
	int32_t *lower = NEW_ARRAY(int32_t, sums->pairs.count);
	int32_t *higher = NEW_ARRAY(int32_t, sums->pairs.count);

	for (size_t i = 0; i < sums->pairs.slot_count; i++)
	{
		uint64_t key = sums->pairs.slots[i].key;

		host_check_interrupts_at(i);
		if (key == 0)
			continue;
		lower[count] = MIN(ranks[pair_first(key)], ranks[pair_second(key)]);
		higher[count++] = MAX(ranks[pair_first(key)], ranks[pair_second(key)]);
	}

	int32_t *pairs = ascending_indexes(count);

	sort_into_buckets(pairs, count, higher, sums->groups.count);

	const int32_t *ends = sort_into_buckets(pairs, count, lower, sums->groups.count);

	for (int32_t rank = 0, i = 0; rank < sums->groups.count; rank++)
	{
		wire_write_number(bytes, ends[rank] - i);
		for (int32_t previous = rank; i < ends[rank]; previous = higher[pairs[i++]])
		{
			int32_t a = order[rank];
			int32_t b = order[higher[pairs[i]]];

			wire_write_number(bytes, higher[pairs[i]] - previous);
			wire_write_number(bytes,
							  pair_find(&sums->pairs, pair_key(MIN(a, b), MAX(a, b))));
		}
		host_check_interrupts();
	}
}

void
write_sums(Bytes *bytes, const Sums *sums)
{
	const int32_t *order = names_order(&sums->keys);
	int32_t *ranks = NEW_ARRAY(int32_t, sums->groups.count);

	for (int32_t rank = 0; rank < sums->groups.count; rank++)
		ranks[order[rank]] = rank;
	wire_write_number(bytes, sums->sentences);
	write_groups(bytes, sums, order, ranks);
	write_pairs(bytes, sums, order, ranks);
}

static Spelling
read_spelling(SumsReader *reader)
{
	const char *name = wire_read_string(reader->wire);
	size_t length = reader->wire->string.length;

	if (strchr(name, KEY_MARK))
		wire_fail(reader->wire->type, "A word has a control character.");
	if (reader->version == 1)
		return (Spelling){TAG_OF_OPTIONS, name, length, NULL};
	wire_check_spelling(reader->wire, name, length);
	return spelling_of_name(name, length);
}

static void
read_group(SumsReader *reader, int32_t rank)
{
	Sums *sums = reader->sums;
	WireReader *wire = reader->wire;
	const char *key = wire_read_string(wire);

	if (rank > 0 &&
		strcmp(names_get(&sums->keys, reader->groups[rank - 1].number), key) >= 0)
		wire_fail(reader->wire->type, "Its terms are out of order.");

	int32_t group = sums_add_group(sums, key);
	int64_t sentences = wire_read_number(wire, 1, reader->sentences);

	reader->groups[rank] = (ReadGroup){group, sentences};
	add_count(&sums->groups.items[group].sentences, sentences);
	add_count(&sums->groups.items[group].documents,
			  wire_read_number(wire, 1, MIN(sentences, reader->documents)));
	for (int32_t unread = wire_read_count(wire); unread > 0; unread--)
	{
		int32_t member = sums_add_member(sums, read_spelling(reader), group);
		int64_t count = wire_read_number(wire, 1, MAX_COUNT);

		add_count(&sums->words, count);
		sums->members.items[member].count += count;
		host_check_interrupts();
	}
	host_check_interrupts();
}

static void
read_pairs_of(SumsReader *reader, int32_t rank, bool has_pairs)
{
	ReadGroup first = reader->groups[rank];
	int32_t last = reader->group_count - 1;

	for (int64_t unread =
			 wire_read_number(reader->wire, 0, has_pairs ? last - rank : 0);
		 unread > 0; unread--)
	{
		rank += (int32_t) wire_read_number(reader->wire, 1, last - rank);

		ReadGroup second = reader->groups[rank];

		sums_add_pair(
			reader->sums, first.number, second.number,
			wire_read_number(reader->wire, 1, MIN(first.sentences, second.sentences)));
	}
	host_check_interrupts();
}

void
read_sums(WireReader *wire, Summary *summary, int32_t version, int64_t documents)
{
	SumsReader reader = {.wire = wire, &summary->sums, version, documents};

	reader.sentences = wire_read_number(wire, 0, MAX_COUNT);
	reader.group_count = wire_read_count(wire);
	reader.groups = NEW_ARRAY(ReadGroup, reader.group_count);
	add_count(&summary->sums.sentences, reader.sentences);

	/* The reader's string must not start its life in the summary's memory. */
	bytes_reserve(&wire->string, 0);

	Scope *caller = host_switch_scope(summary->scope);

	for (int32_t rank = 0; rank < reader.group_count; rank++)
		read_group(&reader, rank);
	for (int32_t rank = 0; rank < reader.group_count; rank++)
		read_pairs_of(&reader, rank, summary->options->pairs);
	host_switch_scope(caller);
}
