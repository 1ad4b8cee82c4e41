#include "postgres.h"

#include "access/htup_details.h"
#include "catalog/pg_type.h"
#include "common/shortest_dec.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"
#include "utils/memutils.h"

#include "pg/row_decoder.h"
#include "pg/strings.h"

struct RowDecoder
{
	const Call *call;
	const RowReader *reader;
	TupleDesc description;
	int attributes[MAX_COLUMNS];
	Oid types[MAX_COLUMNS]; /* of a domain, its base */
	Datum *values;
	bool *nulls;
	PostGis *postgis; /* opened when it is first needed */
	MemoryContext owner;
	MemoryContext scratch;
};

int
find_attribute(const RowReader *reader, TupleDesc description, int column)
{
	const char *name = reader->columns[column].name;
	int found = -1;

	for (int i = 0; i < description->natts; i++)
	{
		const FormData_pg_attribute *attribute = TupleDescAttr(description, i);

		if (attribute->attisdropped ||
			pg_strcasecmp(NameStr(attribute->attname), name) != 0)
			continue;
		if (found >= 0)
			ereport(ERROR, errcode(ERRCODE_AMBIGUOUS_COLUMN),
					errmsg("the %s have more than one column \"%s\"", reader->argument,
						   name),
					errhint("Give a query that selects one of them."));
		found = i;
	}
	if (found < 0 && reader->columns[column].is_required)
		ereport(ERROR, errcode(ERRCODE_UNDEFINED_COLUMN),
				errmsg("the %s have no column \"%s\"", reader->argument, name),
				errhint("Give a query that names one so, with AS %s.", name));
	return found;
}

RowDecoder *
decoder_create(const Call *call, const RowReader *reader, TupleDesc description)
{
	RowDecoder *decoder = NEW(RowDecoder);

	*decoder = (RowDecoder){
		.call = call,
		.reader = reader,
		.description = CreateTupleDescCopyConstr(description),
		.values = NEW_ARRAY(Datum, description->natts),
		.nulls = NEW_ARRAY(bool, description->natts),
		.owner = CurrentMemoryContext,
	};
	decoder->scratch = AllocSetContextCreate(CurrentMemoryContext, "crown row",
											 ALLOCSET_DEFAULT_SIZES);
	for (int i = 0; i < reader->column_count; i++)
	{
		int attribute = decoder->attributes[i] = find_attribute(reader, description, i);

		if (attribute >= 0)
			decoder->types[i] =
				getBaseType(TupleDescAttr(description, attribute)->atttypid);
	}
	return decoder;
}

static _Noreturn void
fail_type(const RowDecoder *decoder, int column, const char *wanted)
{
	ereport(ERROR, errcode(ERRCODE_DATATYPE_MISMATCH),
			errmsg("column \"%s\" of the %s has type %s",
				   decoder->reader->columns[column].name, decoder->reader->argument,
				   format_type_be(decoder->types[column])),
			errhint("Cast it to %s.", wanted));
}

static const char *
decode_text(Oid type, Datum value)
{
	Oid output;
	bool is_varlena;

	if (type == TEXTOID || type == VARCHAROID)
		return text_to_utf8(value);
	if (type == BPCHAROID)
		return text_to_utf8(DirectFunctionCall1(rtrim1, value));
	getTypeOutputInfo(type, &output, &is_varlena);
	return to_utf8(OidOutputFunctionCall(output, value));
}

static double
decode_number(const RowDecoder *decoder, int column, Datum value)
{
	switch (decoder->types[column])
	{
		case FLOAT8OID:
			return DatumGetFloat8(value);
		case INT2OID:
			return DatumGetInt16(value);
		case INT4OID:
			return DatumGetInt32(value);
		case INT8OID:
			return (double) DatumGetInt64(value);
		case NUMERICOID:
			return DatumGetFloat8(
				DirectFunctionCall1(numeric_float8_no_overflow, value));
		case FLOAT4OID:
			/* The user who stored 0.1 means 0.1, and not 0.100000001490116. */
			return strtod(float_to_shortest_decimal(DatumGetFloat4(value)), NULL);
		default:
			fail_type(decoder, column, "float8");
	}
}

static const Geometry *
decode_geometry(RowDecoder *decoder, int column, Datum value)
{
	Geometry *geometry = NEW(Geometry);

	if (decoder->postgis == NULL)
	{
		MemoryContextSwitchTo(decoder->owner);
		decoder->postgis = postgis_open(decoder->call);
		MemoryContextSwitchTo(decoder->scratch);
	}
	if (decoder->types[column] != decoder->postgis->type)
		fail_type(decoder, column, "geometry");
	*geometry = postgis_read(decoder->postgis, value);
	return geometry;
}

void
decode_row(RowDecoder *decoder, HeapTuple tuple)
{
	const RowReader *reader = decoder->reader;
	MemoryContext caller = MemoryContextSwitchTo(decoder->scratch);
	Field fields[MAX_COLUMNS];

	heap_deform_tuple(tuple, decoder->description, decoder->values, decoder->nulls);
	for (int i = 0; i < reader->column_count; i++)
	{
		int attribute = decoder->attributes[i];

		fields[i] = (Field){.has_column = attribute >= 0};
		if (attribute < 0 || decoder->nulls[attribute])
			continue;

		Datum value = decoder->values[attribute];

		if (reader->columns[i].kind == COLUMN_TEXT)
			fields[i].text = decode_text(decoder->types[i], value);
		else if (reader->columns[i].kind == COLUMN_NUMBER)
			fields[i].number = given_number(decode_number(decoder, i, value));
		else
			fields[i].geometry = decode_geometry(decoder, i, value);
	}
	MemoryContextSwitchTo(decoder->owner);
	reader->take_row(reader->context, fields);
	MemoryContextReset(decoder->scratch);
	MemoryContextSwitchTo(caller);
	host_check_interrupts();
}
