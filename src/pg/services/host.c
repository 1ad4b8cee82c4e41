/*
 * The host of base/host.h inside a backend: a scope is a memory context.
 */
#include "postgres.h"

#include "access/parallel.h"
#include "access/xact.h"
#include "fmgr.h"
#include "miscadmin.h"
#include "optimizer/optimizer.h"
#include "utils/memutils.h"

#include "base/host.h"
#include "pg/values/strings.h"

PG_MODULE_MAGIC;

typedef struct ReleaseSlot
{
	MemoryContextCallback callback;
	ReleaseFunction release;
	void *object;
} ReleaseSlot;

void *
host_alloc(size_t size)
{
	return MemoryContextAllocHuge(CurrentMemoryContext, size);
}

void *
host_realloc(void *memory, size_t size)
{
	return repalloc_huge(memory, size);
}

void
host_free(void *memory)
{
	pfree(memory);
}

Scope *
host_open_scope(void)
{
	MemoryContext context =
		AllocSetContextCreate(CurrentMemoryContext, "crown", ALLOCSET_DEFAULT_SIZES);

	MemoryContextSwitchTo(context);
	return (Scope *) context;
}

void
host_close_scope(Scope *scope)
{
	MemoryContextSwitchTo(MemoryContextGetParent((MemoryContext) scope));
	MemoryContextDelete((MemoryContext) scope);
}

void
host_keep_scope(Scope *scope)
{
	MemoryContextSwitchTo(MemoryContextGetParent((MemoryContext) scope));
	MemoryContextSetParent((MemoryContext) scope, TopMemoryContext);
}

Scope *
host_current_scope(void)
{
	return (Scope *) CurrentMemoryContext;
}

Scope *
host_switch_scope(Scope *scope)
{
	return (Scope *) MemoryContextSwitchTo((MemoryContext) scope);
}

size_t
host_work_bytes(void)
{
	return (size_t) work_mem * 1024;
}

static void
release_slot(void *argument)
{
	ReleaseSlot *slot = argument;

	if (slot->object)
		slot->release(slot->object);
}

void **
host_on_release(ReleaseFunction release)
{
	ReleaseSlot *slot = palloc(sizeof(ReleaseSlot));

	*slot = (ReleaseSlot){{.func = release_slot, .arg = slot}, release, NULL};
	MemoryContextRegisterResetCallback(CurrentMemoryContext, &slot->callback);
	return &slot->object;
}

void
host_check_interrupts(void)
{
	CHECK_FOR_INTERRUPTS();
}

/* A character that the encoding lacks must not put another error in this one's place.
 */
void
host_fail(ErrorKind kind, const char *message, const char *detail, const char *hint)
{
	static const int states[] = {
		[ERROR_INVALID_VALUE] = ERRCODE_INVALID_PARAMETER_VALUE,
		[ERROR_NULL_VALUE] = ERRCODE_NULL_VALUE_NOT_ALLOWED,
		[ERROR_DUPLICATE] = ERRCODE_UNIQUE_VIOLATION,
		[ERROR_UNKNOWN_WORD] = ERRCODE_FOREIGN_KEY_VIOLATION,
		[ERROR_UNKNOWN_OBJECT] = ERRCODE_UNDEFINED_OBJECT,
		[ERROR_IMPOSSIBLE] = ERRCODE_DATA_EXCEPTION,
		[ERROR_CORRUPT] = ERRCODE_INVALID_BINARY_REPRESENTATION,
		[ERROR_LIMIT] = ERRCODE_PROGRAM_LIMIT_EXCEEDED,
		[ERROR_UNSUPPORTED] = ERRCODE_FEATURE_NOT_SUPPORTED,
		[ERROR_OUT_OF_MEMORY] = ERRCODE_OUT_OF_MEMORY,
		[ERROR_SYSTEM] = ERRCODE_SYSTEM_ERROR,
		[ERROR_INTERNAL] = ERRCODE_INTERNAL_ERROR,
	};

	message = from_utf8_with_gaps(message);
	detail = detail ? from_utf8_with_gaps(detail) : NULL;
	hint = hint ? from_utf8_with_gaps(hint) : NULL;
	ereport(ERROR, errcode(states[kind]), errmsg("%s", message),
			detail ? errdetail("%s", detail) : 0, hint ? errhint("%s", hint) : 0);
}

void
host_warn(const char *message, const char *hint)
{
	message = from_utf8_with_gaps(message);
	hint = hint ? from_utf8_with_gaps(hint) : NULL;
	ereport(WARNING, errmsg("%s", message), hint ? errhint("%s", hint) : 0);
}

/* A bit for each kind that the statement has had. */
static uint32 *
given_notices(void)
{
	static TimestampTz statement;
	static uint32 kinds;

	if (statement != GetCurrentStatementStartTimestamp())
		kinds = 0;
	statement = GetCurrentStatementStartTimestamp();
	return &kinds;
}

/* A worker leaves it to a leader that reads rows too. */
bool
host_has_noticed(NoticeKind kind)
{
	return (*given_notices() >> kind & 1) ||
		   (IsParallelWorker() &&
			(parallel_leader_participation || ParallelWorkerNumber > 0));
}

void
host_notice(NoticeKind kind, const char *message, const char *hint)
{
	if (host_has_noticed(kind))
		return;
	*given_notices() |= 1U << kind;
	message = from_utf8_with_gaps(message);
	hint = hint ? from_utf8_with_gaps(hint) : NULL;
	ereport(NOTICE, errmsg("%s", message), hint ? errhint("%s", hint) : 0);
}

bool
host_can_store(const char *string)
{
	const char *converted = try_from_utf8(string);

	if (converted && converted != string)
		pfree((char *) converted);
	return converted != NULL;
}
