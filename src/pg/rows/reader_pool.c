#include "postgres.h"

#include "access/parallel.h"
#include "access/xact.h"
#include "miscadmin.h"
#include "storage/proc.h"
#include "storage/shm_mq.h"

#include "pg/rows/parallel_mode.h"
#include "pg/rows/reader_pool.h"
#include "text/summary/counting_options.h"
#include "text/summary/format.h"

/* Rows are dealt out in runs of about this size. */
#define PARCEL_BYTES ((size_t) 64 << 10)

/* A worker has enough to do while the leader reads a run itself. */
#define MAX_OPEN_PARCELS 8
#define QUEUE_BYTES ((size_t) 1 << 20)

/* A longer text is not worth its copies. */
#define MAX_SENT_BYTES ((size_t) 16 << 20)

enum
{
	KEY_OPTIONS,
	KEY_QUEUES /* for each worker, that of its parcels and that of its replies */
};

typedef struct SharedOptions
{
	size_t length;
	uint8_t bytes[FLEXIBLE_ARRAY_MEMBER];
} SharedOptions;

typedef struct Worker
{
	shm_mq_handle *parcels;
	shm_mq_handle *replies;
	int64_t sent;
	int64_t answered;
	size_t lengths[MAX_OPEN_PARCELS]; /* of the open parcels, as a ring */
	size_t open_bytes;
	IndexList numbers;
} Worker;

struct ReaderPool
{
	const Call *call;
	const CountingOptions *options;
	Recipient recipient;
	bool may_launch;
	size_t read_bytes;         /* before the launch */
	ParallelContext *parallel; /* NULL until then */
	LIST_OF(Worker) workers;
	Worker *addressee; /* of the run; NULL if the leader reads it */
	size_t run_bytes;
	Bytes parcel;
};

extern PGDLLEXPORT void crown_reader_main(dsm_segment *segment, shm_toc *contents);

static shm_mq *
queue_at(char *queues, int worker, bool is_for_replies)
{
	return (shm_mq *) (queues + (2 * (size_t) worker + is_for_replies) * QUEUE_BYTES);
}

void
crown_reader_main(dsm_segment *segment, shm_toc *contents)
{
	const SharedOptions *shared = shm_toc_lookup(contents, KEY_OPTIONS, false);
	char *queues = shm_toc_lookup(contents, KEY_QUEUES, false);
	shm_mq *in = queue_at(queues, ParallelWorkerNumber, false);
	shm_mq *out = queue_at(queues, ParallelWorkerNumber, true);

	shm_mq_set_receiver(in, MyProc);
	shm_mq_set_sender(out, MyProc);

	shm_mq_handle *parcels = shm_mq_attach(in, segment, NULL);
	shm_mq_handle *replies = shm_mq_attach(out, segment, NULL);
	Scope *scope = host_open_scope();
	WireReader wire = {
		.type = &counts_type, shared->bytes, shared->bytes + shared->length};
	CountingOptions options = read_counting_options(&wire, COUNTS_VERSION);
	Deputy *deputy = deputy_create(&options);
	Size length;
	void *parcel;

	while (shm_mq_receive(parcels, &length, &parcel, false) == SHM_MQ_SUCCESS)
	{
		const Bytes *reply = deputy_answer(deputy, parcel, length);

		if (shm_mq_send(replies, reply->length, reply->data, false, true) !=
			SHM_MQ_SUCCESS)
			break;
	}
	host_close_scope(scope);
}

ReaderPool *
pool_create(const Call *call, const CountingOptions *options, Recipient recipient)
{
	ReaderPool *pool = NEW(ReaderPool);

	*pool = (ReaderPool){.call = call, options, recipient};
	return pool;
}

/* Returns the queues. */
static char *
share_memory(ParallelContext *parallel, const CountingOptions *options)
{
	Bytes bytes = {0};

	write_counting_options(&bytes, options, COUNTS_VERSION);

	size_t options_size = offsetof(SharedOptions, bytes) + bytes.length;
	size_t queues_size = 2 * QUEUE_BYTES * (size_t) parallel->nworkers;

	shm_toc_estimate_chunk(&parallel->estimator, options_size);
	shm_toc_estimate_chunk(&parallel->estimator, queues_size);
	shm_toc_estimate_keys(&parallel->estimator, 2);
	InitializeParallelDSM(parallel);

	SharedOptions *shared = shm_toc_allocate(parallel->toc, options_size);
	char *queues = shm_toc_allocate(parallel->toc, queues_size);

	shared->length = bytes.length;
	memcpy(shared->bytes, bytes.data, bytes.length);
	shm_toc_insert(parallel->toc, KEY_OPTIONS, shared);
	shm_toc_insert(parallel->toc, KEY_QUEUES, queues);
	for (int i = 0; i < parallel->nworkers; i++)
	{
		shm_mq_set_sender(shm_mq_create(queue_at(queues, i, false), QUEUE_BYTES),
						  MyProc);
		shm_mq_set_receiver(shm_mq_create(queue_at(queues, i, true), QUEUE_BYTES),
							MyProc);
	}
	return queues;
}

