#include "text/analysis/followers.h"

static void
offer_follower(Followers *followers, int32_t term, int64_t count)
{
	int least = 0;

	for (int i = 0; i < CANDIDATES; i++)
	{
		if (followers->terms[i] == term)
		{
			followers->counts[i] += count;
			return;
		}
		least = followers->counts[i] < followers->counts[least] ? i : least;
	}

	int64_t loss = MIN(count, followers->counts[least]);

	for (int i = 0; i < CANDIDATES; i++)
		followers->counts[i] -= loss;
	if (count > loss)
	{
		followers->terms[least] = term;
		followers->counts[least] = count - loss;
	}
}

static void
count_follower(Followers *followers, int32_t term, int64_t count)
{
	for (int i = 0; i < CANDIDATES; i++)
		if (followers->terms[i] == term)
			followers->counts[i] += count;
}

void
note_follower(FollowerTable *table, int32_t first, int32_t second, int64_t count)
{
	int32_t *place = &table->places[first];

	if (*place == TOO_RARE)
		return;
	if (*place == NO_PLACE_YET)
	{
		Followers none = {0};

		memset(none.terms, NO_TERM, sizeof(none.terms));
		*place = table->followers.count;
		APPEND(table->followers, none);
	}
	if (table->is_exact)
		count_follower(&table->followers.items[*place], second, count);
	else
		offer_follower(&table->followers.items[*place], second, count);
}

void
start_exact_counts(FollowerTable *table)
{
	Followers *followers = table->followers.items;

	for (int32_t i = 0; i < table->followers.count; i++)
	{
		memset(followers[i].counts, 0, sizeof(followers[i].counts));
		host_check_interrupts_at((size_t) i);
	}
	table->is_exact = true;
}
