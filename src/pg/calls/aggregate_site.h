/*
 * What the groups of one aggregate share, whether the executor calls its functions or
 * Citus does from an aggregate of its own.
 */
#ifndef CROWN_PG_AGGREGATE_SITE_H
#define CROWN_PG_AGGREGATE_SITE_H

#include "lib/ilist.h"

#include "base/names.h"
#include "pg/calls/call.h"

/* The groups whose memory is reset together.  It lies in that memory. */
typedef struct Batch
{
	dlist_node node;
	MemoryContext memory;
	FmgrInfo *site;            /* its fn_extra and fn_mcxt last for the statement */
	MemoryContext state_owner; /* an empty child of the memory */

	/* The setups that the site had no room for, by the bytes of their options. */
	Names options;
	LIST_OF(struct TextSetup *) setups;
} Batch;

/* In a transition or combine function: that of the current group. */
extern Batch *find_batch(FunctionCallInfo fcinfo);

/* Whether another aggregate calls the function, with a new FmgrInfo each time. */
static inline bool
is_called_indirectly(FunctionCallInfo fcinfo)
{
	return fcinfo->flinfo->fn_expr == NULL;
}

#endif
