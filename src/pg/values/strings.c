#include "postgres.h"

#include "catalog/namespace.h"
#include "catalog/pg_type.h"
#include "common/string.h"
#include "mb/pg_wchar.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"

#include "base/memory.h"
#include "pg/compat.h"
#include "pg/values/strings.h"

/* A long text is converted in pieces, so that it can be cancelled. */
#define PIECE_BYTES (1 << 20)

const char *
to_utf8(const char *string)
{
	return pg_server_to_any(string, (int) strlen(string), PG_UTF8);
}

/* SQL_ASCII holds any bytes, and crown takes them for UTF-8. */
static bool
needs_conversion(void)
{
	return GetDatabaseEncoding() != PG_UTF8 && GetDatabaseEncoding() != PG_SQL_ASCII;
}

const char *
from_utf8(const char *string)
{
	return needs_conversion() ? pg_any_to_server(string, (int) strlen(string), PG_UTF8)
							  : string;
}

const char *
try_from_utf8(const char *string)
{
	if (!needs_conversion() || pg_is_ascii(string))
		return string;

	int length = (int) strlen(string);
	int capacity = length * MAX_CONVERSION_GROWTH + 1;
	unsigned char *result = palloc((size_t) capacity);
	Oid conversion = FindDefaultConversionProc(PG_UTF8, GetDatabaseEncoding());
	int converted = pg_do_encoding_conversion_buf(
		conversion, PG_UTF8, GetDatabaseEncoding(), (unsigned char *) string, length,
		result, capacity, true);

	if (converted == length)
		return (const char *) result;
	pfree(result);
	return NULL;
}

char *
from_utf8_with_gaps(const char *string)
{
	const char *whole = try_from_utf8(string);
	Bytes result = {0};

	if (whole)
		return pstrdup(whole);
	for (int length; *string != '\0'; string += length)
	{
		length = pg_utf_mblen((const unsigned char *) string);

		const char *character = try_from_utf8(pnstrdup(string, (size_t) length));

		bytes_append_string(&result, character ? character : " ");
	}
	return result.data;
}

const char *
text_to_utf8(Datum value)
{
	return to_utf8(TextDatumGetCString(value));
}

const char *
text_bytes_as_utf8(Datum value, size_t *length)
{
	const text *body = DatumGetTextPP(value);
	const char *bytes = VARDATA_ANY(body);
	int unread = (int) VARSIZE_ANY_EXHDR(body);
	Bytes result = {0};

	*length = (size_t) unread;
	if (GetDatabaseEncoding() == PG_UTF8 || unread == 0)
		return bytes;
	while (unread > 0)
	{
		int piece =
			pg_encoding_mbcliplen(needs_conversion() ? GetDatabaseEncoding() : PG_UTF8,
								  bytes, unread, PIECE_BYTES);

		/* Only an incomplete character gives no piece, and converting it says so. */
		piece = piece > 0 ? piece : unread;

		char *converted = pg_server_to_any(bytes, piece, PG_UTF8);

		bytes_append(&result, converted,
					 converted == bytes ? (size_t) piece : strlen(converted));
		if (converted != bytes)
			pfree(converted);
		bytes += piece;
		unread -= piece;
		host_check_interrupts();
	}
	*length = result.length;
	return result.data;
}

Datum
utf8_to_text(const char *string)
{
	string = from_utf8(string);
	return bytes_to_varlena(string, strlen(string));
}

Datum
bytes_to_varlena(const char *bytes, size_t length)
{
	bytea *value = palloc(VARHDRSZ + length);

	SET_VARSIZE(value, VARHDRSZ + length);
	copy_bytes(VARDATA(value), bytes, length);
	return PointerGetDatum(value);
}

Bytes
begin_varlena(void)
{
	Bytes bytes = {0};

	bytes_append(&bytes, &(int32){0}, VARHDRSZ);
	return bytes;
}

Datum
end_varlena(const Bytes *bytes)
{
	SET_VARSIZE(bytes->data, bytes->length);
	return PointerGetDatum(bytes->data);
}

const char *
value_to_utf8(Oid type, Datum value)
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
