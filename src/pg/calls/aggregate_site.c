#include "postgres.h"

#include "executor/nodeAgg.h"
#include "utils/memutils.h"

#include "pg/calls/aggregate_site.h"

/* Takes the place of the FmgrInfos that last for only one call. */
typedef struct StandIn
{
	dlist_node node;
	AggStatePerTrans transition;
	FmgrInfo site;
} StandIn;

/* Of all running statements.  Each has a few for each of its aggregates. */
static dlist_head stand_ins = DLIST_STATIC_INIT(stand_ins);
static dlist_head batches = DLIST_STATIC_INIT(batches);

static void
unlist(void *node)
{
	dlist_delete(node);
}

/* For as long as the current memory context lasts. */
static void
enlist(dlist_head *list, dlist_node *node)
{
	*host_on_release(unlist) = node;
	dlist_push_head(list, node);
}

static FmgrInfo *
lasting_site(FunctionCallInfo fcinfo)
{
	if (!is_called_indirectly(fcinfo))
		return fcinfo->flinfo;
	if (!IsA(fcinfo->context, AggState))
		elog(ERROR, "aggregate function called by a window function");

	const AggState *executor = (AggState *) fcinfo->context;
	dlist_iter iterator;

	dlist_foreach(iterator, &stand_ins)
	{
		StandIn *stand_in = dlist_container(StandIn, node, iterator.cur);

		if (stand_in->transition == executor->curpertrans)
			return &stand_in->site;
	}

	MemoryContext caller = MemoryContextSwitchTo(executor->ss.ps.state->es_query_cxt);
	StandIn *stand_in = NEW(StandIn);

	stand_in->transition = executor->curpertrans;
	stand_in->site.fn_mcxt = CurrentMemoryContext;
	enlist(&stand_ins, &stand_in->node);
	MemoryContextSwitchTo(caller);
	return &stand_in->site;
}

Batch *
find_batch(FunctionCallInfo fcinfo)
{
	MemoryContext memory = aggregate_context(fcinfo);
	FmgrInfo *site = lasting_site(fcinfo);
	dlist_iter iterator;

	dlist_foreach(iterator, &batches)
	{
		Batch *batch = dlist_container(Batch, node, iterator.cur);

		if (batch->memory == memory && batch->site == site)
			return batch;
	}

	MemoryContext caller = MemoryContextSwitchTo(memory);
	Batch *batch = NEW(Batch);

	batch->memory = memory;
	batch->site = site;
	batch->state_owner = AllocSetContextCreate(memory, "crown", ALLOCSET_SMALL_SIZES);
	enlist(&batches, &batch->node);
	MemoryContextSwitchTo(caller);
	return batch;
}
