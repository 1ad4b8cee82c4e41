/*
 * The arguments solver, options and shape, with which every layout function ends, and
 * copies to compare later ones with.
 */
#ifndef CROWN_PG_TAIL_H
#define CROWN_PG_TAIL_H

#include "pg/calls/call.h"

enum
{
	TAIL_SOLVER,
	TAIL_OPTIONS,
	TAIL_SHAPE,
	TAIL_LENGTH
};

typedef struct Tail
{
	NullableDatum arguments[TAIL_LENGTH];
} Tail;

/* A copy of a varlena, to compare later arguments with. */
typedef struct KeptArgument
{
	NullableDatum value;
	const void *toasted; /* as it came, if it was TOASTed */
} KeptArgument;

typedef struct KeptTail
{
	KeptArgument arguments[TAIL_LENGTH];
} KeptTail;

extern Tail tail_of_call(FunctionCallInfo fcinfo, int first_argument);

extern KeptArgument keep_argument(NullableDatum argument);
extern bool is_same_argument(const KeptArgument *kept, NullableDatum argument);

/* For an aggregate's state. */
extern KeptTail keep_tail(const Tail *tail);

/* Fails unless a row of an aggregate has the same arguments as its first. */
extern void tail_check_same(const KeptTail *first, const Tail *row);

#endif
