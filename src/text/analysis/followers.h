/*
 * The terms that most often follow each term, in two passes over the same pairs: the
 * first finds candidates by the method of Misra and Gries, and the second counts them.
 */
#ifndef CROWN_TEXT_FOLLOWERS_H
#define CROWN_TEXT_FOLLOWERS_H

#include "text/analysis/terms.h"

#define CANDIDATES 5

/* Many terms never have a follower, so each gets its place with the first. */
#define NO_PLACE_YET (-1)
#define TOO_RARE (-2)

typedef struct Followers
{
	int32_t terms[CANDIDATES];
	int64_t counts[CANDIDATES]; /* 0 in a free place */
} Followers;

typedef struct FollowerTable
{
	int32_t *places; /* by term: in the list, or one of the two marks above */
	LIST_OF(Followers) followers;
	bool is_exact; /* in the second pass */
} FollowerTable;

extern void note_follower(FollowerTable *table, int32_t first, int32_t second,
						  int64_t count);
extern void start_exact_counts(FollowerTable *table);

#endif
