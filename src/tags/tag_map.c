#include "tags/tag_map.h"

#include "base/elementary.h"
#include "tags/gatherings.h"
#include "text/analysis/analysis.h"
#include "text/analysis/lsa.h"

#define NO_TAG (-1)

/* Positions are summed in whole steps, so that the order of the posts cannot matter. */
#define STEPS_PER_CELL 65536.0

/* Words whose centres are nearer than this, in cells, share one anchor. */
#define SAME_SPOT 1.0

/* What the posts in a gathering's patch say of its word. */
typedef struct Tag
{
	int32_t next; /* of the same term */
	int64_t last_window;
	int64_t sentences;
	int64_t x_steps;
	int64_t y_steps;
	Position centre; /* on the grid */
} Tag;

/* Tag i is that of gathering i. */
typedef struct Tagger
{
	const Gathering *gatherings;
	int32_t count;
	Tag *tags;
	int32_t *first_tags; /* by term, from NO_TERM */
	bool counts_pairs;
	PairTable shared; /* sentences, by pair of tags */
	int64_t windows;
} Tagger;

static bool
patch_holds(Rect patch, Position spot)
{
	return spot.x >= patch.left && spot.x < patch.right && spot.y >= patch.bottom &&
		   spot.y < patch.top;
}

static int32_t
find_tag(const Tagger *tagger, int32_t term, Position spot)
{
	int32_t tag = tagger->first_tags[term];

	while (tag != NO_TAG && !patch_holds(tagger->gatherings[tag].patch, spot))
		tag = tagger->tags[tag].next;
	return tag;
}

static void
count_pairs(PairTable *shared, const int32_t *tags, int32_t count)
{
	pair_table_reserve(shared, (size_t) (count * count / 2));
	for (int32_t i = 1; i < count; i++)
		for (int32_t j = 0; j < i; j++)
			++*pair_count(shared,
						  pair_key(MIN(tags[i], tags[j]), MAX(tags[i], tags[j])));
	check_profit_count((int64_t) shared->count);
}

static void
count_window(Tagger *tagger, const Window *window, Position spot)
{
	int32_t present[MAX_WINDOW_WORDS];
	int32_t count = 0;

	tagger->windows++;
	for (int32_t i = 0; i < window->length; i++)
	{
		int32_t number = find_tag(tagger, window->terms[i], spot);

		if (number == NO_TAG || tagger->tags[number].last_window == tagger->windows)
			continue;

		Tag *tag = &tagger->tags[number];

		tag->last_window = tagger->windows;
		tag->sentences++;
		tag->x_steps += (int64_t) (spot.x * STEPS_PER_CELL);
		tag->y_steps += (int64_t) (spot.y * STEPS_PER_CELL);
		present[count++] = number;
	}
	if (count > 1 && tagger->counts_pairs)
		count_pairs(&tagger->shared, present, count);
}

static Tagger
count_tags(const Survey *survey, const Gatherings *gatherings, bool counts_pairs)
{
	Tagger tagger = {.gatherings = gatherings->items,
					 gatherings->count,
					 NEW_ARRAY(Tag, gatherings->count),
					 filled_indexes(survey->terms->terms.count + 1, NO_TAG) - NO_TERM,
					 counts_pairs};
	PostWalk walk = walk_posts(survey);
	Window window;

	for (int32_t i = tagger.count - 1; i >= 0; i--)
	{
		tagger.tags[i].next = tagger.first_tags[gatherings->items[i].term];
		tagger.first_tags[gatherings->items[i].term] = i;
	}
	while (tagger.count > 0 && next_post_window(&walk, &window))
		count_window(&tagger, &window, walk.spot);
	for (Tag *tag = tagger.tags; tag < tagger.tags + tagger.count; tag++)
	{
		double steps = (double) tag->sentences * STEPS_PER_CELL;

		tag->centre =
			(Position){(double) tag->x_steps / steps, (double) tag->y_steps / steps};
	}
	return tagger;
}

/* A word of a whole region must not be drawn to one of its towns. */
static bool
share_place(const Tagger *tagger, int32_t a, int32_t b)
{
	return patch_holds(tagger->gatherings[a].patch, tagger->tags[b].centre) &&
		   patch_holds(tagger->gatherings[b].patch, tagger->tags[a].centre);
}

