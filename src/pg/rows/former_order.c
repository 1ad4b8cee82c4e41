#include "postgres.h"

#include "catalog/pg_type.h"
#include "fmgr.h"
#include "utils/lsyscache.h"

#include "base/sort.h"
#include "pg/rows/former_order.h"
#include "pg/values/strings.h"

/* Those whose texts, in some style, sort otherwise than their values. */
static const Oid styled_types[] = {
	DATEOID,      TIMESTAMPOID, TIMESTAMPTZOID, INTERVALOID,  DATERANGEOID, TSRANGEOID,
	TSTZRANGEOID, NUMRANGEOID,  INT4RANGEOID,   INT8RANGEOID, MONEYOID};

static bool
find_in_ranking(const Names *ranking, const char *const *texts, int32_t count,
				double *ranks)
{
	for (int32_t i = 0; i < count; i++)
	{
		int32_t rank = names_find(ranking, texts[i], strlen(texts[i]));

		if (rank == NO_NAME)
			return false;
		ranks[i] = rank;
	}
	return true;
}

/* These input functions hold nothing but memory, so no subtransaction is needed. */
static bool
try_input(Oid type, const char *text, Datum *value)
{
	MemoryContext caller = CurrentMemoryContext;
	volatile bool is_valid = true;
	Oid function;
	Oid parameter;

	getTypeInputInfo(type, &function, &parameter);
	PG_TRY();
	{
		*value = OidInputFunctionCall(function, pstrdup(text), parameter, -1);
	}
	PG_CATCH();
	{
		if (ERRCODE_TO_CATEGORY(geterrcode()) != ERRCODE_DATA_EXCEPTION)
			PG_RE_THROW();
		MemoryContextSwitchTo(caller);
		FlushErrorState();
		is_valid = false;
	}
	PG_END_TRY();
	return is_valid;
}

/* Input is lenient, and would take "today" or "1.2.3".  So the output must be the same.
 */
static bool
rank_as_type(Oid type, const char *const *texts, int32_t count, double *ranks)
{
	Categories *values = categories_create(type, InvalidOid);
	int32_t *numbers = NEW_ARRAY(int32_t, count);

	for (int32_t i = 0; i < count; i++)
	{
		Datum value;

		if (!try_input(type, from_utf8(texts[i]), &value) ||
			strcmp(value_to_utf8(type, value), texts[i]) != 0)
			return false;
		numbers[i] = categories_add(values, value);
		host_check_interrupts();
	}

	const Category *ranked = categories_rank(values);

	for (int32_t i = 0; i < count; i++)
		ranks[i] = ranked[numbers[i]].rank;
	return true;
}

int32_t *
find_former_order(const RankingLog *log, const char *const *texts, int32_t count)
{
	double *ranks = NEW_ARRAY(double, count);

	for (int32_t i = 0; i < log->rankings.count; i++)
		if (find_in_ranking(&log->rankings.items[i], texts, count, ranks))
			return order_by_rising(ranks, count);
	for (size_t i = 0; i < lengthof(styled_types); i++)
		if (rank_as_type(styled_types[i], texts, count, ranks))
			return order_by_rising(ranks, count);
	return NULL;
}
