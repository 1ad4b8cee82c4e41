/*
 * Numbers and strings as bytes that mean the same on every machine.
 *
 * A number is written in groups of seven bits, the lowest first, with the high bit set
 * in all but the last.  A string is its length and its UTF-8.
 */
#ifndef CROWN_TEXT_WIRE_H
#define CROWN_TEXT_WIRE_H

#include <string.h>

#include "base/memory.h"

/* Its values are the magic, a version, their content, and a checksum of all that. */
typedef struct StoredType
{
	const char *name;
	const char *magic;
	int32_t version;  /* the newest */
	const char *hint; /* for a damaged value */
} StoredType;

#define CHECKSUM_BYTES 4

/* Holds the square of any count.  The host aligns memory for a double only. */
typedef __int128 Wide __attribute__((aligned(8)));

typedef struct WireReader
{
	const StoredType *type;
	const uint8_t *next;
	const uint8_t *end;
	Bytes string; /* the last one read */
} WireReader;

extern void wire_write_wide(Bytes *bytes, Wide number);
extern void wire_write_string(Bytes *bytes, const char *string);
extern void wire_write_bytes(Bytes *bytes, const char *start, size_t length);

/* The CRC-32, and its form: four bytes, the lowest first. */
extern uint32_t wire_checksum(const char *bytes, size_t length);
extern void wire_write_fixed(Bytes *bytes, uint32_t number);
extern uint32_t wire_fixed_at(const uint8_t *bytes);

/* A value's content goes between these two.  The first returns where it starts. */
extern size_t wire_begin(Bytes *bytes, const StoredType *type, int32_t version);
extern void wire_seal(Bytes *bytes, size_t start);

/* Checks a value, and returns its version.  The reader is left at its content. */
extern int32_t wire_open(WireReader *reader, const StoredType *type, const char *bytes,
						 size_t length);

/* Fails unless all was read. */
extern void wire_close(const WireReader *reader);

/* These fail on anything that the writers could not have written. */
extern int64_t wire_read_any_number(WireReader *reader, int64_t min, int64_t max);
extern Wide wire_read_wide(WireReader *reader, Wide max);

/* The next so many, where they are. */
extern const char *wire_take_bytes(WireReader *reader, size_t length);

/* Valid until the next string is read. */
extern const char *wire_read_string(WireReader *reader);

/* Reads what wire_write_bytes() wrote. */
extern void wire_append_bytes(WireReader *reader, Bytes *target);

/* These fail unless the bytes are UTF-8 with no NUL, and start with a tag. */
extern void wire_check_string(const WireReader *reader, const char *bytes,
							  size_t length);
extern void wire_check_spelling(const WireReader *reader, const char *bytes,
								size_t length);

/* The number of entries that follow, each of at least one byte. */
extern int32_t wire_read_count(WireReader *reader);

extern _Noreturn void wire_fail(const StoredType *type, const char *detail);

/* Most numbers take one byte. */
static inline void
wire_write_number(Bytes *bytes, int64_t number)
{
	if (number >= 0x80 || bytes->length + 1 >= bytes->capacity)
	{
		wire_write_wide(bytes, number);
		return;
	}
	bytes->data[bytes->length++] = (char) number;
	bytes->data[bytes->length] = '\0';
}

static inline int64_t
wire_read_number(WireReader *reader, int64_t min, int64_t max)
{
	if (reader->next < reader->end && *reader->next >= min &&
		*reader->next <= MIN(max, 0x7F))
		return *reader->next++;
	return wire_read_any_number(reader, min, max);
}

/* Eight bytes, the lowest first. */
static inline uint64_t
wire_load_bits(const void *bytes)
{
	uint64_t bits;

	memcpy(&bits, bytes, sizeof(bits));
	return __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? __builtin_bswap64(bits) : bits;
}

static inline void
wire_store_bits(void *bytes, uint64_t bits)
{
	bits = wire_load_bits(&bits);
	memcpy(bytes, &bits, sizeof(bits));
}

#endif
