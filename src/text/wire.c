#include "text/wire.h"

#include <string.h>
#include <unicode/utf8.h>

#define MORE 0x80
#define MAX_NUMBER_BYTES 10

void
wire_write_number(Bytes *bytes, int64_t number)
{
	uint64_t rest = (uint64_t) number;

	if (bytes->length + MAX_NUMBER_BYTES >= bytes->capacity)
		bytes_reserve(bytes, bytes->length + MAX_NUMBER_BYTES);
	for (; rest >= MORE; rest >>= 7)
		bytes->data[bytes->length++] = (char) (rest | MORE);
	bytes->data[bytes->length++] = (char) rest;
	bytes->data[bytes->length] = '\0';
}

void
wire_write_string(Bytes *bytes, const char *string)
{
	wire_write_number(bytes, (int64_t) strlen(string));
	bytes_append_string(bytes, string);
}

void
wire_fail(const char *detail)
{
	host_fail(ERROR_CORRUPT, "invalid crown_counts value", detail,
			  "Only crown_counts_agg() and crown_merge_agg() make such values.");
}

int64_t
wire_read_number(WireReader *reader, int64_t min, int64_t max)
{
	int64_t number = 0;

	for (int shift = 0; shift < 63 && reader->next < reader->end; shift += 7)
	{
		uint8_t byte = *reader->next++;

		number |= (int64_t) (byte & ~MORE) << shift;
		if (byte & MORE)
			continue;
		if (number < min || number > max)
			wire_fail("A number is out of range.");
		return number;
	}
	wire_fail("A number has no end.");
}

int32_t
wire_read_count(WireReader *reader)
{
	int64_t count = wire_read_number(reader, 0, INT32_MAX);

	if (count > reader->end - reader->next)
		wire_fail("It ends too early.");
	return (int32_t) count;
}

const char *
wire_read_string(WireReader *reader)
{
	int32_t length = wire_read_count(reader);

	for (int32_t i = 0; i < length;)
	{
		UChar32 character;

		U8_NEXT(reader->next, i, length, character);
		if (character <= 0)
			wire_fail("A string is not valid UTF-8.");
	}
	reader->string.length = 0;
	bytes_append(&reader->string, reader->next, (size_t) length);
	reader->next += length;
	return reader->string.data;
}
