#include "base/suggest.h"

#include <string.h>

#include "base/unicode.h"

#define COMPARED_BYTES 64

/* Levenshtein distance, ignoring ASCII case. */
static int32_t
edit_distance(const char *a, const char *b)
{
	int32_t a_length = (int32_t) MIN(strlen(a), COMPARED_BYTES);
	int32_t b_length = (int32_t) MIN(strlen(b), COMPARED_BYTES);
	int32_t row[COMPARED_BYTES + 1] = {0};

	for (int32_t j = 0; j <= b_length; j++)
		row[j] = j;
	for (int32_t i = 0; i < a_length; i++)
	{
		int32_t diagonal = row[0]++;

		for (int32_t j = 0; j < b_length; j++)
		{
			int32_t replaced = diagonal + (ascii_lower(a[i]) != ascii_lower(b[j]));

			diagonal = row[j + 1];
			row[j + 1] = MIN(replaced, MIN(row[j], row[j + 1]) + 1);
		}
	}
	return row[b_length];
}

void
suggestion_offer(Suggestion *suggestion, const char *name)
{
	/* A shortened name, as "aspect" is, is nearer than its edit distance says. */
	bool is_part =
		strlen(suggestion->mistaken) >= 3 && strstr(name, suggestion->mistaken);
	int32_t distance = is_part ? 1 : edit_distance(suggestion->mistaken, name);

	if (suggestion->nearest == NULL || distance < suggestion->distance)
	{
		suggestion->nearest = name;
		suggestion->distance = distance;
	}
}
