#include "layout/cloud.h"

#include <math.h>

#include "layout/draft.h"

Cloud
describe_words(const Word *words, const int32_t *topics, const Problem *problem,
			   const Box *boxes)
{
	Cloud cloud = {.count = problem->count, NEW_ARRAY(PlacedWord, problem->count)};

	for (int32_t i = 0; i < problem->count; i++)
	{
		const Word *word = &words[i];

		cloud.words[i] = (PlacedWord){
			.text = word->text,
			.weight = word->weight,
			.cluster = topics[i],
			.font = word->font,
			.font_size = word->font_size,
			.is_turned =
				problem->options->rotate && is_turned_box(boxes[i], problem->sizes[i]),
		};
	}
	return cloud;
}

Cloud
cloud_at_offset(const WordGraph *graph, Lattice lattice, const Problem *problem,
				const Box *boxes, BoxSize offset)
{
	Cloud cloud = describe_words(graph->words,
								 problem->topics ? problem->topics : find_topics(graph),
								 problem, boxes);

	for (int32_t i = 0; i < cloud.count; i++)
	{
		Box box = box_moved(boxes[i], offset.width, offset.height);

		cloud.words[i].rect = (Rect){
			lattice_to_float(lattice, box.left), lattice_to_float(lattice, box.bottom),
			lattice_to_float(lattice, box.right), lattice_to_float(lattice, box.top)};
	}
	return cloud;
}

Cloud
cloud_from_boxes(const WordGraph *graph, Lattice lattice, const Problem *problem,
				 const Box *boxes)
{
	Box bounds = box_around_all(boxes, problem->count);

	return cloud_at_offset(graph, lattice, problem, boxes,
						   (BoxSize){-bounds.left, -bounds.bottom});
}

void
check_placed_word(const PlacedWord *word, const char *owners)
{
	if (!(rect_width(word->rect) > 0 && rect_height(word->rect) > 0 &&
		  isfinite(rect_width(word->rect) + rect_height(word->rect))))
		host_fail(
			ERROR_LIMIT,
			format_string("the box of word \"%s\" is too small for the %s coordinates",
						  word->text, owners),
			NULL, "Move the cloud nearer to the origin, or make the sizes more alike.");
}

Rect *
cloud_rects(const Cloud *cloud)
{
	Rect *rects = NEW_ARRAY(Rect, cloud->count);

	for (int32_t i = 0; i < cloud->count; i++)
		rects[i] = cloud->words[i].rect;
	return rects;
}

void
move_word_to_plane(PlacedWord *word, const Plane *plane)
{
	word->rect = rect_to_plane(plane, word->rect);
	if (!(rect_width(word->rect) > 0 && rect_height(word->rect) > 0))
		host_fail(
			ERROR_INVALID_VALUE,
			format_string("the box of word \"%s\" lies beyond a pole", word->text),
			NULL, "Check its SRID, and that longitude comes first.");
}

Cloud
cloud_in_plane(const Cloud *cloud)
{
	Plane plane = plane_for(cloud_rects(cloud), cloud->count, cloud->is_geographic);
	Cloud projected = {.count = cloud->count,
					   COPY_ARRAY(PlacedWord, cloud->words, cloud->count)};

	for (int32_t i = 0; i < cloud->count; i++)
		move_word_to_plane(&projected.words[i], &plane);
	return projected;
}
