#include "base/sort.h"

#include <string.h>

#include "base/memory.h"

/* Bottom-up merge sort. */
void
sort_indexes(int32_t *indexes, int32_t count, Precedes precedes, const void *context)
{
	int32_t *spare = NEW_ARRAY(int32_t, count);
	int32_t *from = indexes;
	int32_t *to = spare;

	for (int64_t run = 1; run < count; run *= 2)
	{
		for (int64_t start = 0; start < count; start += 2 * run)
		{
			int64_t middle = MIN(start + run, count);
			int64_t end = MIN(middle + run, count);
			int64_t left = start;
			int64_t right = middle;

			for (int64_t i = start; i < end; i++)
			{
				bool takes_right =
					left == middle ||
					(right < end && precedes(from[right], from[left], context));

				to[i] = takes_right ? from[right++] : from[left++];
				host_check_interrupts_at((size_t) i);
			}
		}
		SWAP(int32_t *, from, to);
	}
	if (from != indexes)
		memcpy(indexes, from, (size_t) count * sizeof(int32_t));
	host_free(spare);
}

static bool
has_smaller_key(int32_t a, int32_t b, const void *keys)
{
	return ((const double *) keys)[a] < ((const double *) keys)[b];
}

static bool
has_larger_key(int32_t a, int32_t b, const void *keys)
{
	return has_smaller_key(b, a, keys);
}

int32_t *
order_by_rising(const double *keys, int32_t count)
{
	int32_t *order = ascending_indexes(count);

	sort_indexes(order, count, has_smaller_key, keys);
	return order;
}

int32_t *
order_by_falling(const double *keys, int32_t count)
{
	int32_t *order = ascending_indexes(count);

	sort_indexes(order, count, has_larger_key, keys);
	return order;
}

bool
string_precedes(int32_t a, int32_t b, const void *strings)
{
	return strcmp(((const char *const *) strings)[a],
				  ((const char *const *) strings)[b]) < 0;
}
