#include "text/summary/sums.h"

#include "base/limits.h"

void
add_count(int64_t *sum, int64_t count)
{
	*sum += count;
	if (*sum > MAX_COUNT)
		host_fail(ERROR_LIMIT, "a summary cannot count beyond 2^53", NULL, NULL);
}

int32_t
sums_add_group(Sums *sums, const char *key)
{
	int32_t group = names_add(&sums->keys, key, strlen(key));

	if (group == sums->groups.count)
		APPEND(sums->groups, (Group){0});
	return group;
}

int32_t
sums_add_member(Sums *sums, Spelling spelling, int32_t group)
{
	spelling.key = names_get(&sums->keys, group);
	name_spelling(&sums->scratch, &spelling);

	int32_t member =
		names_add(&sums->spellings, sums->scratch.data, sums->scratch.length);

	if (member == sums->members.count)
		APPEND(sums->members, (Member){group, 0});
	return member;
}

void
sums_add_pair(Sums *sums, int32_t a, int32_t b, int64_t sentences)
{
	pair_table_reserve(&sums->pairs, 1);
	add_count(pair_count(&sums->pairs, pair_key(MIN(a, b), MAX(a, b))), sentences);
	if (sums->pairs.count > MAX_SUMMARY_PAIRS)
		host_fail(ERROR_LIMIT,
				  format_string("a summary cannot have more than %d pairs of words",
								MAX_SUMMARY_PAIRS),
				  "Summaries that crown 1.0.0 made hold all their pairs.",
				  "Merge fewer of them, or count their texts again.");
}
