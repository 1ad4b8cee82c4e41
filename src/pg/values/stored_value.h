/*
 * Input and output of the types that hold a StoredType.  Their text form is base64.
 */
#ifndef CROWN_PG_STORED_VALUE_H
#define CROWN_PG_STORED_VALUE_H

#include "fmgr.h"

#include "text/summary/wire.h"

/* Fails unless the bytes are a whole value. */
typedef void CheckFunction(const char *bytes, size_t length);

extern Datum stored_value_in(FunctionCallInfo fcinfo, const StoredType *type,
							 CheckFunction *check);
extern Datum stored_value_out(FunctionCallInfo fcinfo);
extern Datum stored_value_receive(FunctionCallInfo fcinfo, CheckFunction *check);

#endif
