/*
 * Comparing and hashing crown_counts.  Equal summaries are equal bytes, so the order is
 * that of the bytes, once they are in one version.
 */
#include "postgres.h"

#include "common/hashfn.h"

#include "pg/calls/call.h"
#include "pg/compat.h"
#include "text/summary/format.h"

PG_FUNCTION_INFO_V1(crown_counts_compare);
PG_FUNCTION_INFO_V1(crown_counts_eq);
PG_FUNCTION_INFO_V1(crown_counts_ne);
PG_FUNCTION_INFO_V1(crown_counts_lt);
PG_FUNCTION_INFO_V1(crown_counts_le);
PG_FUNCTION_INFO_V1(crown_counts_gt);
PG_FUNCTION_INFO_V1(crown_counts_ge);
PG_FUNCTION_INFO_V1(crown_counts_hash);
PG_FUNCTION_INFO_V1(crown_counts_hash_extended);

typedef struct Operand
{
	const unsigned char *bytes;
	size_t length;
} Operand;

/* It may allocate.  Sorts and indexes free nothing between calls, so open a scope
 * first. */
static Operand
read_operand(Datum summary)
{
	const bytea *stored = DatumGetByteaPP(summary);
	size_t length = VARSIZE_ANY_EXHDR(stored);
	const char *bytes = in_current_format(VARDATA_ANY(stored), &length);

	return (Operand){(const unsigned char *) bytes, length};
}

static int
compare_arguments(FunctionCallInfo fcinfo)
{
	Scope *scope = host_open_scope();
	Operand left = read_operand(PG_GETARG_DATUM(0));
	Operand right = read_operand(PG_GETARG_DATUM(1));
	int order = memcmp(left.bytes, right.bytes, Min(left.length, right.length));

	host_close_scope(scope);
	if (order != 0)
		return order < 0 ? -1 : 1;
	return (left.length > right.length) - (left.length < right.length);
}

static uint64
hash_summary(Datum summary, uint64 seed)
{
	Scope *scope = host_open_scope();
	Operand operand = read_operand(summary);
	uint64 hash = hash_bytes_extended(operand.bytes, (int) operand.length, seed);

	host_close_scope(scope);
	return hash;
}

Datum
crown_counts_compare(PG_FUNCTION_ARGS)
{
	PG_RETURN_INT32(compare_arguments(fcinfo));
}

Datum
crown_counts_eq(PG_FUNCTION_ARGS)
{
	PG_RETURN_BOOL(compare_arguments(fcinfo) == 0);
}

Datum
crown_counts_ne(PG_FUNCTION_ARGS)
{
	PG_RETURN_BOOL(compare_arguments(fcinfo) != 0);
}

Datum
crown_counts_lt(PG_FUNCTION_ARGS)
{
	PG_RETURN_BOOL(compare_arguments(fcinfo) < 0);
}

Datum
crown_counts_le(PG_FUNCTION_ARGS)
{
	PG_RETURN_BOOL(compare_arguments(fcinfo) <= 0);
}

Datum
crown_counts_gt(PG_FUNCTION_ARGS)
{
	PG_RETURN_BOOL(compare_arguments(fcinfo) > 0);
}

Datum
crown_counts_ge(PG_FUNCTION_ARGS)
{
	PG_RETURN_BOOL(compare_arguments(fcinfo) >= 0);
}

/* PostgreSQL requires the low half of the extended hash with the seed 0. */
Datum
crown_counts_hash(PG_FUNCTION_ARGS)
{
	PG_RETURN_UINT32((uint32) hash_summary(PG_GETARG_DATUM(0), 0));
}

Datum
crown_counts_hash_extended(PG_FUNCTION_ARGS)
{
	PG_RETURN_UINT64(hash_summary(PG_GETARG_DATUM(0), (uint64) PG_GETARG_INT64(1)));
}
