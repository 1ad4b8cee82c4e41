/*
 * Sixteen bytes at a time.  Every x86-64 has SSE2, and on other processors the compiler
 * finds its own instructions.
 */
#ifndef CROWN_TEXT_BYTE_VECTOR_H
#define CROWN_TEXT_BYTE_VECTOR_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>
#ifdef __SSE2__
#include <emmintrin.h>
#endif

#define VECTOR_BYTES 16

typedef uint8_t ByteVector __attribute__((vector_size(VECTOR_BYTES)));

/* What comparing vectors gives: each byte is 0 or -1. */
typedef int8_t ByteMask __attribute__((vector_size(VECTOR_BYTES)));

static inline ByteVector
vector_load(const char *bytes)
{
	ByteVector vector;

	memcpy(&vector, bytes, sizeof(vector));
	return vector;
}

/* A bit for each byte that is set, the first byte's lowest. */
static inline uint32_t
vector_places(ByteMask mask)
{
#ifdef __SSE2__
	return (uint32_t) _mm_movemask_epi8((__m128i) mask);
#else
	uint32_t places = 0;

	for (int i = 0; i < VECTOR_BYTES; i++)
		places |= (uint32_t) (mask[i] & 1) << i;
	return places;
#endif
}

/* With zeroes after so many bytes. */
static inline ByteVector
vector_prefix(ByteVector vector, int length)
{
	static const uint64_t masks[4] = {UINT64_MAX, UINT64_MAX, 0, 0};

	return vector & vector_load((const char *) masks + VECTOR_BYTES - length);
}

#endif
