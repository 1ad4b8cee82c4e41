#include "postgres.h"

#include "common/base64.h"
#include "libpq/pqformat.h"
#include "utils/builtins.h"

#include "pg/calls/call.h"
#include "pg/compat.h"
#include "pg/values/counts_type.h"
#include "pg/values/strings.h"
#include "text/summary/wire.h"

PG_FUNCTION_INFO_V1(crown_counts_in);
PG_FUNCTION_INFO_V1(crown_counts_out);
PG_FUNCTION_INFO_V1(crown_counts_receive);
PG_FUNCTION_INFO_V1(crown_counts_send);

Datum
summary_to_datum(Summary *summary)
{
	Bytes bytes = begin_varlena();

	encode_summary(&bytes, summary);
	return end_varlena(&bytes);
}

void
merge_stored_counts(Summary *summary, Datum counts)
{
	bytea *stored = DatumGetByteaPP(counts);

	merge_summary(summary, VARDATA_ANY(stored), VARSIZE_ANY_EXHDR(stored));
	if (PointerGetDatum(stored) != counts)
		pfree(stored);
}

Summary *
summary_from_datum(Workspace *workspace, Datum counts)
{
	Summary *summary = summary_create(workspace, NULL);

	merge_stored_counts(summary, counts);
	return summary;
}

static Datum
return_checked(const Call *call, const char *bytes, int length)
{
	check_summary(bytes, (size_t) length);
	return call_end(call, bytes_to_varlena(bytes, (size_t) length));
}

Datum
crown_counts_in(PG_FUNCTION_ARGS)
{
	Call call = call_begin(fcinfo);
	const char *base64 = PG_GETARG_CSTRING(0);
	int length = (int) strlen(base64);
	char *bytes = palloc((size_t) length + 1);

	length = pg_b64_decode(base64, length, (Base64Byte *) bytes, length);
	if (length < 0)
		wire_fail("It is not base64.");
	return return_checked(&call, bytes, length);
}

Datum
crown_counts_out(PG_FUNCTION_ARGS)
{
	const bytea *stored = PG_GETARG_BYTEA_PP(0);
	size_t capacity = (VARSIZE_ANY_EXHDR(stored) + 2) / 3 * 4;
	char *base64 = palloc0(capacity + 1);

	if (pg_b64_encode((const Base64Byte *) VARDATA_ANY(stored),
					  (int) VARSIZE_ANY_EXHDR(stored), base64, (int) capacity) < 0)
		elog(ERROR, "could not encode a summary");
	PG_RETURN_CSTRING(base64);
}

Datum
crown_counts_receive(PG_FUNCTION_ARGS)
{
	Call call = call_begin(fcinfo);
	StringInfo message = (StringInfo) PG_GETARG_POINTER(0);
	int length = message->len - message->cursor;

	return return_checked(&call, pq_getmsgbytes(message, length), length);
}

Datum
crown_counts_send(PG_FUNCTION_ARGS)
{
	PG_RETURN_BYTEA_P(PG_GETARG_BYTEA_P_COPY(0));
}
