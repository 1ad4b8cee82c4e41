/*
 * Whether an argument can change between the calls of one call site.  If not, a large
 * one need not even be compared with the last.
 */
#ifndef CROWN_PG_CONSTANT_ARGUMENT_H
#define CROWN_PG_CONSTANT_ARGUMENT_H

#include "fmgr.h"

/* Of a function that returns a set.  In doubt it is false. */
extern bool is_constant_argument(FunctionCallInfo fcinfo, int number);

#endif
