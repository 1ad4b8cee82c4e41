#include "instances.h"
#include "layout/composition.h"
#include "test.h"

#define MAX_ISLANDS 4

/* In a row, and apart.  As degrees, some lie far enough north to be inflated. */
static Rect
random_island(Random *random, int32_t number)
{
	double left = 30 * number;
	double bottom = 65 * random_fraction(random);

	return (Rect){left, bottom, left + 1 + 25 * random_fraction(random),
				  bottom + 1 + 15 * random_fraction(random)};
}

/* A third of the words have no anchor, and most anchors lie off the islands. */
static WordGraph
random_words(Random *random, bool has_sizes, bool has_anchors)
{
	WordGraphBuilder builder = {0};
	int32_t count = 1 + random_below(random, 30);

	for (int32_t i = 0; i < count; i++)
	{
		Word word = {.text = format_string("w%d", i),
					 .weight = given_number(count - i)};

		if (has_sizes)
		{
			word.width = given_number(10 + random_below(random, 200));
			word.height = given_number(10 + random_below(random, 50));
		}
		if (has_anchors && i % 3 != 1)
			word.anchor = (Anchor){
				.is_given = true,
				.point = {120 * random_fraction(random), 80 * random_fraction(random)}};
		builder_add_word(&builder, &word);
	}
	for (int32_t i = 1; i < count; i++)
		builder_add_profit(&builder, format_string("w%d", i),
						   format_string("w%d", random_below(random, i)), 1);
	return builder_finish(&builder);
}

static bool
lies_on_island(Rect rect, const Rect *islands, int32_t count)
{
	for (const Rect *island = islands; island < islands + count; island++)
		if (rect.left >= island->left && rect.right <= island->right &&
			rect.bottom >= island->bottom && rect.top <= island->top)
			return true;
	return false;
}

static bool
overlaps_earlier(const Cloud *cloud, int32_t word)
{
	Rect a = cloud->words[word].rect;

	for (int32_t i = 0; i < word; i++)
	{
		Rect b = cloud->words[i].rect;

		if (a.left < b.right && b.left < a.right && a.bottom < b.top &&
			b.bottom < a.top)
			return true;
	}
	return false;
}

/* Returns the number of repeats. */
static int32_t
check_random_shape(int32_t seed)
{
	Random random = {(uint64_t) seed};
	Options *options = new_options();
	Shape shape = {{.type = GEOMETRY_MULTIPOLYGON}, .is_geographic = seed & 1};
	bool has_anchors = seed & 2;
	int32_t island_count = 1 + random_below(&random, MAX_ISLANDS);
	Rect islands[MAX_ISLANDS];

	for (int32_t i = 0; i < island_count; i++)
	{
		islands[i] = random_island(&random, i);

		Geometry polygon = geometry_of_rect(islands[i], 0);

		geometry_add_polygons(&shape.geometry, &polygon);
	}
	options->effort = 0.01;
	options->repeat = seed & 4;
	options->scale = seed & 8 ? 0.01 + 0.1 * random_fraction(&random) : 0;
	options->rotate = random_below(&random, 2);

	WordGraph graph = random_words(&random, seed & 16, has_anchors);
	const char *solver = has_anchors || seed % 3 ? "auto" : "cycle_cover";
	Cloud cloud = lay_out_cloud(&graph, find_solver(solver), options, &shape);
	int32_t kept = graph.graph->vertex_count - cloud.left_out;

	assert_for_seed(options->scale > 0 || cloud.left_out == 0, seed);
	assert_for_seed(options->repeat ? cloud.count >= kept : cloud.count == kept, seed);
	for (int32_t i = 0; i < cloud.count; i++)
	{
		const PlacedWord *word = &cloud.words[i];

		assert_for_seed(lies_on_island(word->rect, islands, island_count), seed);
		assert_for_seed(!overlaps_earlier(&cloud, i), seed);
		assert_for_seed(word->weight.is_given == (i < kept), seed);
		assert_for_seed(i >= kept || strcmp(word->text, graph.words[i].text) == 0,
						seed);
	}
	return cloud.count - kept;
}

/* The seed's bits give each mix of degrees, anchors, repeat, scale and given sizes. */
TEST(islands_hold_the_heaviest_words_with_no_overlap)
{
	int32_t repeats = 0;

	for (int32_t seed = 0; seed < 32; seed++)
		repeats += check_random_shape(seed);
	assert_true(repeats > 100);
}
