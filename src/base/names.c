#include "base/names.h"

#include <string.h>

#include "base/sort.h"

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

/* The slot that holds the name, or the free one where it belongs. */
static inline NameSlot *
find_slot(const Names *names, const char *name, size_t length, uint32_t hash)
{
	for (uint32_t i = hash;; i++)
	{
		NameSlot *slot = &names->slots[i & (names->slot_count - 1)];

		if (slot->number == NO_NAME ||
			(slot->hash == hash && names_length(names, slot->number) == length &&
			 memcmp(names_get(names, slot->number), name, length) == 0))
			return slot;
	}
}

static void
grow_slots(Names *names, uint32_t count)
{
	NameSlot *slots = host_alloc(count * sizeof(NameSlot));

	for (uint32_t i = 0; i < count; i++)
	{
		slots[i] = (NameSlot){0, NO_NAME};
		host_check_interrupts_at(i);
	}
	for (uint32_t i = 0; i < names->slot_count; i++)
	{
		uint32_t place = names->slots[i].hash;

		if (names->slots[i].number == NO_NAME)
			continue;
		while (slots[place & (count - 1)].number != NO_NAME)
			place++;
		slots[place & (count - 1)] = names->slots[i];
		host_check_interrupts_at(i);
	}
	free_early(names->slots);
	names->slots = slots;
	names->slot_count = count;
}

int32_t
names_find(const Names *names, const char *name, size_t length)
{
	if (names->slot_count == 0)
		return NO_NAME;
	return find_slot(names, name, length, hash_name(name, length))->number;
}

void
names_reserve(Names *names, int32_t count)
{
	uint32_t slot_count = MAX(64, names->slot_count);

	while ((uint32_t) count > slot_count / 4 * 3)
		slot_count *= 2;
	if (slot_count > names->slot_count)
		grow_slots(names, slot_count);
}

static inline int32_t
add_hashed(Names *names, const char *name, size_t length, uint32_t hash)
{
	if ((uint32_t) names_count(names) >= names->slot_count / 4 * 3)
		names_reserve(names, names_count(names) + 1);

	NameSlot *slot = find_slot(names, name, length, hash);

	if (slot->number == NO_NAME)
	{
		bytes_append(&names->bytes, name, length);
		names->bytes.length++; /* over the NUL */
		if (names->bytes.length > UINT32_MAX)
			host_fail(ERROR_LIMIT, "the distinct words cannot take more than 4 GB",
					  NULL, NULL);
		APPEND(names->ends, (uint32_t) names->bytes.length);
		*slot = (NameSlot){hash, names_count(names) - 1};
	}
	return slot->number;
}

int32_t
names_add(Names *names, const char *name, size_t length)
{
	return add_hashed(names, name, length, hash_name(name, length));
}

static inline void
prefetch_slot(const Names *names, uint32_t hash)
{
	if (names->slots)
		__builtin_prefetch(&names->slots[hash & (names->slot_count - 1)]);
}

void
names_prefetch(const Names *names, const char *name, size_t length)
{
	prefetch_slot(names, hash_name(name, length));
}

void
names_queue(const Names *names, NameQueue *queue, const char *name, size_t length)
{
	uint32_t hash = hash_name(name, length);

	prefetch_slot(names, hash);
	bytes_append(&queue->bytes, name, length);
	queue->ends[queue->count] = (uint32_t) queue->bytes.length;
	queue->hashes[queue->count++] = hash;
}

/* The name that is most likely the one with this hash, or NO_NAME. */
static inline int32_t
likely_name(const Names *names, uint32_t hash)
{
	for (uint32_t i = hash; names->slots; i++)
	{
		NameSlot slot = names->slots[i & (names->slot_count - 1)];

		if (slot.number == NO_NAME || slot.hash == hash)
			return slot.number;
	}
	return NO_NAME;
}

void
names_add_queued(Names *names, NameQueue *queue, int32_t *numbers)
{
	for (int32_t i = 0; i < queue->count; i++)
	{
		numbers[i] = likely_name(names, queue->hashes[i]);
		if (numbers[i] != NO_NAME)
			__builtin_prefetch(&names->ends.items[numbers[i]]);
	}
	for (int32_t i = 0; i < queue->count; i++)
		if (numbers[i] != NO_NAME)
			__builtin_prefetch(names_get(names, numbers[i]));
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
	names->ends.count = 0;
	for (uint32_t i = 0; i < names->slot_count; i++)
		names->slots[i].number = NO_NAME;
}

typedef struct NameOrder
{
	const Names *names;
	const int32_t *numbers;
	uint64_t *prefixes; /* which decide most comparisons, and lie close together */
} NameOrder;

static bool
name_precedes(int32_t i, int32_t j, const void *context)
{
	const NameOrder *order = context;

	if (order->prefixes[i] != order->prefixes[j])
		return order->prefixes[i] < order->prefixes[j];

	size_t i_length = names_length(order->names, order->numbers[i]);
	size_t j_length = names_length(order->names, order->numbers[j]);
	int difference =
		memcmp(names_get(order->names, order->numbers[i]),
			   names_get(order->names, order->numbers[j]), MIN(i_length, j_length));

	return difference != 0 ? difference < 0 : i_length < j_length;
}

int32_t *
names_order_of(const Names *names, const int32_t *numbers, int32_t count)
{
	int32_t *places = ascending_indexes(count);
	NameOrder order = {names, numbers, NEW_ARRAY(uint64_t, count)};

	for (int32_t i = 0; i < count; i++)
	{
		const uint8_t *name = (const uint8_t *) names_get(names, numbers[i]);

		for (size_t j = 0; j < MIN(names_length(names, numbers[i]), 8); j++)
			order.prefixes[i] |= (uint64_t) name[j] << (56 - 8 * j);
		host_check_interrupts_at((size_t) i);
	}
	sort_indexes(places, count, name_precedes, &order);
	host_free(order.prefixes);
	return places;
}

int32_t *
names_order(const Names *names)
{
	return names_order_of(names, ascending_indexes(names_count(names)),
						  names_count(names));
}
