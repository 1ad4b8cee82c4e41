#include "layout/held.h"

#include <math.h>

#include "layout/located.h"
#include "layout/shape/filling.h"
#include "layout/shape/fitting.h"
#include "layout/solvers/auto/auto.h"

#define SHRINKING 0.98

/* So often the words shrink to keep their places, and after that only to fit. */
#define GENTLE_SHRINKINGS 6
#define HARSH_SHRINKING 0.9
#define MAX_SHRINKINGS 50

static double
unit_of(const Draft *draft, const Site *site)
{
	return site->scale * lattice_to_float(draft->lattice, 1);
}

static double
reach_of_holds(const Hold *holds, int32_t count, const Site *site)
{
	double reach = 0;

	if (site->mask)
		return MAX(site->mask->columns, site->mask->rows) * site->mask->cell_size;
	for (const Hold *hold = holds; hold < holds + count; hold++)
		if (hold->is_given)
			reach = MAX(reach, MAX(MAX(site->origin.x - hold->rect.left,
									   hold->rect.right - site->origin.x),
								   MAX(site->origin.y - hold->rect.bottom,
									   hold->rect.top - site->origin.y)));
	return reach;
}

/* Each edge is rounded by itself, so that pins that touch cannot come to overlap. */
static Box
box_of_pin(Rect rect, Position origin, double unit, const char *word)
{
	Box box = {llround((rect.left - origin.x) / unit),
			   llround((rect.bottom - origin.y) / unit),
			   llround((rect.right - origin.x) / unit),
			   llround((rect.top - origin.y) / unit)};

	if (box.left >= box.right || box.bottom >= box.top)
		host_fail(ERROR_LIMIT,
				  format_string("the box of pinned word \"%s\" is too small", word),
				  NULL, "Make the sizes more alike.");
	return box;
}

/* A shape draws no word from beyond its bounds. */
static Position
centre_of_hold(const Hold *hold, const Mask *mask)
{
	Position centre = rect_centre(hold->rect);

	if (mask == NULL)
		return centre;
	return (Position){
		CLAMP(centre.x, mask->origin.x,
			  mask->origin.x + mask->columns * mask->cell_size),
		CLAMP(centre.y, mask->origin.y, mask->origin.y + mask->rows * mask->cell_size)};
}

static Word *
held_words(const WordGraph *graph, const Hold *holds, double scale)
{
	Word *words = COPY_ARRAY(Word, graph->words, graph->graph->vertex_count);

	for (int32_t i = 0; i < graph->graph->vertex_count; i++)
	{
		words[i].anchor = (Anchor){.is_given = holds[i].is_given,
								   .loyalty = holds[i].loyalty,
								   .was_turned = holds[i].is_turned};
		if (!holds[i].is_pinned)
			continue;
		words[i].width = given_number(rect_width(holds[i].rect) / scale);
		words[i].height = given_number(rect_height(holds[i].rect) / scale);
	}
	return words;
}

static Draft
draft_held(const WordGraph *graph, const Hold *holds, const Site *site,
		   const Options *options)
{
	int32_t count = graph->graph->vertex_count;
	Draft draft =
		draft_cloud(&(WordGraph){held_words(graph, holds, site->scale), graph->graph},
					find_solver("auto"), options);

	draft_reach(&draft, reach_of_holds(holds, count, site) / site->scale);

	double unit = unit_of(&draft, site);
	BoxSize *sizes = COPY_ARRAY(BoxSize, draft.problem.sizes, count);
	Position *anchors = NEW_ARRAY(Position, count);
	Box *pins = NEW_ARRAY(Box, count);

	for (int32_t i = 0; i < count; i++)
	{
		Position centre = centre_of_hold(&holds[i], site->mask);

		anchors[i] = holds[i].is_given ? (Position){(centre.x - site->origin.x) / unit,
													(centre.y - site->origin.y) / unit}
									   : (Position){NAN, NAN};
		if (!holds[i].is_pinned)
			continue;
		pins[i] = box_of_pin(holds[i].rect, site->origin, unit, graph->words[i].text);
		sizes[i] = size_of_box(pins[i]);
		draft.problem.pins = pins;
	}
	draft.problem.sizes = sizes;
	draft.problem.anchors = anchors;
	draft.problem.grip = site->grip;
	draft.problem.is_map = site->is_map;
	return draft;
}

