#include "base/names.h"

#include <string.h>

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

static inline size_t
start_of(const Names *names, int32_t number)
{
	return number == 0 ? 0 : names->ends.items[number - 1];
}

const char *
names_get(const Names *names, int32_t number)
{
	return names->bytes.data + start_of(names, number);
}

size_t
names_length(const Names *names, int32_t number)
{
	return names->ends.items[number] - start_of(names, number) - 1;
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
grow_slots(Names *names)
{
	uint32_t count = MAX(64, 2 * names->slot_count);
	NameSlot *slots = NEW_ARRAY(NameSlot, count);

	for (uint32_t i = 0; i < count; i++)
		slots[i].number = NO_NAME;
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
	if (names->slots)
		host_free(names->slots);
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

int32_t
names_add(Names *names, const char *name, size_t length)
{
	if ((uint32_t) names_count(names) >= names->slot_count / 4 * 3)
		grow_slots(names);

	uint32_t hash = hash_name(name, length);
	NameSlot *slot = find_slot(names, name, length, hash);

	if (slot->number == NO_NAME)
	{
		bytes_append(&names->bytes, name, length);
		bytes_append(&names->bytes, "", 1);
		if (names->bytes.length > UINT32_MAX)
			host_fail(ERROR_LIMIT, "the distinct words cannot take more than 4 GB",
					  NULL, NULL);
		APPEND(names->ends, (uint32_t) names->bytes.length);
		*slot = (NameSlot){hash, names_count(names) - 1};
	}
	return slot->number;
}

void
names_clear(Names *names)
{
	names->bytes.length = 0;
	names->ends.count = 0;
	for (uint32_t i = 0; i < names->slot_count; i++)
		names->slots[i].number = NO_NAME;
}
