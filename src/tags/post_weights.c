#include "tags/post_weights.h"

#include "text/summary/pair_table.h"
#include "base/sort.h"

/* The weights of one person in so many are trimmed, and of no fewer than so many. */
#define TRIMMED_RATIO 100
#define MIN_TRIMMED 2

/* The greatest weights of the people so far. */
typedef struct Heaviest
{
	LIST_OF(double) weights;
	int32_t wanted;
	int64_t people;
} Heaviest;

static int64_t
count_trimmed(int64_t people)
{
	return MIN(MAX(people / TRIMMED_RATIO, MIN_TRIMMED), people - 1);
}

/* Leaves them falling. */
static void
keep_wanted(Heaviest *heaviest)
{
	Scope *scope = host_open_scope();
	int32_t count = heaviest->weights.count;
	const double *all = COPY_ARRAY(double, heaviest->weights.items, count);
	const int32_t *order = order_by_falling(all, count);

	heaviest->weights.count = MIN(count, heaviest->wanted);
	for (int32_t i = 0; i < heaviest->weights.count; i++)
		heaviest->weights.items[i] = all[order[i]];
	host_close_scope(scope);
}

static void
add_person(Heaviest *heaviest, double weight)
{
	heaviest->people++;
	APPEND(heaviest->weights, weight);
	if (heaviest->weights.count > 4 * (int64_t) heaviest->wanted)
		keep_wanted(heaviest);
}

double
find_weight_limit(const Posts *posts)
{
	if (!posts->has_weights)
		return 1;

	Scope *scope = host_open_scope();
	Heaviest heaviest = {.wanted = (int32_t) count_trimmed(posts->count) + 1};
	PairTable numbers = {0};       /* of the authors, from 1 */
	LIST_OF(double) authors = {0}; /* the greatest weight of each */
	LogCursor cursor = {.log = posts->log};
	Post post;

	while (next_post(&cursor, &post))
	{
		if (post.author == NO_AUTHOR)
		{
			add_person(&heaviest, post.weight);
			continue;
		}
		pair_table_reserve(&numbers, 1);

		int64_t *number = pair_count(&numbers, post.author);

		if (*number == 0)
		{
			APPEND(authors, 0);
			*number = authors.count;
		}
		authors.items[*number - 1] = MAX(authors.items[*number - 1], post.weight);
	}
	for (int32_t i = 0; i < authors.count; i++)
	{
		add_person(&heaviest, authors.items[i]);
		host_check_interrupts_at((size_t) i);
	}
	keep_wanted(&heaviest);

	double limit = heaviest.weights.items[count_trimmed(heaviest.people)];

	host_close_scope(scope);
	return limit;
}
