/*
 * What a call asks of a layout: its solver, options and shape.
 */
#ifndef CROWN_PG_REQUEST_H
#define CROWN_PG_REQUEST_H

#include "layout/cloud.h"
#include "pg/calls/tail.h"

typedef struct Request
{
	const Solver *solver;
	Options options;
	NullableDatum shape;
} Request;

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
