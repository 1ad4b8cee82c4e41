/*
 * crown_cloud_agg(), crown_counts_agg() and crown_merge_agg().  They share one state.
 */
#include "postgres.h"

#include "nodes/primnodes.h"

#include "pg/calls/text_setup.h"
#include "pg/compat.h"
#include "pg/rows/row_weight.h"
#include "pg/values/cloud_io.h"
#include "pg/values/counts_type.h"
#include "pg/values/strings.h"
#include "text/analysis/analysis.h"

PG_FUNCTION_INFO_V1(crown_cloud_step);
PG_FUNCTION_INFO_V1(crown_counts_step);
PG_FUNCTION_INFO_V1(crown_merge_step);
PG_FUNCTION_INFO_V1(crown_corpus_serialize);
PG_FUNCTION_INFO_V1(crown_corpus_deserialize);
PG_FUNCTION_INFO_V1(crown_corpus_combine);
PG_FUNCTION_INFO_V1(crown_cloud_final);
PG_FUNCTION_INFO_V1(crown_counts_final);

/* There is none until a row that is not NULL has come. */
typedef struct Corpus
{
	KeptTail tail; /* its options are the setup's */
	bool has_constant_tail;
	TextSetup *setup;
	Summary *summary;
} Corpus;

/* A state from another process.  It is used at once, so it may point into the tuple. */
typedef struct ReceivedCorpus
{
	Tail tail;
	RowTally *tally; /* or NULL */
	const char *summary;
	size_t length;
} ReceivedCorpus;

static Corpus *
corpus_argument(FunctionCallInfo fcinfo)
{
	return PG_ARGISNULL(0) ? NULL : (Corpus *) PG_GETARG_POINTER(0);
}

static Datum
return_corpus(FunctionCallInfo fcinfo, Corpus *corpus)
{
	fcinfo->isnull = corpus == NULL;
	PG_RETURN_POINTER(corpus);
}

/* To compare a large vocabulary or shape for each row would take longer than the row.
 */
static bool
has_constant_tail(FunctionCallInfo fcinfo)
{
	const Aggref *aggregate = AggGetAggref(fcinfo);

	if (aggregate == NULL || DO_AGGSPLIT_COMBINE(aggregate->aggsplit))
		return false;
	for (int i = 1; i < list_length(aggregate->args); i++)
	{
		const Expr *argument = list_nth_node(TargetEntry, aggregate->args, i)->expr;

		if (!IsA(argument, Const) && !IsA(argument, Param))
			return false;
	}
	return true;
}

/* Makes the first argument if there is none. */
static Corpus *
enter_corpus(FunctionCallInfo fcinfo, Tail tail, bool reads_text)
{
	Corpus *corpus = corpus_argument(fcinfo);

	if (corpus)
	{
		if (!corpus->has_constant_tail)
			tail_check_same(&corpus->tail, &tail);
		return corpus;
	}

	MemoryContext caller = MemoryContextSwitchTo(aggregate_context(fcinfo));
	TextSetup *setup = find_text_setup(fcinfo, tail.arguments[TAIL_OPTIONS]);

	tail.arguments[TAIL_OPTIONS] = NULL_FIELD;
	corpus = NEW(Corpus);
	*corpus = (Corpus){keep_tail(&tail), has_constant_tail(fcinfo), setup,
					   reads_text ? reader_start_summary(reader_of(setup))
								  : summary_create(setup->workspace, NULL)};
	corpus->tail.arguments[TAIL_OPTIONS] = setup->argument;
	MemoryContextSwitchTo(caller);

	/* An unknown solver is better found before the corpus is read. */
	solver_of_argument(tail.arguments[TAIL_SOLVER]);
	return corpus;
}

static Datum
add_text(FunctionCallInfo fcinfo, Tail tail, bool is_for_cloud, double weight)
{
	if (PG_ARGISNULL(1) || weight == 0)
		return return_corpus(fcinfo, corpus_argument(fcinfo));

	size_t length;
	const char *body = text_bytes_as_utf8(PG_GETARG_DATUM(1), &length);
	Corpus *corpus = enter_corpus(fcinfo, tail, true);

	corpus->summary->keeps_sentences =
		is_for_cloud && needs_sentences(&corpus->setup->options);
	read_weighted_document(corpus->setup->reader, corpus->summary, body, length,
						   weight);
	return return_corpus(fcinfo, corpus);
}

Datum
crown_cloud_step(PG_FUNCTION_ARGS)
{
	return add_text(fcinfo, tail_of_call(fcinfo, 2), true, 1);
}

Datum
crown_counts_step(PG_FUNCTION_ARGS)
{
	double weight = PG_NARGS() < 4    ? 1
					: PG_ARGISNULL(3) ? 0
									  : checked_row_weight(PG_GETARG_FLOAT8(3));

	return add_text(fcinfo, (Tail){{NULL_FIELD, call_argument(fcinfo, 2), NULL_FIELD}},
					false, weight);
}

