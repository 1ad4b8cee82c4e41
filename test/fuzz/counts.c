#include <string.h>

#include "fuzz.h"
#include "text/analysis.h"
#include "text/counts_format.h"

void
fuzz(const char *bytes, size_t length)
{
	Options options = options_default();
	Bytes stored = {0};

	/* The fuzzer could not guess a checksum, so it varies all that comes before one. */
	bytes_append(&stored, bytes, length);
	append_checksum(&stored);

	Counts *counts = merge_counts(NULL, stored.data, stored.length);

	options.similarity = (int32_t) (length % 4);
	options.ranking = (int32_t) (length / 4 % 2);
	analyze_counts(counts, &options);
	merge_counts(counts, stored.data, stored.length);
	pair_counts_settle(&counts->pairs);

	Bytes once = encode_counts(counts);
	Bytes twice = encode_counts(merge_counts(NULL, once.data, once.length));

	if (once.length != twice.length || memcmp(once.data, twice.data, once.length) != 0)
		__builtin_trap();
}
