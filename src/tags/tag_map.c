#include "tags/tag_map.h"

#include <math.h>

#include "base/elementary.h"
#include "base/limits.h"
#include "tags/copies.h"
#include "tags/gatherings.h"
#include "text/analysis/analysis.h"
#include "text/analysis/lsa.h"

#define NO_TAG (-1)

/* Some words will find no room, so there are this many candidates for each box. */
#define CANDIDATES_PER_BOX 4

/* A patch is cut into so many plots each way, to find where in it the word is used. */
#define PLOTS_PER_SIDE 9
#define PLOTS (PLOTS_PER_SIDE * PLOTS_PER_SIDE)

/* A map has at least this many cells along its longer side, as the posts' core has. */
#define MIN_MAP_CELLS 128

typedef struct Plot
{
	int64_t sentences;
	Position sample; /* the spot of one of them */
} Plot;

/* What the posts in a gathering's patch say of its word. */
typedef struct Tag
{
	int32_t next; /* of the same term */
	int64_t last_window;
	int64_t sentences;
	Plot plots[PLOTS];
	Position place; /* on the grid */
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
count_in_plot(Tag *tag, Rect patch, Position spot)
{
	int column = (int) (PLOTS_PER_SIDE * (spot.x - patch.left) / rect_width(patch));
	int row = (int) (PLOTS_PER_SIDE * (spot.y - patch.bottom) / rect_height(patch));
	Plot *plot = &tag->plots[MIN(row, PLOTS_PER_SIDE - 1) * PLOTS_PER_SIDE +
							 MIN(column, PLOTS_PER_SIDE - 1)];

	if (plot->sentences++ == 0 || lot_of(spot) < lot_of(plot->sample))
		plot->sample = spot;
}

/* About the medoid of the posts.  Their mean could lie between two towns, or at sea. */
static Position
find_place(const Plot *plots, Rect patch)
{
	Position place = rect_centre(patch);
	double least = INFINITY;

	for (const Plot *plot = plots; plot < plots + PLOTS; plot++)
	{
		double way = 0;

		if (plot->sentences == 0)
			continue;
		for (const Plot *other = plots; other < plots + PLOTS; other++)
			way += (double) other->sentences *
				   sqrt(squared(other->sample.x - plot->sample.x) +
						squared(other->sample.y - plot->sample.y));
		place = way < least ? plot->sample : place;
		least = MIN(least, way);
	}
	host_check_interrupts();
	return place;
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
		count_in_plot(tag, tagger->gatherings[number].patch, spot);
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
	for (int32_t i = 0; i < tagger.count; i++)
		tagger.tags[i].place =
			find_place(tagger.tags[i].plots, gatherings->items[i].patch);
	return tagger;
}

/* A word of a whole region must not be drawn to one of its towns. */
static bool
share_place(const Tagger *tagger, int32_t a, int32_t b)
{
	return patch_holds(tagger->gatherings[a].patch, tagger->tags[b].place) &&
		   patch_holds(tagger->gatherings[b].patch, tagger->tags[a].place);
}

/* For each tag, the strongest leader whose place it shares.  If none, it leads. */
static int32_t *
find_leaders(const Tagger *tagger)
{
	int32_t *leaders = ascending_indexes(tagger->count);

	for (int32_t i = 0; i < tagger->count; i++)
	{
		for (int32_t j = 0; j < i && leaders[i] == i; j++)
			if (leaders[j] == j && share_place(tagger, i, j))
				leaders[i] = j;
		host_check_interrupts();
	}
	return leaders;
}

static Word *
anchor_words(const Survey *survey, const Tagger *tagger)
{
	Word *words = NEW_ARRAY(Word, tagger->count);
	const int32_t *places = find_leaders(tagger);
	int32_t topic_count = 0;

	for (int32_t i = 0; i < tagger->count; i++)
	{
		Position point = point_off_grid(&survey->grid, tagger->tags[i].place);

		words[i] = (Word){
			.text = term_label(survey->terms, tagger->gatherings[i].term),
			.weight = given_number(tagger->gatherings[i].strength),
			.anchor = {.is_given = true,
					   survey->posts->srid,
					   {point.x, point.y},
					   .map_side = MIN_MAP_CELLS * survey->grid.cell_width},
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

/* One crowded place may fill a map, but must not use up the candidates. */
static Gatherings
choose_candidates(const Survey *survey, int32_t max_words)
{
	Gatherings found = find_gatherings(survey, MAX_WORDS);
	Gatherings chosen = {0};

	for (int32_t i = 0;
		 i < found.count && chosen.count < CANDIDATES_PER_BOX * max_words; i++)
	{
		Rect patch = found.items[i].patch;
		int32_t rivals = 0;

		for (int32_t j = 0; j < chosen.count; j++)
			rivals += patch_holds(patch, rect_centre(chosen.items[j].patch)) &&
					  patch_holds(chosen.items[j].patch, rect_centre(patch));
		if (rivals < max_words)
			APPEND(chosen, found.items[i]);
		host_check_interrupts();
	}
	return chosen;
}

WordGraph
analyze_posts(const Posts *posts, const Options *options)
{
	if (posts->count == 0)
		return builder_finish(&(WordGraphBuilder){0});

	/* The posts must stay in step with their sentences. */
	Options text_options = *options;

	text_options.deduplicate = false;
	if (options->deduplicate)
		posts = without_copies(posts);

	Survey survey = {posts, summary_terms(posts->summary, &text_options),
					 grid_for_posts(posts), find_weight_limit(posts)};
	Gatherings gatherings = choose_candidates(&survey, options->max_words);
	Tagger tagger = count_tags(&survey, &gatherings, options->counting.pairs);
	EdgeList profits =
		relate_tags(survey.terms, &tagger, (Similarity) options->similarity);

	return (WordGraph){anchor_words(&survey, &tagger),
					   graph_create(tagger.count, profits)};
}
