#include "postgres.h"

#include "access/htup_details.h"
#include "catalog/dependency.h"
#include "catalog/pg_type.h"
#include "commands/extension.h"
#include "common/shortest_dec.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"
#include "utils/memutils.h"
#include "utils/syscache.h"
#include "utils/typcache.h"

#include "pg/rows/row_decoder.h"
#include "pg/values/strings.h"

struct RowDecoder
{
	const Call *call;
	const RowReader *reader;
	TupleDesc description;
	int attributes[MAX_COLUMNS];
	Oid types[MAX_COLUMNS]; /* of a domain, its base */
	bool has_counts[MAX_COLUMNS];
	Categories *categories[MAX_COLUMNS];
	Datum *values;
	bool *nulls;
	Oid box_type;
	PostGis *postgis; /* opened when it is first needed */
	MemoryContext owner;
	MemoryContext scratch;
};

void
warn_of_unfit_column(const RowReader *reader, int column, const char *detail,
					 const char *hint)
{
	ereport(WARNING,
			errmsg("column \"%s\" of the %s is ignored", reader->columns[column].name,
				   reader->argument),
			errdetail("%s", detail), errhint("%s", hint));
}

/* The extension may be in any schema. */
static bool
has_counts_type(const FormData_pg_attribute *attribute)
{
	if (attribute->attisdropped)
		return false;

	Oid type = getBaseType(attribute->atttypid);
	Oid extension = getExtensionOfObject(TypeRelationId, type);

	if (!OidIsValid(extension) || extension != get_extension_oid("crown", true))
		return false;

	HeapTuple tuple = SearchSysCacheCopy1(TYPEOID, ObjectIdGetDatum(type));

	return HeapTupleIsValid(tuple) &&
		   namestrcmp(&((Form_pg_type) GETSTRUCT(tuple))->typname, "crown_counts") == 0;
}

static int
find_counts(const RowReader *reader, TupleDesc description)
{
	int found = -1;

	for (int i = 0; i < description->natts; i++)
	{
		if (!has_counts_type(TupleDescAttr(description, i)))
			continue;
		if (found >= 0)
			ereport(ERROR, errcode(ERRCODE_AMBIGUOUS_COLUMN),
					errmsg("the %s have more than one column of type crown_counts",
						   reader->argument),
					errhint("Give a query that selects one of them."));
		found = i;
	}
	return found;
}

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
		if (found >= 0 && reader->columns[column].kind == COLUMN_CATEGORY_IF_FIT)
		{
			warn_of_unfit_column(reader, column, "There is more than one.",
								 "Give a query that selects one of them.");
			return -1;
		}
		if (found >= 0)
			ereport(ERROR, errcode(ERRCODE_AMBIGUOUS_COLUMN),
					errmsg("the %s have more than one column \"%s\"", reader->argument,
						   name),
					errhint("Give a query that selects one of them."));
		found = i;
	}
	if (found < 0 && reader->columns[column].kind == COLUMN_TEXT_OR_COUNTS)
		found = find_counts(reader, description);
	if (found < 0 && reader->columns[column].is_required)
		ereport(ERROR, errcode(ERRCODE_UNDEFINED_COLUMN),
				errmsg("the %s have no column \"%s\"", reader->argument, name),
				errhint("Give a query that names one so, with AS %s.", name));
	return found;
}

bool
reads_summaries(const RowReader *reader, TupleDesc description)
{
	for (int i = 0; i < reader->column_count; i++)
	{
		if (reader->columns[i].kind != COLUMN_TEXT_OR_COUNTS)
			continue;

		int attribute = find_attribute(reader, description, i);

		return attribute >= 0 && has_counts_type(TupleDescAttr(description, attribute));
	}
	return false;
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

static void
open_categories(RowDecoder *decoder, int column, Oid collation)
{
	decoder->categories[column] = categories_create(decoder->types[column], collation);
	if (decoder->categories[column])
		return;
	if (decoder->reader->columns[column].kind == COLUMN_CATEGORY)
		fail_type(decoder, column, "a type that sorts, such as text");
	warn_of_unfit_column(
		decoder->reader, column,
		psprintf("Its type %s does not sort.", format_type_be(decoder->types[column])),
		"Cast it to text.");
	decoder->attributes[column] = -1;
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

		if (attribute < 0)
			continue;
		decoder->types[i] =
			getBaseType(TupleDescAttr(description, attribute)->atttypid);
		decoder->has_counts[i] = reader->columns[i].kind == COLUMN_TEXT_OR_COUNTS &&
								 has_counts_type(TupleDescAttr(description, attribute));
		if (reader->columns[i].kind == COLUMN_CATEGORY ||
			reader->columns[i].kind == COLUMN_CATEGORY_IF_FIT)
			open_categories(decoder, i,
							TupleDescAttr(description, attribute)->attcollation);
	}
	return decoder;
}

