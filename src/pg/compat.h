/*
 * What differs between the headers of PostgreSQL 15 to 18.
 */
#ifndef CROWN_PG_COMPAT_H
#define CROWN_PG_COMPAT_H

/* Until then, postgres.h had the varlena macros. */
#if PG_VERSION_NUM >= 160000
#include "varatt.h"
#endif

/* The binary side of pg_b64_encode() and pg_b64_decode(). */
#if PG_VERSION_NUM >= 180000
typedef uint8 Base64Byte;
#else
typedef char Base64Byte;
#endif

#endif
