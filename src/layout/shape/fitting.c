#include "layout/shape/fitting.h"

#include <math.h>

/* The share of the shape that is first tried, at a compactness of 0 and of 1. */
#define LOOSE_FILL 0.46
#define DENSE_FILL 0.96

/* Boxes that only just fit cannot move.  At a compactness of 0, they could be this much
 * larger. */
#define HEADROOM 0.08

#define FIRST_SHRINKING 0.96
#define BISECTIONS 3
#define GROWTH 1.004

/* So many places are tried for a finished cloud. */
#define MAX_PLACES 60000

/* The middle of the free cells, and their standard deviation along each axis. */
static Position
measure_cells(const Mask *mask, Position *deviation)
{
	Position sum = {0, 0};
	Position squares = {0, 0};
	double count = mask->free_cells.count;

	for (int32_t i = 0; i < mask->free_cells.count; i++)
	{
		Position cell = mask_cell_centre(mask, mask->free_cells.items[i]);

		sum = (Position){sum.x + cell.x / count, sum.y + cell.y / count};
		squares = (Position){squares.x + cell.x * cell.x / count,
							 squares.y + cell.y * cell.y / count};
		host_check_interrupts_at((size_t) i);
	}
	*deviation = (Position){sqrt(squares.x - sum.x * sum.x + 0.1),
							sqrt(squares.y - sum.y * sum.y + 0.1)};
	return sum;
}

static bool
holds_all(const Frame *frame, const Box *boxes, int32_t count, int32_t *last_misfit)
{
	for (int32_t i = 0, box = *last_misfit; i < count;
		 i++, box = box + 1 < count ? box + 1 : 0)
	{
		if (frame_holds(frame, boxes[box]))
			continue;
		*last_misfit = box;
		return false;
	}
	return true;
}

static Frame
frame_around(const Mask *mask, Position cell, Position point, double cells_per_unit)
{
	return (Frame){
		mask,
		{cell.x - point.x * cells_per_unit, cell.y - point.y * cells_per_unit},
		cells_per_unit};
}

/* Moves and enlarges a frame that holds the boxes, for as long as it still does. */
static Frame
enlarge(Frame best, const Box *boxes, int32_t count)
{
	const Mask *mask = best.mask;
	int32_t stride = 1 + mask->free_cells.count / MAX_PLACES;
	Position pivot = rect_centre(rect_of_box(boxes[0]));
	int32_t misfit = 0;

	for (int32_t i = 0; i < mask->free_cells.count; i += stride)
	{
		Position cell = mask_cell_centre(mask, mask->free_cells.items[i]);
		Frame larger = frame_around(mask, cell, pivot, best.cells_per_unit * GROWTH);

		for (; holds_all(&larger, boxes, count, &misfit);
			 larger = frame_around(mask, cell, pivot, best.cells_per_unit * GROWTH))
		{
			best = larger;
			host_check_interrupts();
		}
		host_check_interrupts();
	}
	return best;
}

static Box *
solve_then_scale(const Solver *solver, const Problem *problem, const Mask *mask,
				 Frame *frame)
{
	Options options = *problem->options;
	Problem free_problem = *problem;
	Position deviation;

	measure_cells(mask, &deviation);
	if (!option_is_given(&options, "aspect_ratio"))
		options.aspect_ratio = CLAMP(deviation.x / deviation.y, 0.05, 20);
	free_problem.options = &options;

	Box *boxes = run_solver(solver, &free_problem);
	Rect bounds = rect_of_box(box_around_all(boxes, problem->count));

	/* Within one cell it surely fits. */
	*frame = frame_around(mask, mask_cell_centre(mask, mask->free_cells.items[0]),
						  rect_centre(bounds),
						  0.5 / MAX(rect_width(bounds), rect_height(bounds)));
	*frame = enlarge(*frame, boxes, problem->count);
	return boxes;
}

static Position
free_cell_near(const Mask *mask, Position point)
{
	Position nearest = point;
	double least = INFINITY;

	for (int32_t i = 0; i < mask->free_cells.count; i++)
	{
		Position cell = mask_cell_centre(mask, mask->free_cells.items[i]);
		double distance = fabs(cell.x - point.x) + fabs(cell.y - point.y);

		nearest = distance < least ? cell : nearest;
		least = MIN(least, distance);
		host_check_interrupts_at((size_t) i);
	}
	return nearest;
}

/* Shrinks the boxes until the solver can start, and then bisects between the last two
 * scales. */
static void
find_scale(const Solver *solver, const Problem *framed, Frame *frame)
{
	double too_large = frame->cells_per_unit;
	double factor = FIRST_SHRINKING;

	while (!solver->fits_frame(framed))
	{
		too_large = frame->cells_per_unit;
		frame->cells_per_unit *= factor;
		factor *= sqrt(factor);
		if (frame->cells_per_unit < 1e-12)
			host_fail(
				ERROR_LIMIT,
				format_string("the cloud is too large for solver \"%s\"", solver->name),
				NULL, "Use fewer words.");
	}
	for (int i = 0; i < BISECTIONS && too_large > frame->cells_per_unit; i++)
	{
		double fitting = frame->cells_per_unit;

		frame->cells_per_unit = sqrt(fitting * too_large);
		if (solver->fits_frame(framed))
			continue;
		too_large = frame->cells_per_unit;
		frame->cells_per_unit = fitting;
	}
}

Box *
solve_in_shape(const Solver *solver, const Problem *problem, const Mask *mask,
			   const Position *anchors, Frame *frame)
{
	if (solver->fits_frame == NULL)
		return solve_then_scale(solver, problem, mask, frame);

	double fill =
		LOOSE_FILL + (DENSE_FILL - LOOSE_FILL) * problem->options->compactness;
	double headroom = 1 + HEADROOM * (1 - problem->options->compactness);
	Problem framed = *problem;
	Position deviation;

	*frame =
		(Frame){mask, free_cell_near(mask, measure_cells(mask, &deviation)),
				headroom * sqrt(fill * mask->free_cells.count / problem_area(problem))};
	framed.frame = frame;
	find_scale(solver, &framed, frame);
	frame->cells_per_unit /= headroom;
	find_scale(solver, &framed, frame);
	if (anchors)
	{
		Position *on_lattice = NEW_ARRAY(Position, problem->count);

		for (int32_t i = 0; i < problem->count; i++)
			on_lattice[i] = frame_from_cells(frame, anchors[i]);
		framed.anchors = on_lattice;
	}

	Box *boxes = run_solver(solver, &framed);

	if (anchors == NULL)
		*frame = enlarge(*frame, boxes, problem->count);
	return boxes;
}
