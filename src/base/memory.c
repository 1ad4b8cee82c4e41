#include "base/memory.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

/* Touching fresh pages is slow enough that a large array must be cancellable. */
#define STRIDE ((size_t) 2 << 20)

void *
allocate_zeroed(size_t count, size_t size)
{
	size_t total;

	if (__builtin_mul_overflow(count, size, &total))
		require_allocated(NULL);

	char *memory = host_alloc(total);

	for (size_t done = 0; done < total; done += STRIDE)
	{
		if (done > 0)
			host_check_interrupts();
		memset(memory + done, 0, MIN(STRIDE, total - done));
	}
	return memory;
}

void
copy_bytes(void *target, const void *source, size_t size)
{
	for (size_t done = 0; done < size; done += STRIDE)
	{
		if (done > 0)
			host_check_interrupts();
		memcpy((char *) target + done, (const char *) source + done,
			   MIN(STRIDE, size - done));
	}
}

void *
allocate_copy(const void *source, size_t size)
{
	void *copy = host_alloc(size);

	copy_bytes(copy, source, size);
	return copy;
}

static void *
resize(void *memory, size_t size)
{
	return memory ? host_realloc(memory, size) : host_alloc(size);
}

void *
grow_list(void *items, int32_t *capacity, int64_t needed, size_t item_size)
{
	int64_t larger = MAX(needed, MAX(8, 2 * (int64_t) *capacity));

	if (larger > INT32_MAX)
		require_allocated(NULL);
	items = resize(items, (size_t) larger * item_size);
	*capacity = (int32_t) larger;
	return items;
}

int32_t *
filled_indexes(int32_t count, int32_t value)
{
	int32_t *indexes = NEW_ARRAY(int32_t, count);

	for (int32_t i = 0; i < count; i++)
		indexes[i] = value;
	return indexes;
}

int32_t *
ascending_indexes(int32_t count)
{
	int32_t *indexes = NEW_ARRAY(int32_t, count);

	for (int32_t i = 0; i < count; i++)
		indexes[i] = i;
	return indexes;
}

void
free_early(void *memory)
{
	if (memory)
		host_free(memory);
}

void
bytes_reserve(Bytes *buffer, size_t length)
{
	if (buffer->data == NULL || length >= buffer->capacity)
	{
		size_t capacity = MAX(length + 1, MAX(64, 2 * buffer->capacity));

		buffer->data = resize(buffer->data, capacity);
		buffer->capacity = capacity;
	}
}

void
bytes_append_any(Bytes *buffer, const void *bytes, size_t length)
{
	bytes_reserve(buffer, buffer->length + length);
	if (length > STRIDE)
		copy_bytes(buffer->data + buffer->length, bytes, length);
	else if (length > 0)
		memcpy(buffer->data + buffer->length, bytes, length);
	buffer->length += length;
	buffer->data[buffer->length] = '\0';
}

void
bytes_append_string(Bytes *buffer, const char *string)
{
	bytes_append(buffer, string, strlen(string));
}

char *
copy_string(const char *string)
{
	return copy_substring(string, strlen(string));
}

char *
copy_substring(const char *start, size_t length)
{
	char *copy = host_alloc(length + 1);

	memcpy(copy, start, length);
	copy[length] = '\0';
	return copy;
}

char *
format_string(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	size_t size = (size_t) vsnprintf(NULL, 0, format, arguments) + 1;
	va_end(arguments);

	char *string = host_alloc(size);

	va_start(arguments, format);
	vsnprintf(string, size, format, arguments);
	va_end(arguments);
	return string;
}

void *
require_allocated(void *object)
{
	if (object == NULL)
		host_fail(ERROR_OUT_OF_MEMORY, "out of memory", NULL, NULL);
	return object;
}
