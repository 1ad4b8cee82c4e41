/*
 * crown_cloud_agg(), crown_counts_agg() and crown_merge_agg().  They share one state.
 */
#include "postgres.h"

#include "pg/cloud_io.h"
#include "pg/counts_type.h"
#include "pg/request.h"
#include "pg/strings.h"
#include "text/analysis.h"
#include "text/tally.h"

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
	Tail tail;
	Counts *counts;
	Tally *tally; /* of a state that reads text; it owns the counts */
	const bytea
		*stored; /* in place of the counts, in a state that was just deserialized */
} Corpus;

static Corpus *
corpus_argument(FunctionCallInfo fcinfo, int number)
{
	return PG_ARGISNULL(number) ? NULL : (Corpus *) PG_GETARG_POINTER(number);
}

static Datum
return_corpus(FunctionCallInfo fcinfo, Corpus *corpus)
{
	fcinfo->isnull = corpus == NULL;
	PG_RETURN_POINTER(corpus);
}

/* Makes the first argument if there is none, and switches to the memory that it lives
 * in. */
static Corpus *
enter_corpus(FunctionCallInfo fcinfo, const Tail *tail)
{
	Corpus *corpus = corpus_argument(fcinfo, 0);

	if (corpus)
		tail_check_same(&corpus->tail, tail);
	MemoryContextSwitchTo(aggregate_context(fcinfo));
	if (corpus == NULL)
	{
		corpus = NEW(Corpus);
		corpus->tail = tail_copy(tail);
	}
	return corpus;
}

/* Settling changes no count, so more rows may follow, as in a window. */
static const Corpus *
settled_corpus(FunctionCallInfo fcinfo)
{
	MemoryContext caller = MemoryContextSwitchTo(aggregate_context(fcinfo));
	Corpus *corpus = corpus_argument(fcinfo, 0);

	pair_counts_settle(&corpus->counts->pairs);
	MemoryContextSwitchTo(caller);
	return corpus;
}

static Datum
add_text(FunctionCallInfo fcinfo, Tail tail)
{
	if (PG_ARGISNULL(1))
		return return_corpus(fcinfo, corpus_argument(fcinfo, 0));

	MemoryContext caller = CurrentMemoryContext;
	size_t length;
	const char *body = text_bytes_as_utf8(PG_GETARG_DATUM(1), &length);
	Corpus *corpus = enter_corpus(fcinfo, &tail);

	if (corpus->tally == NULL)
	{
		Request request = request_from_tail(&corpus->tail);

		corpus->tally = tally_create(&request.options.counting);
		corpus->counts = tally_counts(corpus->tally);
	}
	tally_document(corpus->tally, body, length);
	MemoryContextSwitchTo(caller);
	return return_corpus(fcinfo, corpus);
}

static Datum
add_summary(FunctionCallInfo fcinfo, const Tail *tail, const bytea *stored)
{
	MemoryContext caller = CurrentMemoryContext;
	Corpus *corpus = enter_corpus(fcinfo, tail);

	corpus->counts = merge_stored_counts(corpus->counts, stored);
	MemoryContextSwitchTo(caller);
	return return_corpus(fcinfo, corpus);
}

Datum
crown_cloud_step(PG_FUNCTION_ARGS)
{
	return add_text(fcinfo, tail_of_call(fcinfo, 2));
}

Datum
crown_counts_step(PG_FUNCTION_ARGS)
{
	return add_text(fcinfo, (Tail){.arguments = {NULL_FIELD, call_argument(fcinfo, 2),
												 NULL_FIELD}});
}

Datum
crown_merge_step(PG_FUNCTION_ARGS)
{
	if (PG_ARGISNULL(1))
		return return_corpus(fcinfo, corpus_argument(fcinfo, 0));
	return add_summary(fcinfo,
					   &(Tail){.arguments = {NULL_FIELD, NULL_FIELD, NULL_FIELD}},
					   PG_GETARG_BYTEA_PP(1));
}

Datum
crown_corpus_combine(PG_FUNCTION_ARGS)
{
	const Corpus *part = corpus_argument(fcinfo, 1);

	return part ? add_summary(fcinfo, &part->tail, part->stored)
				: return_corpus(fcinfo, corpus_argument(fcinfo, 0));
}

/* The tail's arguments and then the summary, each as a byte for NULL and a varlena. */
Datum
crown_corpus_serialize(PG_FUNCTION_ARGS)
{
	const Corpus *corpus = settled_corpus(fcinfo);
	Call call = call_begin(fcinfo);
	Bytes bytes = {0};

	for (int i = 0; i <= TAIL_LENGTH; i++)
	{
		NullableDatum part = i < TAIL_LENGTH
								 ? corpus->tail.arguments[i]
								 : not_null(counts_to_datum(corpus->counts));

		bytes_append(&bytes, &part.isnull, sizeof(bool));
		if (!part.isnull)
			bytes_append(&bytes, DatumGetPointer(part.value),
						 VARSIZE(DatumGetPointer(part.value)));
	}
	return call_end(&call, bytes_to_varlena(bytes.data, bytes.length));
}

Datum
crown_corpus_deserialize(PG_FUNCTION_ARGS)
{
	const bytea *serialized = PG_GETARG_BYTEA_PP(0);
	const char *next = VARDATA_ANY(serialized);
	Corpus *corpus = NEW(Corpus);

	aggregate_context(fcinfo);
	for (int i = 0; i <= TAIL_LENGTH; i++)
	{
		NullableDatum part = NULL_FIELD;

		if (*next++ == 0)
		{
			varattrib_4b header;

			memcpy(&header, next, VARHDRSZ);
			part = not_null(PointerGetDatum(allocate_copy(next, VARSIZE(&header))));
			next += VARSIZE(&header);
		}
		if (i < TAIL_LENGTH)
			corpus->tail.arguments[i] = part;
		else
			corpus->stored = (bytea *) DatumGetPointer(part.value);
	}
	PG_RETURN_POINTER(corpus);
}

Datum
crown_counts_final(PG_FUNCTION_ARGS)
{
	Call call = call_begin(fcinfo);

	return call_end(&call, counts_to_datum(settled_corpus(fcinfo)->counts));
}

Datum
crown_cloud_final(PG_FUNCTION_ARGS)
{
	const Corpus *corpus = settled_corpus(fcinfo);
	Call call = call_begin(fcinfo);
	Request request = request_from_tail(&corpus->tail);
	WordGraph graph = analyze_counts(corpus->counts, &request.options);
	Cloud cloud = fulfil_request(&call, &request, &graph);

	return return_cloud_array(&call, &cloud);
}
