#include "base/names.h"

#include <string.h>

#include "base/sort.h"

/* A smaller set stays in the processor's cache. */
#define MIN_PREFETCHED_SLOTS 16384

#define USUAL_NAME_BYTES 12

/* Of a name, in a key for sorting. */
#define KEY_BYTES ((size_t) 7)

static inline uint64_t
load_bytes(const char *bytes, size_t length)
{
	uint64_t loaded = 0;

	memcpy(&loaded, bytes, length);
	return loaded;
}

static inline uint64_t
mix(uint64_t hash, uint64_t bytes)
{
	hash = (hash ^ bytes) * UINT64_C(0x9E3779B97F4A7C15);
	return hash ^ (hash >> 32);
}

/* Overlapping loads of fixed size cover the tail without a loop over its bytes. */
uint32_t
hash_name(const char *name, size_t length)
{
	uint64_t hash = length;

	if (length >= 8)
	{
		for (size_t i = 0; i + 8 < length; i += 8)
			hash = mix(hash, load_bytes(name + i, 8));
		hash = mix(hash, load_bytes(name + length - 8, 8));
	}
	else if (length >= 4)
		hash = mix(hash, load_bytes(name, 4) << 32 ^ load_bytes(name + length - 4, 4));
	else if (length > 0)
		hash = mix(hash, load_bytes(name, 1) << 24 ^
							 load_bytes(name + length / 2, 1) << 16 ^
							 load_bytes(name + length - 1, 1) << 8);
	return (uint32_t) mix(hash, 0);
}

/* As hash_name(), it takes short names in two loads. */
static inline bool
are_same_bytes(const char *a, const char *b, size_t length)
{
	if (length < 4 || length > 16)
		return memcmp(a, b, length) == 0;
	if (length >= 8)
		return ((load_bytes(a, 8) ^ load_bytes(b, 8)) |
				(load_bytes(a + length - 8, 8) ^ load_bytes(b + length - 8, 8))) == 0;
	return ((load_bytes(a, 4) ^ load_bytes(b, 4)) |
			(load_bytes(a + length - 4, 4) ^ load_bytes(b + length - 4, 4))) == 0;
}

/* The slot that holds the name, or the free one where it belongs. */
static inline NameSlot *
find_slot(const Names *names, const char *name, size_t length, uint32_t hash)
{
	for (uint32_t i = hash;; i++)
	{
		NameSlot *slot = &names->slots[i & (names->slot_count - 1)];

		if (slot->start == 0 ||
			(slot->hash == hash && name_header(names, slot->start).length == length &&
			 are_same_bytes(names->bytes.data + slot->start, name, length)))
			return slot;
	}
}

/*
 * In place, since fresh memory is slow.  The names move in the order in which a search
 * meets them, so none comes to lie behind one that has yet to move.
 */
static void
grow_slots(Names *names, uint32_t count)
{
	uint32_t old_count = names->slot_count;
	size_t size = count * sizeof(NameSlot);
	NameSlot *slots =
		old_count > 0 ? host_realloc(names->slots, size) : host_alloc(size);
	uint32_t first_free = 0;

	names->slots = slots;
	for (uint32_t i = old_count; i < count; i++)
	{
		slots[i] = (NameSlot){0};
		host_check_interrupts_at(i);
	}
	names->slot_count = count;
	while (slots[first_free].start != 0)
		first_free++;
	for (uint32_t i = 1; i < old_count; i++)
	{
		NameSlot *old = &slots[(first_free + i) & (old_count - 1)];
		NameSlot moved = *old;
		uint32_t place = moved.hash;

		host_check_interrupts_at(i);
		if (moved.start == 0)
			continue;
		old->start = 0;
		while (slots[place & (count - 1)].start != 0)
			place++;
		slots[place & (count - 1)] = moved;
	}
}

int32_t
names_find(const Names *names, const char *name, size_t length)
{
	if (names->slot_count == 0)
		return NO_NAME;

	uint32_t start = find_slot(names, name, length, hash_name(name, length))->start;

	return start == 0 ? NO_NAME : name_header(names, start).number;
}

static void
reserve_slots(Names *names, int32_t count)
{
	uint32_t slot_count = MAX(64, names->slot_count);

	while ((uint32_t) count > slot_count / 4 * 3)
		slot_count *= 2;
	if (slot_count > names->slot_count)
		grow_slots(names, slot_count);
}

void
names_reserve(Names *names, int32_t count)
{
	reserve_slots(names, count);
	RESERVE(names->starts, count - names_count(names));
	bytes_reserve(&names->bytes,
				  (size_t) count * (sizeof(NameHeader) + USUAL_NAME_BYTES));
}

