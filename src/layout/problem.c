#include "layout/problem.h"

#include <math.h>
#include <stdlib.h>

#include "geometry/contacts.h"

/* Within these, areas and coordinates neither overflow nor lose precision. */
#define SMALLEST_LONGEST_SIDE 1e-100
#define LARGEST_LONGEST_SIDE 1e100

static double
longer_side(const Word *word)
{
	return MAX(word->width.value, word->height.value);
}

Lattice
lattice_for_words(const Word *words, int32_t count, Coordinate max_side)
{
	const Word *largest = &words[0];

	for (int32_t i = 1; i < count; i++)
		if (longer_side(&words[i]) > longer_side(largest))
			largest = &words[i];

	double longest = longer_side(largest);

	if (!(longest >= SMALLEST_LONGEST_SIDE && longest <= LARGEST_LONGEST_SIDE))
		host_fail(ERROR_LIMIT,
				  format_string("the longest box side must be between %g and %g",
								SMALLEST_LONGEST_SIDE, LARGEST_LONGEST_SIDE),
				  format_string("That of word \"%s\" is %g.", largest->text, longest),
				  "Scale all sizes by one factor.");

	return lattice_for_side(longest, max_side);
}

BoxSize *
lattice_sizes(Lattice lattice, const Word *words, int32_t count)
{
	BoxSize *sizes = NEW_ARRAY(BoxSize, count);

	for (int32_t i = 0; i < count; i++)
		sizes[i] = (BoxSize){lattice_side(lattice, words[i].width.value),
							 lattice_side(lattice, words[i].height.value)};
	return sizes;
}

Problem
problem_create(const BoxSize *sizes, const Graph *graph, const Options *options)
{
	Coordinate shortest = INT64_MAX;

	for (int32_t i = 0; i < graph->vertex_count; i++)
		shortest = MIN(shortest, MIN(sizes[i].width, sizes[i].height));

	/* The product may come out a hair above a whole number that it should equal. */
	double min_contact = ceil(options->min_contact * (double) shortest * (1 - 1e-14));

	return (Problem){
		.count = graph->vertex_count, sizes, graph, (Coordinate) min_contact, options};
}

int32_t
topic_limit(const Problem *problem)
{
	int32_t highest = NO_TOPIC;

	for (int32_t i = 0; problem->topics && i < problem->count; i++)
		highest = MAX(highest, problem->topics[i]);
	return highest + 1;
}

double
problem_area(const Problem *problem)
{
	double area = 0;

	for (int32_t i = 0; i < problem->count; i++)
		area += size_area(problem->sizes[i]);
	return area;
}

Position
problem_ellipse(const Problem *problem, double fill)
{
	double area = problem_area(problem) / fill;
	double ratio = problem->options->aspect_ratio;

	return (Position){sqrt(area * ratio / M_PI), sqrt(area / ratio / M_PI)};
}

static ContactScan
scan_boxes(const Box *boxes, int32_t count)
{
	Rect *rects = NEW_ARRAY(Rect, count);

	for (int32_t i = 0; i < count; i++)
		rects[i] = rect_of_box(boxes[i]);
	return contact_scan_begin(rects, count);
}

double
realized_profit(const Problem *problem, const Box *boxes)
{
	Scope *scope = host_open_scope();
	ContactScan scan = scan_boxes(boxes, problem->count);
	Contact contact;
	double profit = 0;

	while (contact_scan_next(&scan, &contact))
		if (contact_counts(&contact, (double) problem->min_contact))
			profit += graph_profit(problem->graph, contact.a, contact.b);
	host_close_scope(scope);
	return profit;
}

static _Noreturn void
fail_invalid(const char *detail)
{
	host_fail(ERROR_INTERNAL, "the solver made an invalid layout", detail,
			  "This is a bug in crown. Another seed or solver may avoid it.");
}

static Coordinate
size_error(BoxSize a, BoxSize b)
{
	return MAX(llabs(a.width - b.width), llabs(a.height - b.height));
}

bool
is_turned_box(Box box, BoxSize size)
{
	return size_error(size_of_box(box), size_turned(size)) <
		   size_error(size_of_box(box), size);
}

void
validate_layout(const Problem *problem, const Box *boxes)
{
	for (int32_t i = 0; i < problem->count; i++)
	{
		BoxSize size = size_of_box(boxes[i]);

		if (problem->options->rotate && is_turned_box(boxes[i], problem->sizes[i]))
			size = size_turned(size);
		if (size_error(size, problem->sizes[i]) > problem->size_tolerance ||
			size.width <= 0 || size.height <= 0)
			fail_invalid(format_string("Box %d has lost its size.", i + 1));
		if (problem->frame && !frame_holds(problem->frame, boxes[i]))
			fail_invalid(format_string("Box %d is outside the shape.", i + 1));
	}

	Scope *scope = host_open_scope();
	ContactScan scan = scan_boxes(boxes, problem->count);
	Contact contact;

	while (contact_scan_next(&scan, &contact))
		if (contact.kind == CONTACT_OVERLAP)
			fail_invalid(format_string("Boxes %d and %d overlap.", contact.a + 1,
									   contact.b + 1));
	host_close_scope(scope);
}