static Cloud
lay_out_in_plane(const WordGraph *graph, const Hold *holds, const Site *site,
				 const Options *options)
{
	Draft draft = draft_held(graph, holds, site, options);
	const Problem *problem = &draft.problem;
	const Box *boxes = run_solver(draft.solver, problem);
	Cloud cloud = describe_words(problem->words, problem->topics, problem, boxes);
	Ground ground = {.plane = site->plane, .origin = site->origin};

	cloud.srid = site->srid;
	cloud.is_geographic = site->plane.is_geographic;
	for (int32_t i = 0; i < cloud.count; i++)
	{
		cloud.words[i].rect =
			rect_on_ground(&ground, draft.lattice, site->scale, boxes[i]);
		cloud.words[i].font_size.value *= site->scale;
		check_on_ground(&ground, &cloud.words[i]);
	}
	return cloud;
}

static _Noreturn void
fail_pin_outside(const char *word)
{
	host_fail(ERROR_INVALID_VALUE,
			  format_string("pinned word \"%s\" does not fit into the shape", word),
			  NULL,
			  "Move its box further inside, lower option \"scale\", or do not pin it.");
}

static Frame
frame_for(const Draft *draft, const Site *site)
{
	const Problem *problem = &draft->problem;
	Frame frame = {site->mask, site->mask->parts[0].middle,
				   unit_of(draft, site) / site->mask->cell_size};

	for (int32_t i = 0; i < problem->count; i++)
		if (is_pinned_box(problem, i) && !frame_holds(&frame, problem->pins[i]))
			fail_pin_outside(problem->words[i].text);
	return frame;
}

static Cloud
fill_at_scale(const WordGraph *graph, const Hold *holds, const Site *site,
			  const Options *options)
{
	Draft draft = draft_held(graph, holds, site, options);
	Frame frame = frame_for(&draft, site);
	int32_t count = draft.problem.count;
	Position *cells = NEW_ARRAY(Position, count);

	for (int32_t i = 0; i < count; i++)
		cells[i] = (Position){
			frame.centre.x + draft.problem.anchors[i].x * frame.cells_per_unit,
			frame.centre.y + draft.problem.anchors[i].y * frame.cells_per_unit};

	const Box *boxes = solve_at_scale(draft.solver, &draft.problem, cells, &frame);

	for (int32_t i = boxes ? draft.problem.count : 0; i < count; i++)
		if (holds[i].is_pinned)
			fail_pin_outside(graph->words[i].text);
	if (boxes == NULL)
		return (Cloud){.left_out = count};

	Cloud cloud = cloud_in_frame(&draft.problem, &frame, boxes, site->scale);

	cloud.left_out = count - draft.problem.count;
	return cloud;
}

static Cloud
shrink_to_fit(const WordGraph *graph, const Hold *holds, Site site,
			  const Options *options)
{
	for (int attempt = 0; attempt < MAX_SHRINKINGS; attempt++)
	{
		bool is_gentle = attempt < GENTLE_SHRINKINGS;
		Draft draft = draft_held(graph, holds, &site, options);
		Frame frame = frame_for(&draft, &site);

		draft.problem.frame = &frame;
		if (is_gentle ? auto_fits_frame_in_place(&draft.problem)
					  : auto_fits_frame(&draft.problem))
			return cloud_in_frame(&draft.problem, &frame,
								  run_solver(draft.solver, &draft.problem), site.scale);
		site.scale *= is_gentle ? SHRINKING : HARSH_SHRINKING;
	}
	return fill_at_scale(graph, holds, &site, options);
}

Cloud
lay_out_held(const WordGraph *graph, const Hold *holds, Site site,
			 const Options *options)
{
	const Mask *mask = site.mask;

	if (mask == NULL)
		return lay_out_in_plane(graph, holds, &site, options);
	site.origin =
		(Position){mask->origin.x + mask->parts[0].middle.x * mask->cell_size,
				   mask->origin.y + mask->parts[0].middle.y * mask->cell_size};
	return site.may_shrink ? shrink_to_fit(graph, holds, site, options)
						   : fill_at_scale(graph, holds, &site, options);
}
