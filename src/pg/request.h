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

typedef struct Request
{
	const Solver *solver;
	Options options;
	NullableDatum shape;
} Request;

extern Tail tail_of_call(FunctionCallInfo fcinfo, int first_argument);

extern KeptArgument keep_argument(NullableDatum argument);
extern bool is_same_argument(const KeptArgument *kept, NullableDatum argument);

/* For an aggregate's state. */
extern KeptTail keep_tail(const Tail *tail);

/* Fails unless a row of an aggregate has the same arguments as its first. */
extern void tail_check_same(const KeptTail *first, const Tail *row);

extern const Solver *solver_of_argument(NullableDatum name);
extern Request request_from_tail(const Tail *tail);

/* Of a function whose arguments are rows, options and a shape. */
extern Request request_after_rows(FunctionCallInfo fcinfo);

/* Checks and repairs it. */
extern const Shape *read_shape(const Call *call, Datum value);

/* For a layout with no shape. */
extern void notice_idle_options(const Options *options, bool is_located);

/* Of so many words. */
extern void notice_left_out(int32_t left_out, int32_t count);

/* Measures the words and lays them out. */
extern Cloud fulfil_request(const Call *call, const Request *request,
							const WordGraph *graph);

#endif
