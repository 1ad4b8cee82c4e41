/*
 * The arguments solver, options and shape, with which every layout function ends.
 */
#ifndef CROWN_PG_REQUEST_H
#define CROWN_PG_REQUEST_H

#include "layout/cloud.h"
#include "pg/call.h"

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
	const void
		*toasted[TAIL_LENGTH]; /* of a copy: each argument as it came, if TOASTed */
} Tail;

typedef struct Request
{
	const Solver *solver;
	Options options;
	NullableDatum shape;
} Request;

extern Tail tail_of_call(FunctionCallInfo fcinfo, int first_argument);

/* For an aggregate's state. */
extern Tail tail_copy(const Tail *tail);

/* Fails unless a row of an aggregate has the same arguments as its first. */
extern void tail_check_same(const Tail *first, const Tail *row);

extern Request request_from_tail(const Tail *tail);

/* Measures the words and lays them out. */
extern Cloud fulfil_request(const Call *call, const Request *request,
							const WordGraph *graph);

#endif
