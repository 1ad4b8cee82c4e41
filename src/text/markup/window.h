/*
 * Finds the spaces among 64 bytes, and all else that may end a chunk.  There is a form
 * for AVX2 and a portable one, with equal results.
 */
#ifndef CROWN_TEXT_WINDOW_H
#define CROWN_TEXT_WINDOW_H

#include "text/markup/byte_vector.h"

#define WINDOW_BYTES 64

/* A bit for each byte, the first byte's lowest. */
typedef struct Window
{
	uint64_t spaces;
	uint64_t ends; /* where white space or markup may start */
} Window;

/* For a vector of any width. */
#define MAY_END_CHUNK(bytes)                                                           \
	(((bytes) <= ' ') | (((bytes) | 1) == '=') | ((bytes) == '&') | ((bytes) == '[') | \
	 ((bytes) == ']') | ((bytes) == 0xC2) | (((bytes) | 1) == 0xE3))

static inline Window
read_window(const char *text)
{
	Window window = {0};

#pragma GCC unroll 4
	for (int i = 0; i < WINDOW_BYTES; i += VECTOR_BYTES)
	{
		ByteVector bytes = vector_load(text + i);

		window.spaces |= (uint64_t) vector_places(bytes == ' ') << i;
		window.ends |= (uint64_t) vector_places(MAY_END_CHUNK(bytes)) << i;
	}
	return window;
}

#ifdef __x86_64__
#include <immintrin.h>

/* Such a function may be called only if has_avx2(). */
#define WITH_AVX2 __attribute__((target("avx2,bmi")))

typedef uint8_t WideVector __attribute__((vector_size(2 * VECTOR_BYTES)));

static inline bool
has_avx2(void)
{
	return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi");
}

static inline WITH_AVX2 Window
read_window_with_avx2(const char *text)
{
	Window window = {0};

#pragma GCC unroll 2
	for (int i = 0; i < WINDOW_BYTES; i += 2 * VECTOR_BYTES)
	{
		WideVector bytes;

		memcpy(&bytes, text + i, sizeof(bytes));

		uint32_t spaces = (uint32_t) _mm256_movemask_epi8((__m256i) (bytes == ' '));
		uint32_t ends = (uint32_t) _mm256_movemask_epi8((__m256i) MAY_END_CHUNK(bytes));

		window.spaces |= (uint64_t) spaces << i;
		window.ends |= (uint64_t) ends << i;
	}
	return window;
}
#endif

#endif
