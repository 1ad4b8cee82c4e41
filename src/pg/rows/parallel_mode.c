#include "postgres.h"

#include "access/parallel.h"
#include "access/xact.h"
#include "catalog/pg_proc.h"
#include "miscadmin.h"
#include "optimizer/clauses.h"
#include "optimizer/cost.h"
#include "optimizer/paths.h"
#include "utils/plancache.h"

#include "pg/rows/parallel_mode.h"

bool
allows_parallel_mode(const CachedPlanSource *source)
{
	if (list_length(source->query_list) != 1 || !IsUnderPostmaster ||
		IsParallelWorker())
		return false;

	Query *query = linitial_node(Query, source->query_list);

	return query->commandType == CMD_SELECT && !query->hasModifyingCTE &&
		   max_parallel_hazard(query) != PROPARALLEL_UNSAFE;
}

/*
 * A volatile function starts a new command if the current one writes, as the caller's
 * INSERT does.  Parallel mode forbids that, so it is done beforehand.
 */
void
prepare_parallel_mode(void)
{
	if (!IsInParallelMode())
		CommandCounterIncrement();
}

int
workers_for_text(size_t bytes)
{
	return bytes >= (size_t) min_parallel_table_scan_size * BLCKSZ
			   ? max_parallel_workers_per_gather
			   : 0;
}
