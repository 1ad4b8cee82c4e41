#include "postgres.h"

#include "common/base64.h"
#include "libpq/pqformat.h"

#include "pg/calls/call.h"
#include "pg/compat.h"
#include "pg/values/stored_value.h"
#include "pg/values/strings.h"

static Datum
return_checked(const Call *call, CheckFunction *check, const char *bytes, int length)
{
	check(bytes, (size_t) length);
	return call_end(call, bytes_to_varlena(bytes, (size_t) length));
}

Datum
stored_value_in(FunctionCallInfo fcinfo, const StoredType *type, CheckFunction *check)
{
	Call call = call_begin(fcinfo);
	const char *base64 = PG_GETARG_CSTRING(0);
	int length = (int) strlen(base64);
	char *bytes = palloc((size_t) length + 1);

	length = pg_b64_decode(base64, length, (Base64Byte *) bytes, length);
	if (length < 0)
		wire_fail(type, "It is not base64.");
	return return_checked(&call, check, bytes, length);
}

Datum
stored_value_out(FunctionCallInfo fcinfo)
{
	const bytea *stored = PG_GETARG_BYTEA_PP(0);
	size_t capacity = (VARSIZE_ANY_EXHDR(stored) + 2) / 3 * 4;
	char *base64 = palloc0(capacity + 1);

	if (pg_b64_encode((const Base64Byte *) VARDATA_ANY(stored),
					  (int) VARSIZE_ANY_EXHDR(stored), base64, (int) capacity) < 0)
		elog(ERROR, "could not encode a value as base64");
	PG_RETURN_CSTRING(base64);
}

Datum
stored_value_receive(FunctionCallInfo fcinfo, CheckFunction *check)
{
	Call call = call_begin(fcinfo);
	StringInfo message = (StringInfo) PG_GETARG_POINTER(0);
	int length = message->len - message->cursor;

	return return_checked(&call, check, pq_getmsgbytes(message, length), length);
}
