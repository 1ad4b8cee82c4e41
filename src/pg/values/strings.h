/*
 * Strings between the database's encoding and the core's, which is UTF-8.
 */
#ifndef CROWN_PG_STRINGS_H
#define CROWN_PG_STRINGS_H

#include "base/memory.h"

/* Both may return their argument. */
extern const char *to_utf8(const char *string);
extern const char *from_utf8(const char *string);

/* NULL if the database's encoding cannot hold the string. */
extern const char *try_from_utf8(const char *string);

/* A copy, with a space for each character that the encoding cannot hold. */
extern char *from_utf8_with_gaps(const char *string);

extern const char *text_to_utf8(Datum value);

/* Of any type. */
extern const char *value_to_utf8(Oid type, Datum value);

/* Avoids a copy where it can, so the result need not end with a NUL. */
extern const char *text_bytes_as_utf8(Datum value, size_t *length);

extern Datum utf8_to_text(const char *string);

/* A bytea, or any type that is laid out like one. */
extern Datum bytes_to_varlena(const char *bytes, size_t length);

/* The same without a copy: append its content between these two. */
extern Bytes begin_varlena(void);
extern Datum end_varlena(const Bytes *bytes);

#endif
