/*
 * crown_mentions().
 */
#include "postgres.h"

#include "catalog/pg_type.h"
#include "mb/pg_wchar.h"
#include "utils/array.h"
#include "utils/memutils.h"

#include "pg/calls/constant_argument.h"
#include "pg/calls/text_setup.h"
#include "pg/compat.h"
#include "pg/values/strings.h"
#include "text/mentions/mentions.h"

PG_FUNCTION_INFO_V1(crown_mentions);

#define WORDS_ARGUMENT 1
#define COUNTED_BYTES (1 << 20)

/* To forget the rows' words is to prepare the given ones again, so more are kept. */
#define MAX_KEPT_SPELLINGS 4000000

/* What a setup keeps of the argument "words". */
typedef struct GivenWords
{
	MentionFinder *finder;
	MemoryContext context; /* of the rest */
	KeptArgument argument;
	bool is_constant;
	Datum *elements; /* NULL before the first row */
} GivenWords;

/* The state of one call. */
typedef struct Row
{
	const Call *call;
	MemoryContext context;
	const Datum *words;
	const char *text; /* in UTF-8 */
	int32 offset;     /* of the latest mention, in its bytes */
	int32 position;   /* and in the characters of the row as it is stored */
	Span sentence;    /* the latest */
	Datum sentence_value;
} Row;

static void
take_words(GivenWords *given, NullableDatum argument)
{
	MemoryContextReset(given->context);

	MemoryContext caller = MemoryContextSwitchTo(given->context);
	bool *nulls;
	int count;

	given->argument = keep_argument(argument);
	deconstruct_array(DatumGetArrayTypeP(given->argument.value.value), TEXTOID, -1,
					  false, TYPALIGN_INT, &given->elements, &nulls, &count);
	MemoryContextSwitchTo(caller);

	const char **words = NEW_ARRAY(const char *, count);

	for (int i = 0; i < count; i++)
	{
		words[i] = nulls[i] ? NULL : text_to_utf8(given->elements[i]);
		host_check_interrupts();
	}
	look_for_words(given->finder, words, count);
}

static GivenWords *
start_words(FunctionCallInfo fcinfo, TextSetup *setup)
{
	MemoryContext context = (MemoryContext) setup->workspace->scope;
	GivenWords *given = MemoryContextAllocZero(context, sizeof(GivenWords));

	given->finder = mention_finder_create(setup->workspace, reader_of(setup));
	given->context = AllocSetContextCreate(context, "crown", ALLOCSET_DEFAULT_SIZES);
	given->is_constant = is_constant_argument(fcinfo, WORDS_ARGUMENT);
	setup->max_idle_spellings = MAX_KEPT_SPELLINGS;
	return given;
}

static const GivenWords *
prepared_words(FunctionCallInfo fcinfo, TextSetup *setup)
{
	NullableDatum argument = call_argument(fcinfo, WORDS_ARGUMENT);

	if (setup->words == NULL)
		setup->words = start_words(fcinfo, setup);

	GivenWords *given = setup->words;

	if (given->elements == NULL ||
		!(given->is_constant || is_same_argument(&given->argument, argument)))
		take_words(given, argument);
	return given;
}

/* A part of the row in the database's encoding.  The caller frees it. */
static Datum
stored_text(const Row *row, Span span)
{
	size_t length = (size_t) (span.end - span.start);

	if (GetDatabaseEncoding() == PG_UTF8)
		return bytes_to_varlena(row->text + span.start, length);

	Scope *scope = host_open_scope();
	const char *stored =
		from_utf8_with_gaps(copy_substring(row->text + span.start, length));

	MemoryContextSwitchTo(row->context);

	Datum value = bytes_to_varlena(stored, strlen(stored));

	host_close_scope(scope);
	return value;
}

/* In steps, so that it can be cancelled. */
static int32
count_code_points(const char *bytes, Span span)
{
	int32 count = 0;

	for (int64 at = span.start; at < span.end; at += COUNTED_BYTES)
	{
		count +=
			count_characters(bytes + at, (size_t) Min(span.end - at, COUNTED_BYTES));
		host_check_interrupts();
	}
	return count;
}

/* Of a piece of the row, as substr() counts them. */
static int32
count_piece(const Row *row, Span span)
{
	/* To substr(), each byte of SQL_ASCII is a character. */
	if (GetDatabaseEncoding() == PG_SQL_ASCII)
		return span.end - span.start;

	/* Only this one has characters that are two in Unicode. */
	if (GetDatabaseEncoding() != PG_EUC_JIS_2004)
		return count_code_points(row->text, span);

	text *stored = (text *) DatumGetPointer(stored_text(row, span));
	int32 count =
		pg_mbstrlen_with_len(VARDATA(stored), (int) VARSIZE(stored) - VARHDRSZ);

	pfree(stored);
	return count;
}

/* Counts on from the latest mention.  The parts of a compound may go back a little. */
static int32
position_of(Row *row, int32 offset)
{
	row->position += offset >= row->offset
						 ? count_piece(row, (Span){row->offset, offset})
						 : -count_piece(row, (Span){offset, row->offset});
	row->offset = offset;
	return row->position;
}

static void
return_mention(const Mention *mention, void *context)
{
	Row *row = context;
	MemoryContext caller = MemoryContextSwitchTo(row->context);

	if (mention->sentence.start != row->sentence.start ||
		mention->sentence.end != row->sentence.end)
	{
		free_early(DatumGetPointer(row->sentence_value));
		row->sentence = mention->sentence;
		row->sentence_value = stored_text(row, row->sentence);
	}

	NullableDatum fields[] = {
		not_null(row->words[mention->word]),
		not_null(Int32GetDatum(position_of(row, mention->span.start))),
		not_null(Int32GetDatum(count_piece(row, mention->span))),
		not_null(row->sentence_value)};

	call_return_row(row->call, fields, lengthof(fields));
	MemoryContextSwitchTo(caller);
}

Datum
crown_mentions(PG_FUNCTION_ARGS)
{
	Call call = call_begin_few_rows(fcinfo);

	if (PG_ARGISNULL(0) || PG_ARGISNULL(WORDS_ARGUMENT))
		return call_end_rows(&call);

	TextSetup *setup = begin_text_work(fcinfo, call_argument(fcinfo, 2));
	const GivenWords *given = prepared_words(fcinfo, setup);
	size_t length;
	Row row = {.call = &call,
			   CurrentMemoryContext,
			   given->elements,
			   text_bytes_as_utf8(PG_GETARG_DATUM(0), &length),
			   .position = 1,
			   .sentence = {-1, -1}};

	find_mentions(given->finder, row.text, length, return_mention, &row);
	end_text_work(setup);
	return call_end_rows(&call);
}
