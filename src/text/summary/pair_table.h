/*
 * A hash table from ordered pairs of numbers to counts.
 */
#ifndef CROWN_TEXT_PAIR_TABLE_H
#define CROWN_TEXT_PAIR_TABLE_H

#include "base/memory.h"

/* The key of a free slot is 0. */
typedef struct PairSlot
{
	uint64_t key;
	int64_t count;
} PairSlot;

/* All zeroes is an empty table.  At most three quarters of the slots are in use. */
typedef struct PairTable
{
	PairSlot *slots;
	size_t slot_count; /* a power of two */
	size_t count;
} PairTable;

/* Makes room, so that this many more pairs can be added without a check. */
extern void pair_table_reserve(PairTable *table, size_t more);

static inline uint64_t
pair_key(int32_t first, int32_t second)
{
	return ((uint64_t) first + 1) << 32 | (uint32_t) second;
}

static inline int32_t
pair_first(uint64_t key)
{
	return (int32_t) ((key >> 32) - 1);
}

static inline int32_t
pair_second(uint64_t key)
{
	return (int32_t) (uint32_t) key;
}

/* The table's size is mixed in, or copying one table into another would form clusters.
 */
static inline size_t
pair_home(const PairTable *table, uint64_t key)
{
	uint64_t hash = (key + table->slot_count) * UINT64_C(0x9E3779B97F4A7C15);

	return (size_t) (((hash ^ hash >> 32) * UINT64_C(0xBF58476D1CE4E5B9)) >> 32) &
		   (table->slot_count - 1);
}

/* 0 for a pair that is not there. */
static inline int64_t
pair_find(const PairTable *table, uint64_t key)
{
	if (table->count == 0)
		return 0;

	size_t slot = pair_home(table, key);

	while (table->slots[slot].key != key && table->slots[slot].key != 0)
		slot = (slot + 1) & (table->slot_count - 1);
	return table->slots[slot].count;
}

/* The pair's count, which starts at 0.  There must be room for it. */
static inline int64_t *
pair_count(PairTable *table, uint64_t key)
{
	size_t slot = pair_home(table, key);

	while (table->slots[slot].key != key)
	{
		if (table->slots[slot].key == 0)
		{
			table->slots[slot].key = key;
			table->count++;
			break;
		}
		slot = (slot + 1) & (table->slot_count - 1);
	}
	return &table->slots[slot].count;
}

#endif