static inline int32_t
add_hashed(Names *names, const char *name, size_t length, uint32_t hash)
{
	if ((uint32_t) names_count(names) >= names->slot_count / 4 * 3)
		reserve_slots(names, names_count(names) + 1);

	NameSlot *slot = find_slot(names, name, length, hash);

	if (slot->start != 0)
		return name_header(names, slot->start).number;

	NameHeader header = {names_count(names), (uint32_t) length};
	size_t start = names->bytes.length + sizeof(header);

	if (start + length >= UINT32_MAX)
		host_fail(ERROR_LIMIT, "the distinct words cannot take more than 4 GB", NULL,
				  NULL);
	bytes_append(&names->bytes, &header, sizeof(header));
	bytes_append(&names->bytes, name, length);
	names->bytes.length++; /* over the NUL */
	APPEND(names->starts, (uint32_t) start);
	*slot = (NameSlot){hash, (uint32_t) start};
	return header.number;
}

int32_t
names_add(Names *names, const char *name, size_t length)
{
	return add_hashed(names, name, length, hash_name(name, length));
}

/*
 * A processor overlaps its searches for pages only within a few hundred instructions,
 * so the loops are tight.  GCC would drop a call to this, as it has no effect.
 */
static inline __attribute__((always_inline)) void
prefetch_names(const Names *names, const uint32_t *hashes, int32_t count)
{
	uint32_t mask = names->slot_count - 1;

	if (names->slot_count < MIN_PREFETCHED_SLOTS)
		return;
	for (int32_t i = 0; i < count; i++)
		__builtin_prefetch(&names->slots[hashes[i] & mask]);
	for (int32_t i = 0; i < count; i++)
	{
		NameSlot first = names->slots[hashes[i] & mask];
		NameSlot second = names->slots[(hashes[i] + 1) & mask];
		uint32_t start =
			(first.hash == hashes[i]) * first.start +
			(second.hash == hashes[i] && first.hash != hashes[i]) * second.start;

		__builtin_prefetch(names->bytes.data + MAX(start, sizeof(NameHeader)) -
						   sizeof(NameHeader));
		__builtin_prefetch(names->bytes.data + start + 7);
	}
}

void
names_queue(NameQueue *queue, const char *name, size_t length)
{
	bytes_append(&queue->bytes, name, length);
	queue->ends[queue->count] = (uint32_t) queue->bytes.length;
	queue->hashes[queue->count++] = hash_name(name, length);
}

void
names_add_queued(Names *names, NameQueue *queue, int32_t *numbers)
{
	prefetch_names(names, queue->hashes, queue->count);
	for (uint32_t i = 0, start = 0; i < (uint32_t) queue->count;
		 start = queue->ends[i++])
		numbers[i] = add_hashed(names, queue->bytes.data + start,
								queue->ends[i] - start, queue->hashes[i]);
	queue->count = 0;
	queue->bytes.length = 0;
	host_check_interrupts();
}

void
names_clear(Names *names)
{
	names->bytes.length = 0;
	names->starts.count = 0;
	for (uint32_t i = 0; i < names->slot_count; i++)
		names->slots[i].start = 0;
}

/* Names that start with so many equal bytes, at these places of the order. */
typedef struct Tie
{
	int32_t first;
	int32_t end;
	size_t depth;
} Tie;

/* Some bytes from the depth on, and last how many are left, up to one more than those.
 */
static uint64_t
sort_key(const Names *names, int32_t number, size_t depth)
{
	const uint8_t *rest = (const uint8_t *) names_get(names, number) + depth;
	size_t left = names_length(names, number) - depth;
	uint64_t key = MIN(left, KEY_BYTES + 1);

	for (size_t i = 0; i < MIN(left, KEY_BYTES); i++)
		key |= (uint64_t) rest[i] << 8 * (KEY_BYTES - i);
	return key;
}

static bool
has_smaller_key(int32_t a, int32_t b, const void *keys)
{
	return ((const uint64_t *) keys)[a] < ((const uint64_t *) keys)[b];
}

/* By keys, which lie close together, and then each tie by the keys that follow. */
int32_t *
names_order_of(const Names *names, const int32_t *numbers, int32_t count)
{
	int32_t *places = ascending_indexes(count);
	uint64_t *keys = NEW_ARRAY(uint64_t, count);
	LIST_OF(Tie) ties = {0};

	APPEND(ties, (Tie){0, count, 0});
	while (ties.count > 0)
	{
		Tie tie = ties.items[--ties.count];
		bool differ = false;

		for (int32_t i = tie.first; i < tie.end; i++)
		{
			keys[places[i]] = sort_key(names, numbers[places[i]], tie.depth);
			differ |= keys[places[i]] != keys[places[tie.first]];
			host_check_interrupts_at((size_t) (i - tie.first));
		}
		if (differ)
			sort_indexes(places + tie.first, tie.end - tie.first, has_smaller_key,
						 keys);
		for (int32_t first = tie.first, end = first + 1; first < tie.end; end++)
		{
			host_check_interrupts_at((size_t) end);
			if (end < tie.end && keys[places[end]] == keys[places[first]])
				continue;
			if (end - first > 1 && (uint8_t) keys[places[first]] > KEY_BYTES)
				APPEND(ties, (Tie){first, end, tie.depth + KEY_BYTES});
			first = end;
		}
	}
	host_free(ties.items);
	host_free(keys);
	return places;
}

int32_t *
names_order(const Names *names)
{
	return names_order_of(names, ascending_indexes(names_count(names)),
						  names_count(names));
}
