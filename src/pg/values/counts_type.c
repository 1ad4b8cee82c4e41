#include "postgres.h"

#include "pg/compat.h"
#include "pg/values/counts_type.h"
#include "pg/values/stored_value.h"
#include "pg/values/strings.h"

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

Datum
crown_counts_in(PG_FUNCTION_ARGS)
{
	return stored_value_in(fcinfo, &counts_type, check_summary);
}

Datum
crown_counts_out(PG_FUNCTION_ARGS)
{
	return stored_value_out(fcinfo);
}

Datum
crown_counts_receive(PG_FUNCTION_ARGS)
{
	return stored_value_receive(fcinfo, check_summary);
}

Datum
crown_counts_send(PG_FUNCTION_ARGS)
{
	PG_RETURN_BYTEA_P(PG_GETARG_BYTEA_P_COPY(0));
}
