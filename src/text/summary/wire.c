#include "text/summary/wire.h"

#include <unicode/utf8.h>
#include <zlib.h>

#include "base/unicode.h"
#include "text/summary/spelling.h"

#define MORE 0x80
#define MAX_NUMBER_BYTES 19

/* A checksum is taken in pieces, so that it can be cancelled. */
#define PIECE_BYTES ((size_t) 4 << 20)

void
wire_write_wide(Bytes *bytes, Wide number)
{
	Wide rest = number;

	if (bytes->length + MAX_NUMBER_BYTES >= bytes->capacity)
		bytes_reserve(bytes, bytes->length + MAX_NUMBER_BYTES);
	for (; rest >= MORE; rest >>= 7)
		bytes->data[bytes->length++] = (char) (rest | MORE);
	bytes->data[bytes->length++] = (char) rest;
	bytes->data[bytes->length] = '\0';
}

void
wire_write_bytes(Bytes *bytes, const char *start, size_t length)
{
	wire_write_number(bytes, (int64_t) length);
	bytes_append(bytes, start, length);
}

void
wire_write_string(Bytes *bytes, const char *string)
{
	wire_write_bytes(bytes, string, strlen(string));
}

uint32_t
wire_checksum(const char *bytes, size_t length)
{
	uLong checksum = 0;

	for (size_t done = 0; done < length; done += PIECE_BYTES)
	{
		checksum = crc32_z(checksum, (const Bytef *) bytes + done,
						   MIN(length - done, PIECE_BYTES));
		host_check_interrupts();
	}
	return (uint32_t) checksum;
}

void
wire_write_fixed(Bytes *bytes, uint32_t number)
{
	for (int shift = 0; shift < 32; shift += 8)
		bytes_append(bytes, &(uint8_t){(uint8_t) (number >> shift)}, 1);
}

uint32_t
wire_fixed_at(const uint8_t *bytes)
{
	uint32_t number = 0;

	for (int shift = 0; shift < 32; shift += 8)
		number |= (uint32_t) *bytes++ << shift;
	return number;
}

size_t
wire_begin(Bytes *bytes, const StoredType *type, int32_t version)
{
	size_t start = bytes->length;

	bytes_append_string(bytes, type->magic);
	wire_write_number(bytes, version);
	return start;
}

void
wire_seal(Bytes *bytes, size_t start)
{
	wire_write_fixed(bytes, wire_checksum(bytes->data + start, bytes->length - start));
}

void
wire_fail(const StoredType *type, const char *detail)
{
	host_fail(ERROR_CORRUPT, format_string("invalid %s value", type->name), detail,
			  type->hint);
}

int32_t
wire_open(WireReader *reader, const StoredType *type, const char *bytes, size_t length)
{
	size_t magic_length = strlen(type->magic);

	if (length <= magic_length + CHECKSUM_BYTES ||
		memcmp(bytes, type->magic, magic_length) != 0)
		wire_fail(type, "It does not start as one does.");
	length -= CHECKSUM_BYTES;
	*reader = (WireReader){.type = type,
						   (const uint8_t *) bytes + magic_length,
						   (const uint8_t *) bytes + length};

	int32_t version = (int32_t) wire_read_number(reader, 1, INT32_MAX);

	if (version > type->version)
		host_fail(ERROR_UNSUPPORTED,
				  format_string("this crown cannot read version %d of %s", version,
								type->name),
				  NULL, "Install a newer crown.");
	if (wire_fixed_at(reader->end) != wire_checksum(bytes, length))
		wire_fail(type, "Its checksum does not match.");
	return version;
}

void
wire_close(const WireReader *reader)
{
	if (reader->next != reader->end)
		wire_fail(reader->type, "It goes on after its end.");
}

int64_t
wire_read_any_number(WireReader *reader, int64_t min, int64_t max)
{
	int64_t number = 0;

	for (int shift = 0; shift < 63 && reader->next < reader->end; shift += 7)
	{
		uint8_t byte = *reader->next++;

		number |= (int64_t) (byte & ~MORE) << shift;
		if (byte & MORE)
			continue;
		if (number < min || number > max)
			wire_fail(reader->type, "A number is out of range.");
		return number;
	}
	wire_fail(reader->type, "A number has no end.");
}

Wide
wire_read_wide(WireReader *reader, Wide max)
{
	Wide number = 0;

	for (int shift = 0; shift < 126 && reader->next < reader->end; shift += 7)
	{
		uint8_t byte = *reader->next++;

		number |= (Wide) (byte & ~MORE) << shift;
		if (byte & MORE)
			continue;
		if (number > max)
			wire_fail(reader->type, "A number is out of range.");
		return number;
	}
	wire_fail(reader->type, "A number has no end.");
}

const char *
wire_take_bytes(WireReader *reader, size_t length)
{
	if (length > (size_t) (reader->end - reader->next))
		wire_fail(reader->type, "It ends too early.");
	reader->next += length;
	return (const char *) reader->next - length;
}

int32_t
wire_read_count(WireReader *reader)
{
	int64_t count = wire_read_number(reader, 0, INT32_MAX);

	if (count > reader->end - reader->next)
		wire_fail(reader->type, "It ends too early.");
	return (int32_t) count;
}

void
wire_append_bytes(WireReader *reader, Bytes *target)
{
	int32_t length = wire_read_count(reader);

	bytes_append(target, reader->next, (size_t) length);
	reader->next += length;
}

void
wire_check_string(const WireReader *reader, const char *bytes, size_t length)
{
	for (int32_t i = 0; i < (int32_t) length;)
	{
		UChar32 character;

		U8_NEXT((const uint8_t *) bytes, i, (int32_t) length, character);
		if (character <= 0)
			wire_fail(reader->type, "A string is not valid UTF-8.");
	}
}

void
wire_check_spelling(const WireReader *reader, const char *bytes, size_t length)
{
	if (length < TAG_LENGTH || !is_ascii(bytes, TAG_LENGTH))
		wire_fail(reader->type, "A word has no language.");
}

const char *
wire_read_string(WireReader *reader)
{
	reader->string.length = 0;
	wire_append_bytes(reader, &reader->string);
	wire_check_string(reader, reader->string.data, reader->string.length);
	return reader->string.data;
}