Datum
crown_merge_step(PG_FUNCTION_ARGS)
{
	if (PG_ARGISNULL(1))
		return return_corpus(fcinfo, corpus_argument(fcinfo));

	Corpus *corpus =
		enter_corpus(fcinfo, (Tail){{NULL_FIELD, NULL_FIELD, NULL_FIELD}}, false);

	merge_stored_counts(corpus->summary, PG_GETARG_DATUM(1));
	return return_corpus(fcinfo, corpus);
}

Datum
crown_corpus_combine(PG_FUNCTION_ARGS)
{
	if (PG_ARGISNULL(1))
		return return_corpus(fcinfo, corpus_argument(fcinfo));

	const ReceivedCorpus *part = (ReceivedCorpus *) PG_GETARG_POINTER(1);
	Corpus *corpus = enter_corpus(fcinfo, part->tail, false);

	if (part->tally)
		add_tally(reader_tally(reader_of(corpus->setup)), part->tally);
	merge_summary(corpus->summary, part->summary, part->length);
	return return_corpus(fcinfo, corpus);
}

/*
 * Hashed groups last until all are finished, so they must not keep what finishing
 * makes. A window is finished for each row, and had better keep it.
 */
static Summary *
finished_summary(FunctionCallInfo fcinfo)
{
	Summary *summary = corpus_argument(fcinfo)->summary;

	return AggCheckCallContext(fcinfo, NULL) == AGG_CONTEXT_WINDOW
			   ? summary
			   : summary_settled_view(summary);
}

static void
advise(FunctionCallInfo fcinfo)
{
	const Reader *reader = corpus_argument(fcinfo)->setup->reader;

	if (reader)
		reader_advise(reader, aggregate_has_all_rows(fcinfo));
}

/* The groups of a process share a tally, which goes with the first that is sent. */
static void
hand_over_tally(Bytes *bytes, Reader *reader)
{
	bool has_tally = reader && reader_tally(reader)->rows > 0;

	bytes_append(bytes, &has_tally, sizeof(bool));
	if (!has_tally)
		return;
	bytes_append(bytes, reader_tally(reader), sizeof(RowTally));
	*reader_tally(reader) = (RowTally){0};
}

/* The tail's arguments, each as a byte for NULL and a varlena; a tally; the summary. */
Datum
crown_corpus_serialize(PG_FUNCTION_ARGS)
{
	const Corpus *corpus = corpus_argument(fcinfo);
	Bytes bytes = begin_varlena();

	aggregate_context(fcinfo);
	for (int i = 0; i < TAIL_LENGTH; i++)
	{
		NullableDatum part = corpus->tail.arguments[i].value;

		bytes_append(&bytes, &part.isnull, sizeof(bool));
		if (!part.isnull)
			bytes_append(&bytes, DatumGetPointer(part.value),
						 VARSIZE(DatumGetPointer(part.value)));
	}
	hand_over_tally(&bytes, corpus->setup->reader);
	encode_summary_unsorted(&bytes, finished_summary(fcinfo));
	return end_varlena(&bytes);
}

Datum
crown_corpus_deserialize(PG_FUNCTION_ARGS)
{
	const bytea *serialized = PG_GETARG_BYTEA_PP(0);
	const char *next = VARDATA_ANY(serialized);
	const char *end = next + VARSIZE_ANY_EXHDR(serialized);
	ReceivedCorpus *part = NEW(ReceivedCorpus);

	aggregate_context(fcinfo);
	for (int i = 0; i < TAIL_LENGTH; i++)
	{
		varattrib_4b header;

		part->tail.arguments[i] = NULL_FIELD;
		if (*next++ != 0)
			continue;
		memcpy(&header, next, VARHDRSZ);
		part->tail.arguments[i] =
			not_null(PointerGetDatum(allocate_copy(next, VARSIZE(&header))));
		next += VARSIZE(&header);
	}
	if (*next++ != 0)
	{
		part->tally = allocate_copy(next, sizeof(RowTally));
		next += sizeof(RowTally);
	}
	part->summary = next;
	part->length = (size_t) (end - next);
	PG_RETURN_POINTER(part);
}

Datum
crown_counts_final(PG_FUNCTION_ARGS)
{
	aggregate_context(fcinfo);
	advise(fcinfo);
	return summary_to_datum(finished_summary(fcinfo));
}

Datum
crown_cloud_final(PG_FUNCTION_ARGS)
{
	const Corpus *corpus = corpus_argument(fcinfo);
	Call call = call_begin(fcinfo);

	aggregate_context(fcinfo);
	advise(fcinfo);

	Request request = {solver_of_argument(corpus->tail.arguments[TAIL_SOLVER].value),
					   corpus->setup->options,
					   corpus->tail.arguments[TAIL_SHAPE].value};
	WordGraph graph = analyze_summary(finished_summary(fcinfo), &request.options);
	Cloud cloud = fulfil_request(&call, &request, &graph);

	return return_cloud_array(&call, &cloud);
}
