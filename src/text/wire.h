/*
 * Numbers and strings as bytes that mean the same on every machine.
 *
 * A number is written in groups of seven bits, the lowest first, with the high bit set
 * in all but the last.  A string is its length and its UTF-8.
 */
#ifndef CROWN_TEXT_WIRE_H
#define CROWN_TEXT_WIRE_H

#include "base/memory.h"

typedef struct WireReader
{
	const uint8_t *next;
	const uint8_t *end;
	Bytes string; /* the last one read */
} WireReader;

extern void wire_write_number(Bytes *bytes, int64_t number);
extern void wire_write_string(Bytes *bytes, const char *string);

/* Both fail on anything that the writers could not have written. */
extern int64_t wire_read_number(WireReader *reader, int64_t min, int64_t max);

/* Valid until the next string is read. */
extern const char *wire_read_string(WireReader *reader);

/* The number of entries that follow, each of at least one byte. */
extern int32_t wire_read_count(WireReader *reader);

extern _Noreturn void wire_fail(const char *detail);

#endif
