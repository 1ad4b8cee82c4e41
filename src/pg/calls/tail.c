#include "postgres.h"

#include "base/memory.h"
#include "pg/calls/tail.h"
#include "pg/compat.h"

Tail
tail_of_call(FunctionCallInfo fcinfo, int first_argument)
{
	Tail tail = {0};

	for (int i = 0; i < TAIL_LENGTH; i++)
		tail.arguments[i] = call_argument(fcinfo, first_argument + i);
	return tail;
}

KeptArgument
keep_argument(NullableDatum argument)
{
	const void *value = DatumGetPointer(argument.value);

	if (argument.isnull)
		return (KeptArgument){argument, NULL};
	return (KeptArgument){
		not_null(PointerGetDatum(PG_DETOAST_DATUM_COPY(argument.value))),
		VARATT_IS_EXTERNAL_ONDISK(value) || VARATT_IS_COMPRESSED(value)
			? allocate_copy(value, VARSIZE_ANY(value))
			: NULL};
}

KeptTail
keep_tail(const Tail *tail)
{
	KeptTail kept;

	for (int i = 0; i < TAIL_LENGTH; i++)
		kept.arguments[i] = keep_argument(tail->arguments[i]);
	return kept;
}

bool
is_same_argument(const KeptArgument *kept, NullableDatum argument)
{
	NullableDatum a = kept->value;
	const void *toasted_a = kept->toasted;

	if (a.isnull || argument.isnull)
		return a.isnull == argument.isnull;

	/* To fetch a large shape again for each row would take far longer than the row. */
	if (toasted_a &&
		VARSIZE_ANY(toasted_a) == VARSIZE_ANY(DatumGetPointer(argument.value)) &&
		memcmp(toasted_a, DatumGetPointer(argument.value), VARSIZE_ANY(toasted_a)) == 0)
		return true;

	const struct varlena *first = PG_DETOAST_DATUM_PACKED(a.value);
	const struct varlena *second = PG_DETOAST_DATUM_PACKED(argument.value);

	return VARSIZE_ANY_EXHDR(first) == VARSIZE_ANY_EXHDR(second) &&
		   memcmp(VARDATA_ANY(first), VARDATA_ANY(second), VARSIZE_ANY_EXHDR(first)) ==
			   0;
}

void
tail_check_same(const KeptTail *first, const Tail *row)
{
	static const char *const names[TAIL_LENGTH] = {"solver", "options", "shape"};

	for (int i = 0; i < TAIL_LENGTH; i++)
		if (!is_same_argument(&first->arguments[i], row->arguments[i]))
			ereport(
				ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("argument \"%s\" differs between the rows of a group", names[i]),
				errhint("Add it to GROUP BY."));
}
