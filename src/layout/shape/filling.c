#include "layout/shape/filling.h"

#include "layout/anchors.h"
#include "layout/shape/fitting.h"
#include "layout/shape/repeats.h"

static Rect
rect_in_shape(const Frame *frame, Box box)
{
	const Mask *mask = frame->mask;
	Rect cells = frame_to_cells(frame, box);

	return rect_of_plane(&mask->plane,
						 (Rect){mask->origin.x + cells.left * mask->cell_size,
								mask->origin.y + cells.bottom * mask->cell_size,
								mask->origin.x + cells.right * mask->cell_size,
								mask->origin.y + cells.top * mask->cell_size});
}

/* A repeat has no weight, so that sums count each word once. */
static void
add_repeats(Cloud *cloud, const Problem *problem, const Box *boxes)
{
	Repeats repeats = find_repeats(problem, boxes);

	cloud->words = host_realloc(cloud->words, (size_t) (cloud->count + repeats.count) *
												  sizeof(PlacedWord));
	for (const Repeat *repeat = repeats.items; repeat < repeats.items + repeats.count;
		 repeat++)
	{
		PlacedWord *word = &cloud->words[cloud->count++];

		*word = cloud->words[repeat->original];
		word->weight = (OptionalNumber){0};
		word->font_size.value *= repeat->factor;
		word->is_turned = false;
		word->rect = rect_in_shape(problem->frame, repeat->box);
	}
}

/* Returns NULL if not even the first word fits. */
static Box *
solve_draft(Draft *draft, const Mask *mask, Frame *frame)
{
	double scale = draft->problem.options->scale;
	const Position *anchors =
		anchors_on_mask(draft->problem.words, draft->problem.count, mask);

	if (scale == 0)
		return solve_in_shape(draft->solver, &draft->problem, mask, anchors, frame);

	/* With these, boxes lie all over the shape, however small they are. */
	if (anchors || mask->part_count > 1 || draft->problem.options->repeat)
		draft_reach(draft, MAX(mask->columns, mask->rows) * mask->cell_size / scale);
	*frame = (Frame){mask, mask->parts[0].middle,
					 scale * lattice_to_float(draft->lattice, 1) / mask->cell_size};
	return solve_at_scale(draft->solver, &draft->problem, anchors, frame);
}

Cloud
cloud_in_frame(const Problem *solved, const Frame *frame, const Box *boxes,
			   double scale)
{
	Problem problem = *solved;

	problem.frame = frame;
	validate_layout(&problem, boxes);

	Cloud cloud = describe_words(problem.words, problem.topics, &problem, boxes);

	cloud.srid = frame->mask->srid;
	cloud.is_geographic = frame->mask->plane.is_geographic;
	for (int32_t i = 0; i < cloud.count; i++)
	{
		cloud.words[i].rect = rect_in_shape(frame, boxes[i]);
		cloud.words[i].font_size.value *= scale;
	}
	if (problem.options->repeat)
		add_repeats(&cloud, &problem, boxes);
	for (int32_t i = 0; i < cloud.count; i++)
		check_placed_word(&cloud.words[i], "shape's");
	return cloud;
}

Cloud
fill_shape(Draft draft, const Mask *mask)
{
	const Problem *problem = &draft.problem;
	int32_t count = problem->count;
	Frame frame;
	const Box *boxes = solve_draft(&draft, mask, &frame);

	if (boxes == NULL)
		return (Cloud){.left_out = count};

	double scale = problem->options->scale > 0
					   ? problem->options->scale
					   : frame.cells_per_unit * mask->cell_size /
							 lattice_to_float(draft.lattice, 1);
	Cloud cloud = cloud_in_frame(problem, &frame, boxes, scale);

	cloud.left_out = count - problem->count;
	return cloud;
}
