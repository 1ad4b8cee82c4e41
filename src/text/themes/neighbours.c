#include "text/themes/neighbours.h"

#include "text/themes/tuning.h"

/* Cosines are compared by their exponent and first bits, which needs no sorting. */
#define GRADES 512
#define GRADE_SHIFT 18
#define BITS_OF_ONE 0x3F800000

typedef struct Posting
{
	int32_t vertex;
	float value;
} Posting;

/* For each feature, the rows that have it. */
typedef struct InvertedIndex
{
	int32_t *starts;
	Posting *postings;
} InvertedIndex;

/* The common words of a long row add little to a cosine, and would take most of the
 * time. */
static inline bool
is_strong(const Vector *vector, const Component *component)
{
	return component->value * component->value * (float) vector->count >=
		   MIN_SQUARE_SHARE;
}

static InvertedIndex
invert(const Vectors *vectors, const IndexList *rows)
{
	int32_t *starts = NEW_ARRAY(int32_t, vectors->features.count + 1);

	for (int32_t v = 0; v < rows->count; v++)
	{
		const Vector *vector = &vectors->rows.items[rows->items[v]];

		FOR_EACH_COMPONENT (component, vector)
			starts[component->feature] += is_strong(vector, component);
	}
	for (int32_t feature = 0; feature < vectors->features.count; feature++)
		starts[feature + 1] += starts[feature];

	Posting *postings = NEW_ARRAY(Posting, starts[vectors->features.count]);

	for (int32_t v = rows->count - 1; v >= 0; v--)
	{
		const Vector *vector = &vectors->rows.items[rows->items[v]];

		FOR_EACH_COMPONENT (component, vector)
			if (is_strong(vector, component))
				postings[--starts[component->feature]] = (Posting){v, component->value};
	}
	return (InvertedIndex){starts, postings};
}

static void
add_cosines(const InvertedIndex *index, const Vector *vector, float *restrict cosines)
{
	FOR_EACH_COMPONENT (component, vector)
	{
		const Posting *end = index->postings + index->starts[component->feature + 1];
		float value = component->value;

		for (const Posting *posting =
				 index->postings + index->starts[component->feature];
			 posting < end; posting++)
			cosines[posting->vertex] += value * posting->value;
	}
}

/* 0 for a cosine of 1, and higher for a lower one. */
static inline int32_t
grade_of(float cosine)
{
	int32_t bits;

	memcpy(&bits, &cosine, sizeof(bits));
	return MIN(MAX(BITS_OF_ONE - bits, 0) >> GRADE_SHIFT, GRADES - 1);
}

/* Ties go to the rows after this one, so that no row is everyone's choice. */
static void
choose_nearest(const float *cosines, int32_t count, int32_t vertex, int32_t wanted,
			   int32_t *candidates, EdgeList *edges)
{
	int32_t tally[GRADES] = {0};
	int32_t candidate_count = 0;
	int32_t worst = 0;

	for (int32_t i = vertex + 1; i < vertex + count; i++)
	{
		candidates[candidate_count] = i < count ? i : i - count;
		candidate_count += cosines[candidates[candidate_count]] > 0;
	}
	for (int32_t i = 0; i < candidate_count; i++)
		tally[grade_of(cosines[candidates[i]])]++;
	for (; worst < GRADES - 1 && tally[worst] < wanted; worst++)
		wanted -= tally[worst];
	for (int32_t i = 0; i < candidate_count; i++)
	{
		int32_t grade = grade_of(cosines[candidates[i]]);

		if (grade < worst || (grade == worst && wanted-- > 0))
			APPEND(*edges, (Edge){vertex, candidates[i], cosines[candidates[i]]});
	}
}

Graph *
join_neighbours(const Vectors *vectors, const IndexList *rows)
{
	InvertedIndex index = invert(vectors, rows);
	int32_t wanted = MIN(NEIGHBOURS, rows->count / MIN_ROWS_PER_NEIGHBOUR);
	float *cosines = NEW_ARRAY(float, rows->count);
	int32_t *candidates = NEW_ARRAY(int32_t, rows->count);
	EdgeList edges = {0};

	RESERVE(edges, rows->count * wanted);
	for (int32_t v = 0; v < rows->count; v++)
	{
		memset(cosines, 0, (size_t) rows->count * sizeof(float));
		add_cosines(&index, &vectors->rows.items[rows->items[v]], cosines);
		choose_nearest(cosines, rows->count, v, wanted, candidates, &edges);
		host_check_interrupts();
	}
	return graph_of_sums(rows->count, &edges);
}
