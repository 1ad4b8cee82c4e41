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

/* Valid until the next name is added. */
extern const char *names_get(const Names *names, int32_t number);
extern size_t names_length(const Names *names, int32_t number);

static inline int32_t
names_count(const Names *names)
{
	return names->ends.count;
}

#endif
