#include "graph/differences.h"

#include <string.h>

void
differences_init(Differences *system, int32_t count)
{
	system->count = count;
	for (int32_t a = 0; a < count; a++)
		for (int32_t b = 0; b < count; b++)
			system->limits[a * count + b] = a == b ? 0 : NO_LIMIT;
}

void
differences_copy(Differences *target, const Differences *source)
{
	target->count = source->count;
	memcpy(target->limits, source->limits,
		   (size_t) (source->count * source->count) * sizeof(int64_t));
}

bool
differences_add(Differences *system, int32_t a, int32_t b, int64_t limit)
{
	int32_t count = system->count;
	const int64_t *from_b = &system->limits[b * count];

	if (!differences_allow(system, a, b, limit))
		return false;
	for (int32_t from = 0; from < count; from++)
	{
		int64_t *row = &system->limits[from * count];
		int64_t to_b = row[a] + limit;

		if (row[a] == NO_LIMIT || to_b >= row[b])
			continue;
		for (int32_t to = 0; to < count; to++)
			if (from_b[to] != NO_LIMIT)
				row[to] = MIN(row[to], to_b + from_b[to]);
	}
	return true;
}

void
differences_solve(const Differences *system, int64_t *values)
{
	for (int32_t b = 0; b < system->count; b++)
	{
		values[b] = 0;
		for (int32_t a = 0; a < system->count; a++)
			values[b] = MIN(values[b], system->limits[a * system->count + b]);
	}
}