bool
is_number_type(Oid type)
{
	return type == INT2OID || type == INT4OID || type == INT8OID || type == FLOAT4OID ||
		   type == FLOAT8OID || type == NUMERICOID;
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

/* Fails if it has no geometries either. */
static bool
has_geographies(RowDecoder *decoder, int column)
{
	if (decoder->postgis == NULL)
	{
		MemoryContextSwitchTo(decoder->owner);
		decoder->postgis = postgis_open(decoder->call);
		MemoryContextSwitchTo(decoder->scratch);
	}

	bool is_geography = decoder->types[column] == decoder->postgis->geography_type;

	if (decoder->types[column] != decoder->postgis->type && !is_geography)
		fail_type(decoder, column, "geometry");
	return is_geography;
}

static const Geometry *
decode_geometry(RowDecoder *decoder, int column, Datum value)
{
	Geometry *geometry = NEW(Geometry);
	bool wants_point = decoder->reader->columns[column].kind == COLUMN_POINT;
	bool is_geography = has_geographies(decoder, column);

	*geometry = wants_point ? postgis_read_point(decoder->postgis, value, is_geography)
				: is_geography ? postgis_read_geography(decoder->postgis, value)
							   : postgis_read(decoder->postgis, value);
	return wants_point && geometry->points.count == 0 ? NULL : geometry;
}

static Datum
decode_box(RowDecoder *decoder, int column, Datum value)
{
	if (!OidIsValid(decoder->box_type))
		decoder->box_type = call_find_type(decoder->call, "crown_box");
	if (decoder->types[column] != decoder->box_type)
		fail_type(decoder, column, "crown_box");
	return value;
}

void
decode_row(RowDecoder *decoder, const Datum *values, const bool *nulls)
{
	const RowReader *reader = decoder->reader;
	MemoryContext caller = MemoryContextSwitchTo(decoder->scratch);
	Field fields[MAX_COLUMNS];

	for (int i = 0; i < reader->column_count; i++)
	{
		int attribute = decoder->attributes[i];

		fields[i] = (Field){.has_column = attribute >= 0,
							.category = NO_CATEGORY,
							.categories = decoder->categories[i]};
		if (attribute < 0 || nulls[attribute])
			continue;

		Datum value = values[attribute];

		if (decoder->has_counts[i])
			fields[i].counts = value;
		else if (reader->columns[i].kind == COLUMN_TEXT ||
				 reader->columns[i].kind == COLUMN_TEXT_OR_COUNTS)
			fields[i].text = value_to_utf8(decoder->types[i], value);
		else if (reader->columns[i].kind == COLUMN_NUMBER)
			fields[i].number = given_number(decode_number(decoder, i, value));
		else if (reader->columns[i].kind == COLUMN_BOX)
			fields[i].box = decode_box(decoder, i, value);
		else if (reader->columns[i].kind == COLUMN_GEOMETRY ||
				 reader->columns[i].kind == COLUMN_POINT)
			fields[i].geometry = decode_geometry(decoder, i, value);
		else if (reader->columns[i].kind == COLUMN_UNREAD_GEOMETRY)
		{
			fields[i].is_geography = has_geographies(decoder, i);
			fields[i].unread = value;
		}
		else
			fields[i].category = categories_add(decoder->categories[i], value);
	}
	MemoryContextSwitchTo(decoder->owner);
	reader->take_row(reader->context, fields);
	MemoryContextReset(decoder->scratch);
	MemoryContextSwitchTo(caller);
	host_check_interrupts();
}

RowDecoder *
decoder_for_type(const Call *call, const RowReader *reader, Oid type)
{
	TupleDesc description = lookup_rowtype_tupdesc(type, -1);
	RowDecoder *decoder = decoder_create(call, reader, description);

	ReleaseTupleDesc(description);
	return decoder;
}

void
decode_record(RowDecoder *decoder, Datum record)
{
	HeapTupleHeader header = DatumGetHeapTupleHeader(record);
	HeapTupleData tuple = {.t_len = HeapTupleHeaderGetDatumLength(header),
						   .t_data = header};

	heap_deform_tuple(&tuple, decoder->description, decoder->values, decoder->nulls);
	decode_row(decoder, decoder->values, decoder->nulls);
	if ((Pointer) header != DatumGetPointer(record))
		pfree(header);
}
