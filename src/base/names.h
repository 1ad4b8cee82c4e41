/*
 * A set of strings that numbers them 0, 1, ... as they are added.
 */
#ifndef CROWN_BASE_NAMES_H
#define CROWN_BASE_NAMES_H

#include "base/memory.h"

#define NO_NAME (-1)

typedef struct NameSlot
{
	uint32_t hash;
	int32_t number; /* NO_NAME in a free slot */
} NameSlot;

/* All zeroes is an empty set.  At most three quarters of the slots are in use. */
typedef struct Names
{
	Bytes bytes;            /* the names, each ended by a NUL */
	LIST_OF(uint32_t) ends; /* where the name after each one starts */
	NameSlot *slots;
	uint32_t slot_count; /* a power of two */
} Names;

extern uint32_t hash_name(const char *name, size_t length);

extern void names_clear(Names *names);
extern int32_t names_find(const Names *names, const char *name, size_t length);

/* The name's number, which equals the former count if the name is new. */
extern int32_t names_add(Names *names, const char *name, size_t length);

/* The numbers of all names, in the order of their bytes. */
extern int32_t *names_order(const Names *names);

/* The same for the places in a list of some names' numbers. */
extern int32_t *names_order_of(const Names *names, const int32_t *numbers,
							   int32_t count);

/* Valid until the next name is added. */
static inline const char *
names_get(const Names *names, int32_t number)
{
	return names->bytes.data + (number == 0 ? 0 : names->ends.items[number - 1]);
}

static inline size_t
names_length(const Names *names, int32_t number)
{
	return (size_t) (names->bytes.data + names->ends.items[number] - 1 -
					 names_get(names, number));
}

static inline int32_t
names_count(const Names *names)
{
	return names->ends.count;
}

#endif
