/*
 * Arrays, growing lists and strings in the host's memory.
 */
#ifndef CROWN_BASE_MEMORY_H
#define CROWN_BASE_MEMORY_H

#include <stdint.h>
#include <string.h>

#include "base/host.h"

#define LENGTH_OF(array) (sizeof(array) / sizeof((array)[0]))
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#define CLAMP(value, low, high) MIN(MAX(value, low), high)
#define SWAP(Type, a, b)                                                               \
	do                                                                                 \
	{                                                                                  \
		Type swapped_ = (a);                                                           \
		(a) = (b);                                                                     \
		(b) = swapped_;                                                                \
	} while (0)

/* New memory is zeroed. */
#define NEW(Type) NEW_ARRAY(Type, 1)
#define NEW_ARRAY(Type, count)                                                         \
	((Type *) allocate_zeroed((size_t) (count), sizeof(Type)))
#define COPY_ARRAY(Type, source, count)                                                \
	((Type *) allocate_copy(source, (size_t) (count) * sizeof(Type)))

/* A list that grows.  All zeroes is an empty one.  Appending may move the items. */
#define LIST_OF(Type)                                                                  \
	struct                                                                             \
	{                                                                                  \
		Type *items;                                                                   \
		int32_t count;                                                                 \
		int32_t capacity;                                                              \
	}
#define APPEND(list, ...)                                                              \
	do                                                                                 \
	{                                                                                  \
		if ((list).count == (list).capacity)                                           \
			(list).items =                                                             \
				grow_list((list).items, &(list).capacity, 0, sizeof(*(list).items));   \
		(list).items[(list).count] = (__VA_ARGS__);                                    \
		(list).count++;                                                                \
	} while (0)

typedef LIST_OF(int32_t) IndexList;

/* A string that grows.  Once anything was appended, a NUL follows its last byte. */
typedef struct Bytes
{
	char *data;
	size_t length;
	size_t capacity;
} Bytes;

/* A memcpy() that can be cancelled. */
extern void copy_bytes(void *target, const void *source, size_t size);

extern void *allocate_zeroed(size_t count, size_t size);
extern void *allocate_copy(const void *source, size_t size);
extern void *grow_list(void *items, int32_t *capacity, int64_t needed,
					   size_t item_size);
extern int32_t *filled_indexes(int32_t count, int32_t value);
extern int32_t *ascending_indexes(int32_t count);

/* Gives a list room for so many more items. */
#define RESERVE(list, more)                                                            \
	while ((list).capacity - (list).count < (more))                                    \
	(list).items = grow_list((list).items, &(list).capacity,                           \
							 (int64_t) (list).count + (more), sizeof(*(list).items))

/* Frees memory before its scope ends.  It may be NULL. */
extern void free_early(void *memory);

extern void bytes_reserve(Bytes *buffer, size_t length);
extern void bytes_append_any(Bytes *buffer, const void *bytes, size_t length);
extern void bytes_append_string(Bytes *buffer, const char *string);

extern char *copy_string(const char *string);
extern char *copy_substring(const char *start, size_t length);
extern char *format_string(const char *format, ...)
	__attribute__((format(printf, 1, 2)));

/* Most strings are short, and two overlapping moves copy them faster than a call. */
static inline void
bytes_append(Bytes *buffer, const void *bytes, size_t length)
{
	if (length > 16 || buffer->length + length >= buffer->capacity)
	{
		bytes_append_any(buffer, bytes, length);
		return;
	}

	char *target = buffer->data + buffer->length;
	const char *source = bytes;

	if (length >= 8)
	{
		memcpy(target, source, 8);
		memcpy(target + length - 8, source + length - 8, 8);
	}
	else if (length >= 4)
	{
		memcpy(target, source, 4);
		memcpy(target + length - 4, source + length - 4, 4);
	}
	else if (length > 0)
	{
		target[0] = source[0];
		target[length / 2] = source[length / 2];
		target[length - 1] = source[length - 1];
	}
	target[length] = '\0';
	buffer->length += length;
}

/* Returns the bytes, which a NUL follows. */
static inline char *
bytes_assign(Bytes *buffer, const void *bytes, size_t length)
{
	buffer->length = 0;
	bytes_append(buffer, bytes, length);
	return buffer->data;
}

/* For what a library or malloc() returns: fails if it is NULL. */
extern void *require_allocated(void *object);

#endif