static bool
share_spot(const Tagger *tagger, int32_t a, int32_t b)
{
	Position p = tagger->tags[a].centre;
	Position q = tagger->tags[b].centre;

	return squared(p.x - q.x) + squared(p.y - q.y) < squared(SAME_SPOT);
}

/* For each tag, the strongest leader that it goes with.  If none, it leads. */
static int32_t *
find_leaders(const Tagger *tagger,
			 bool (*go_together)(const Tagger *, int32_t, int32_t))
{
	int32_t *leaders = ascending_indexes(tagger->count);

	for (int32_t i = 0; i < tagger->count; i++)
	{
		for (int32_t j = 0; j < i && leaders[i] == i; j++)
			if (leaders[j] == j && go_together(tagger, i, j))
				leaders[i] = j;
		host_check_interrupts();
	}
	return leaders;
}

static Word *
anchor_words(const Survey *survey, const Tagger *tagger)
{
	Word *words = NEW_ARRAY(Word, tagger->count);
	const int32_t *spots = find_leaders(tagger, share_spot);
	const int32_t *places = find_leaders(tagger, share_place);
	int32_t topic_count = 0;

	for (int32_t i = 0; i < tagger->count; i++)
	{
		Position point = point_off_grid(&survey->grid, tagger->tags[spots[i]].centre);

		words[i] = (Word){
			.text = term_label(survey->terms, tagger->gatherings[i].term),
			.weight = given_number(tagger->gatherings[i].strength),
			.anchor = {.is_given = true,
					   survey->posts->srid,
					   {point.x, point.y},
					   .is_on_map = true},
			.cluster = places[i] == i ? ++topic_count : words[places[i]].cluster,
		};
	}
	return words;
}

/* The latent space is that of all posts.  Writes each tag's vertex. */
static Graph *
relate_tags_latently(const Terms *terms, const Tagger *tagger, int32_t *vertices)
{
	RankedTerms words = {0};

	for (int32_t i = 0; i < tagger->count; i++)
	{
		Gathering gathering = tagger->gatherings[i];
		int32_t first = tagger->first_tags[gathering.term];

		vertices[i] = first == i ? words.count : vertices[first];
		if (first == i)
			APPEND(words,
				   (RankedTerm){gathering.term, term_label(terms, gathering.term),
								gathering.strength});
	}
	return graph_create(words.count, relate_latently(terms, &words));
}

static EdgeList
relate_tags(const Terms *terms, const Tagger *tagger, Similarity similarity)
{
	int32_t *vertices = NEW_ARRAY(int32_t, tagger->count);
	const Graph *latent = similarity == SIMILARITY_LSA
							  ? relate_tags_latently(terms, tagger, vertices)
							  : NULL;
	EdgeList edges = {0};

	for (size_t i = 0; i < tagger->shared.slot_count; i++)
	{
		PairSlot slot = tagger->shared.slots[i];

		host_check_interrupts_at(i);
		if (slot.key == 0)
			continue;

		int32_t u = pair_first(slot.key);
		int32_t v = pair_second(slot.key);
		double profit =
			latent ? graph_profit(latent, vertices[u], vertices[v])
				   : similarity_of(similarity, (double) tagger->tags[u].sentences,
								   (double) tagger->tags[v].sentences,
								   (double) slot.count, (double) tagger->windows);

		if (profit > 0 && share_place(tagger, u, v))
			APPEND(edges, (Edge){u, v, profit});
	}
	return edges;
}

WordGraph
analyze_posts(const Posts *posts, const Options *options)
{
	if (posts->count == 0)
		return builder_finish(&(WordGraphBuilder){0});

	Survey survey = {posts, summary_terms(posts->summary), grid_for_posts(posts)};
	Gatherings gatherings = find_gatherings(&survey, options->max_words);
	Tagger tagger = count_tags(&survey, &gatherings, options->counting.pairs);
	EdgeList profits =
		relate_tags(survey.terms, &tagger, (Similarity) options->similarity);

	return (WordGraph){anchor_words(&survey, &tagger),
					   graph_create(tagger.count, profits)};
}
