/*
 * A set of strings that numbers them 0, 1, ... as they are added.
 */
#ifndef CROWN_BASE_NAMES_H
#define CROWN_BASE_NAMES_H

#include "base/memory.h"

#define NO_NAME (-1)

/* It stands before its name, so that a look-up touches only a slot and the name. */
typedef struct NameHeader
{
	int32_t number;
	uint32_t length;
} NameHeader;

typedef struct NameSlot
{
	uint32_t hash;
	uint32_t start; /* of the name; 0 in a free slot */
} NameSlot;

/* All zeroes is an empty set.  At most three quarters of the slots are in use. */
typedef struct Names
{
	Bytes bytes; /* for each name a header, the name and a NUL */
	LIST_OF(uint32_t) starts;
	NameSlot *slots;
	uint32_t slot_count; /* a power of two */
} Names;

extern uint32_t hash_name(const char *name, size_t length);

extern void names_clear(Names *names);
extern int32_t names_find(const Names *names, const char *name, size_t length);

/* The name's number, which equals the former count if the name is new. */
extern int32_t names_add(Names *names, const char *name, size_t length);

/* Makes room for so many names in all. */
extern void names_reserve(Names *names, int32_t count);

/*
 * In a large set, each name that is added waits for the memory.  Names in a queue wait
 * at the same time.  All zeroes is an empty one.
 */
#define QUEUED_NAMES 64

typedef struct NameQueue
{
	int32_t count;
	Bytes bytes;
	uint32_t ends[QUEUED_NAMES];
	uint32_t hashes[QUEUED_NAMES];
} NameQueue;

/* The queue must not be full. */
extern void names_queue(NameQueue *queue, const char *name, size_t length);

/* Adds the names in their order, writes their numbers, and empties the queue. */
extern void names_add_queued(Names *names, NameQueue *queue, int32_t *numbers);

/* The numbers of all names, in the order of their bytes. */
extern int32_t *names_order(const Names *names);

/* The same for the places in a list of some names' numbers. */
extern int32_t *names_order_of(const Names *names, const int32_t *numbers,
							   int32_t count);

static inline NameHeader
name_header(const Names *names, uint32_t start)
{
	NameHeader header;

	memcpy(&header, names->bytes.data + start - sizeof(header), sizeof(header));
	return header;
}

/* Valid until the next name is added. */
static inline const char *
names_get(const Names *names, int32_t number)
{
	return names->bytes.data + names->starts.items[number];
}

static inline size_t
names_length(const Names *names, int32_t number)
{
	return name_header(names, names->starts.items[number]).length;
}

static inline int32_t
names_count(const Names *names)
{
	return names->starts.count;
}

#endif
