#include "groups/series_layout.h"

#include "font/measure.h"
#include "geometry/contacts.h"
#include "layout/anchors.h"
#include "layout/composition.h"

/*
 * What it costs a word at most to leave its place, in good contacts.  Each is tried in
 * turn, until a frame has this share of the profit that it could have alone.
 */
static const double loyalties[] = {4, 3, 2.2, 1.5, 0.8};

#define ENOUGH_PROFIT 0.83

/* Words that hold their places pack less tightly than the fullest frame does alone. */
#define SHAPE_MARGIN 0.93

static double
heaviest_weight(const Series *series)
{
	double heaviest = 0;

	for (const WordGraph *frame = series->frames;
		 frame < series->frames + series->count; frame++)
		if (frame->graph->vertex_count > 0)
			heaviest = MAX(heaviest, frame->words[0].weight.value);
	return heaviest;
}

static double
area_of_frame(const WordGraph *frame, const Options *options)
{
	Scope *scope = host_open_scope();
	const Word *words =
		measure_words(frame->words, frame->graph->vertex_count, options);
	double area = 0;

	for (int32_t i = 0; i < frame->graph->vertex_count; i++)
		area += words[i].width.value * words[i].height.value;
	host_close_scope(scope);
	return area;
}

/* That of the frame whose words take the most room; 0 if none has a word. */
static double
scale_in_shape(const Series *series, Options options, const Shape *shape)
{
	const WordGraph *fullest = NULL;
	double largest = 0;

	for (const WordGraph *frame = series->frames;
		 frame < series->frames + series->count; frame++)
	{
		double area = area_of_frame(frame, &options);

		fullest = area > largest ? frame : fullest;
		largest = MAX(largest, area);
	}
	if (fullest == NULL)
		return 0;
	options.effort = 0;
	options.repeat = false;
	return SHAPE_MARGIN *
		   lay_out_cloud(fullest, find_solver("auto"), &options, shape)
			   .words[0]
			   .font_size.value /
		   measure_words(fullest->words, 1, &options)[0].font_size.value;
}

SeriesLayout
begin_series_layout(const Series *series, const Options *options, const Shape *shape)
{
	SeriesLayout layout = {series, shape, options, *options,
						   NEW_ARRAY(Anchor, names_count(&series->words))};

	if (options->minimize_area)
		host_fail(ERROR_UNSUPPORTED,
				  "option \"minimize_area\" cannot be used in a series", NULL,
				  "Raise \"compactness\" for denser clouds.");
	if (options->max_weight == 0)
		layout.options.max_weight = heaviest_weight(series);
	if (shape && options->scale == 0)
		layout.options.scale = scale_in_shape(series, layout.options, shape);
	return layout;
}

/* The cloud of the first words has its corner at the origin, and later ones their
 * middle. */
static void
centre_cloud(Cloud *cloud)
{
	Position middle = rect_centre(rect_around_all(cloud_rects(cloud), cloud->count));

	for (PlacedWord *word = cloud->words; word < cloud->words + cloud->count; word++)
		word->rect = (Rect){word->rect.left - middle.x, word->rect.bottom - middle.y,
							word->rect.right - middle.x, word->rect.top - middle.y};
}

/* Repeats do not count. */
static double
profit_of(const Cloud *cloud, const Graph *graph)
{
	ContactScan scan =
		contact_scan_begin(cloud_rects(cloud), graph->vertex_count - cloud->left_out);
	Contact contact;
	double profit = 0;

	while (contact_scan_next(&scan, &contact))
		profit += graph_profit(graph, contact.a, contact.b);
	return profit;
}

/* With no anchors, and with its own topics and sizes. */
static double
profit_alone(const SeriesLayout *layout, const WordGraph *frame)
{
	WordGraph graph = {COPY_ARRAY(Word, frame->words, frame->graph->vertex_count),
					   frame->graph};

	for (int32_t i = 0; i < graph.graph->vertex_count; i++)
		graph.words[i].cluster = NO_TOPIC;

	Cloud cloud = lay_out_cloud(&graph, find_solver("auto"), layout->given_options,
								layout->shape);

	return profit_of(&cloud, graph.graph);
}

static Cloud
lay_out_loyally(const SeriesLayout *layout, const WordGraph *frame, double loyalty)
{
	int32_t count = frame->graph->vertex_count;
	WordGraph graph = {COPY_ARRAY(Word, frame->words, count), frame->graph};

	for (Word *word = graph.words; word < graph.words + count; word++)
	{
		word->anchor = layout->places[series_word_number(layout->series, word)];
		word->anchor.loyalty = loyalty;
	}

	Cloud cloud =
		lay_out_cloud(&graph, find_solver("auto"), &layout->options, layout->shape);

	if (!first_anchored(graph.words, count) && !layout->shape && count > 0)
		centre_cloud(&cloud);
	return cloud;
}

Cloud
lay_out_frame(SeriesLayout *layout, int32_t number)
{
	const WordGraph *frame = &layout->series->frames[number];
	double enough = number > 0 ? ENOUGH_PROFIT * profit_alone(layout, frame) : 0;
	Cloud cloud = lay_out_loyally(layout, frame, loyalties[0]);

	for (size_t i = 1;
		 i < LENGTH_OF(loyalties) && profit_of(&cloud, frame->graph) < enough; i++)
		cloud = lay_out_loyally(layout, frame, loyalties[i]);
	for (int32_t i = 0; i < frame->graph->vertex_count - cloud.left_out; i++)
	{
		Position centre = rect_centre(cloud.words[i].rect);

		layout->places[series_word_number(layout->series, &frame->words[i])] =
			(Anchor){.is_given = true, .point = {centre.x, centre.y}};
	}
	return cloud;
}
