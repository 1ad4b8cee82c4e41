#include "postgres.h"

#include "utils/builtins.h"
#include "utils/lsyscache.h"

#include "pg/rows/row_decoder.h"
#include "pg/rows/weight_notice.h"

/* With any of these, the user has said how large the words are. */
static const char *const size_names[] = {"weight", "width", "height", "font_size",
										 NULL};

static const char *const key_names[] = {"id", "gid", "fid", "oid", "rowid", NULL};

/* Among several columns, these are the likeliest.  ts_stat() has the last. */
static const char *const count_names[] = {"count", "freq",   "frequency", "n",
										  "score", "nentry", NULL};

static bool
is_among(const char *name, const char *const *names)
{
	for (; *names; names++)
		if (pg_strcasecmp(name, *names) == 0)
			return true;
	return false;
}

static bool
is_key(const FormData_pg_attribute *attribute)
{
	const char *name = NameStr(attribute->attname);
	const char *last_part = strrchr(name, '_');

	return attribute->attidentity != '\0' ||
		   is_among(last_part ? last_part + 1 : name, key_names);
}

static bool
is_read(const RowReader *reader, const char *name)
{
	for (int i = 0; i < reader->column_count; i++)
		if (pg_strcasecmp(name, reader->columns[i].name) == 0)
			return true;
	return false;
}

void
notice_missing_weight(const RowReader *reader, TupleDesc description)
{
	const char *likeliest = NULL;

	for (int i = 0; i < description->natts; i++)
	{
		const FormData_pg_attribute *attribute = TupleDescAttr(description, i);
		const char *name = NameStr(attribute->attname);

		if (is_among(name, size_names))
			return;
		if (attribute->attisdropped || is_read(reader, name) || is_key(attribute) ||
			!is_number_type(getBaseType(attribute->atttypid)))
			continue;
		if (likeliest == NULL ||
			(is_among(name, count_names) && !is_among(likeliest, count_names)))
			likeliest = name;
	}
	if (likeliest)
		ereport(
			NOTICE,
			errmsg("the %s have no column \"weight\", so all get one font size",
				   reader->argument),
			errhint("To size them by column \"%s\", give a query that selects %s AS "
					"weight.",
					likeliest, quote_identifier(likeliest)));
}
