/*
 * Counts whose sentences are gone.  They are all that a summary of version 1 has, and
 * they are what the options "pairs" and "vocabulary" leave.
 */
#ifndef CROWN_TEXT_SUMS_H
#define CROWN_TEXT_SUMS_H

#include "base/names.h"
#include "text/summary/pair_table.h"
#include "text/summary/spelling.h"

/* The spellings that had one key when they were counted, and in how many of each. */
typedef struct Group
{
	int64_t sentences;
	int64_t documents;
} Group;

typedef struct Member
{
	int32_t group;
	int64_t count;
} Member;

/*
 * All zeroes is empty.  Group i has key i, and member i has spelling i, whose name
 * includes that key.  So a word that two stemmers took differently is two members.
 */
typedef struct Sums
{
	int64_t sentences;
	int64_t words; /* that were merged; it keeps their counts within MAX_COUNT */
	Names keys;
	LIST_OF(Group) groups;
	Names spellings;
	LIST_OF(Member) members;
	PairTable pairs; /* the sentences that two groups share; the lower comes first */
	Bytes scratch;
} Sums;

/* Both return the number of an entry, which is new if its counts are 0. */
extern int32_t sums_add_group(Sums *sums, const char *key);
extern int32_t sums_add_member(Sums *sums, Spelling spelling, int32_t group);

extern void sums_add_pair(Sums *sums, int32_t a, int32_t b, int64_t sentences);

/* A double holds every count up to here exactly. */
#define MAX_COUNT (INT64_C(1) << 53)

/* Fails if the sum passes MAX_COUNT. */
extern void add_count(int64_t *sum, int64_t count);

static inline Spelling
sums_spelling(const Sums *sums, int32_t member)
{
	return spelling_of_name(names_get(&sums->spellings, member),
							names_length(&sums->spellings, member));
}

#endif
