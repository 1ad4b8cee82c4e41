#include <math.h>

#include "instances.h"
#include "layout/pins.h"
#include "test.h"

#define PINS 40

/* At a few places, so that they crowd each other.  Some have next to no reach. */
static const Pin *
random_pins(Random *random)
{
	Pin *pins = NEW_ARRAY(Pin, PINS);
	double reach = 1 + pow(3000, random_fraction(random));

	for (int32_t i = 0; i < PINS; i++)
		pins[i] = (Pin){
			{-2000.5 + 900 * random_below(random, 5),
			 300 * random_below(random, 3) + random_fraction(random)},
			reach,
			{50 + 900 * random_fraction(random), 50 + 200 * random_fraction(random)},
			0.1 + 0.9 * random_fraction(random)};
	return pins;
}

static void
check_box(const Pin *pin, PinnedBox pinned, int32_t seed)
{
	Rect rect = rect_of_box(pinned.box);
	double width = pinned.is_turned ? rect_height(rect) : rect_width(rect);
	double height = pinned.is_turned ? rect_width(rect) : rect_height(rect);
	double miss = hypot(pin->place.x - CLAMP(pin->place.x, rect.left, rect.right),
						pin->place.y - CLAMP(pin->place.y, rect.bottom, rect.top));

	assert_for_seed(miss <= pin->reach * (1 + 1e-12), seed);
	assert_for_seed(pinned.share >= pin->least_share && pinned.share <= 1, seed);
	assert_for_seed(width == ceil(pinned.share * pin->size.x), seed);
	assert_for_seed(height == ceil(pinned.share * pin->size.y), seed);
}

TEST(pinned_boxes_stay_in_reach_with_no_overlap)
{
	int32_t shrunk = 0;
	int32_t full_maps = 0;

	for (int32_t seed = 0; seed < 30; seed++)
	{
		Random random = {(uint64_t) seed};
		Options *options = new_options();
		const Pin *pins = random_pins(&random);
		EdgeList edges = {0};
		int32_t count = 0;

		for (int32_t i = 1; i < PINS; i++)
			APPEND(edges, (Edge){random_below(&random, i), i, 1});
		options->rotate = seed & 1;
		options->max_words = 1 + random_below(&random, PINS);

		const PinnedBox *boxes =
			place_pins(pins, graph_create(PINS, edges), NULL, options);

		for (int32_t i = 0; i < PINS; i++)
		{
			if (boxes[i].share == 0)
				continue;
			count++;
			shrunk += boxes[i].share < 1;
			check_box(&pins[i], boxes[i], seed);
			for (int32_t j = 0; j < i; j++)
				assert_for_seed(boxes[j].share == 0 ||
									!box_overlaps(boxes[i].box, boxes[j].box),
								seed);
		}
		assert_for_seed(boxes[0].share > 0 && count <= options->max_words, seed);
		full_maps += count == options->max_words;
	}
	assert_true(shrunk > 30 && full_maps > 5 && full_maps < 30);
}