/* The server may have fewer to spare, or none. */
static void
launch_workers(ReaderPool *pool, int count)
{
	char *library;
	char *function;

	fmgr_symbol(pool->call->fcinfo->flinfo->fn_oid, &library, &function);
	EnterParallelMode();

	ParallelContext *parallel = pool->parallel =
		CreateParallelContext(library, "crown_reader_main", count);
	char *queues = share_memory(parallel, pool->options);

	LaunchParallelWorkers(parallel);
	for (int i = 0; i < parallel->nworkers_launched; i++)
	{
		BackgroundWorkerHandle *handle = parallel->worker[i].bgwhandle;

		APPEND(pool->workers,
			   (Worker){.parcels = shm_mq_attach(queue_at(queues, i, false),
												 parallel->seg, handle),
						.replies = shm_mq_attach(queue_at(queues, i, true),
												 parallel->seg, handle)});
	}
	pool->may_launch = false;
}

/* Raises the error of any that had one. */
static void
dismiss_workers(ReaderPool *pool)
{
	for (int32_t i = 0; i < pool->workers.count; i++)
	{
		shm_mq_detach(pool->workers.items[i].parcels);
		shm_mq_detach(pool->workers.items[i].replies);
	}
	WaitForParallelWorkersToFinish(pool->parallel);
}

static void
check_transfer(ReaderPool *pool, shm_mq_result result)
{
	if (result != SHM_MQ_DETACHED)
		return;
	dismiss_workers(pool);
	ereport(ERROR, errcode(ERRCODE_OBJECT_NOT_IN_PREREQUISITE_STATE),
			errmsg("a parallel worker ended before it had read its texts"));
}

static void
take_replies(ReaderPool *pool, Worker *worker, bool waits)
{
	while (worker->answered < worker->sent)
	{
		Size length;
		void *reply;
		shm_mq_result result = shm_mq_receive(worker->replies, &length, &reply, !waits);

		check_transfer(pool, result);
		if (result == SHM_MQ_WOULD_BLOCK)
			return;
		take_reply(&pool->recipient, &worker->numbers, reply, length);
		worker->open_bytes -= worker->lengths[worker->answered++ % MAX_OPEN_PARCELS];
	}
}

/* The one with the least to do, or NULL if all have enough. */
static Worker *
choose_worker(ReaderPool *pool)
{
	Worker *best = NULL;

	for (int32_t i = 0; i < pool->workers.count; i++)
	{
		Worker *worker = &pool->workers.items[i];

		take_replies(pool, worker, false);
		if (worker->sent - worker->answered < MAX_OPEN_PARCELS &&
			worker->open_bytes < QUEUE_BYTES / 2 &&
			(best == NULL || worker->open_bytes < best->open_bytes))
			best = worker;
	}
	return best;
}

static void
send_parcel(ReaderPool *pool)
{
	Worker *worker = pool->addressee;
	Bytes *parcel = &pool->parcel;

	/* Else each could wait for the other to empty a queue. */
	if (worker->open_bytes + parcel->length > QUEUE_BYTES - PARCEL_BYTES)
		take_replies(pool, worker, true);
	check_transfer(
		pool, shm_mq_send(worker->parcels, parcel->length, parcel->data, false, true));
	worker->lengths[worker->sent++ % MAX_OPEN_PARCELS] = parcel->length;
	worker->open_bytes += parcel->length;
	parcel->length = 0;
}

static void
begin_run(ReaderPool *pool)
{
	int count = pool->may_launch ? workers_for_text(pool->read_bytes) : 0;

	if (count > 0)
		launch_workers(pool, count);
	pool->addressee = choose_worker(pool);
}

static void
end_run(ReaderPool *pool)
{
	if (pool->parcel.length > 0)
		send_parcel(pool);
	pool->run_bytes = 0;
}

void
pool_add(ReaderPool *pool, const Ticket *ticket, const char *text)
{
	size_t length = strlen(text);

	if (pool->run_bytes == 0)
		begin_run(pool);
	if (pool->addressee && length <= MAX_SENT_BYTES)
		parcel_add(&pool->parcel, ticket, text, length);
	else
		read_ticketed_row(&pool->recipient, ticket, text, length);
	pool->read_bytes += length;
	pool->run_bytes += sizeof(Ticket) + length;
	if (pool->run_bytes >= PARCEL_BYTES)
		end_run(pool);
}

void
pool_read_rows(ReaderPool *pool, int argument, RowReader reader)
{
	int busy_count = 0;

	read_rows_for_workers(pool->call, argument, &reader, &pool->may_launch);
	if (pool->parallel == NULL)
		return;
	end_run(pool);
	for (int32_t i = 0; i < pool->workers.count; i++)
	{
		take_replies(pool, &pool->workers.items[i], true);
		busy_count += pool->workers.items[i].answered > 0;
		free_early(pool->workers.items[i].numbers.items);
	}
	dismiss_workers(pool);
	DestroyParallelContext(pool->parallel);
	ExitParallelMode();
	ereport(DEBUG1,
			errmsg_plural("%d parallel worker read the %s",
						  "%d parallel workers read the %s", (unsigned long) busy_count,
						  busy_count, reader.argument));
}
