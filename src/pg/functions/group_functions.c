/*
 * crown_keywords(), crown_compare(), crown_series() and crown_trends().
 */
#include "postgres.h"

#include "base/limits.h"
#include "groups/comparison.h"
#include "groups/keywords.h"
#include "groups/series_layout.h"
#include "groups/trends.h"
#include "pg/calls/text_setup.h"
#include "pg/rows/text_rows.h"
#include "pg/values/cloud_io.h"
#include "pg/values/counts_type.h"
#include "pg/values/graph_io.h"
#include "pg/values/jsonb_options.h"
#include "pg/values/strings.h"
#include "text/summary/counting_options.h"

PG_FUNCTION_INFO_V1(crown_keywords);
PG_FUNCTION_INFO_V1(crown_compare);
PG_FUNCTION_INFO_V1(crown_series);
PG_FUNCTION_INFO_V1(crown_trends);

typedef struct TrendWriter
{
	const Call *call;
	const char **frames;
} TrendWriter;

static const Grouping by_label = {
	"label", MAX_COMPARED_GROUPS,
	"Join the rarer labels into one, or call crown_keywords() for each."};
static const Grouping by_frame = {
	"frame", MAX_FRAMES, "Use longer periods, for instance with date_trunc()."};

Datum
crown_keywords(PG_FUNCTION_ARGS)
{
	Call call = call_begin(fcinfo);
	TextSetup *setup = begin_text_work(fcinfo, call_argument(fcinfo, 2));

	if (PG_ARGISNULL(0) || PG_ARGISNULL(1))
	{
		end_text_work(setup);
		return call_end_null(&call);
	}

	Summary *corpus = summary_from_datum(setup->workspace, PG_GETARG_DATUM(0));
	Summary *reference = summary_from_datum(setup->workspace, PG_GETARG_DATUM(1));

	check_options_of_summary(corpus->options, &setup->options);

	Keywords keywords = find_keywords(corpus, reference, &setup->options);

	if (keywords.guessed_inclusion)
		ereport(NOTICE, errmsg("the reference is taken to include the corpus"),
				errdetail("It has each word at least as often, and a summary without "
						  "sentences cannot tell more."),
				errhint("Set option \"reference_includes\" to true or false."));
	end_text_work(setup);
	return call_end(&call, graph_to_datum(&call, &keywords.graph));
}

static void
notice_weak_labels(const NamedGroups *texts, const Comparison *comparison)
{
	bool has_word[MAX_COMPARED_GROUPS] = {0};
	const char *doubtful = NULL;
	int32_t doubts = 0;

	for (int32_t i = 0; i < comparison->graph.graph->vertex_count; i++)
		has_word[comparison->graph.words[i].cluster - 1] = true;
	for (int32_t i = 0; i < texts->groups->summaries.count; i++)
	{
		const char *name = from_utf8(texts->names[i]);

		if (!has_word[i])
			ereport(NOTICE, errmsg("label \"%s\" gets no word", name),
					errdetail("It uses none more than the other labels do, or option "
							  "\"max_words\" leaves it no share."));
		else if (!comparison->is_distinct[i])
			doubtful = doubts++ == 0 ? psprintf("\"%s\"", name)
									 : psprintf("%s, \"%s\"", doubtful, name);
	}
	if (doubts > 0)
		ereport(
			NOTICE,
			errmsg_plural("the words of %d label may be chance",
						  "the words of %d labels may be chance", doubts, doubts),
			errdetail("Rows dealt at random can give words as marked as those of %s.",
					  doubtful),
			errhint("Compare more rows, or fewer labels."));
}

Datum
crown_compare(PG_FUNCTION_ARGS)
{
	Call call = call_begin_rows(fcinfo);
	Request request = request_after_rows(fcinfo);
	NamedGroups texts = read_text_groups(&call, &request.options, &by_label);
	int32_t count = texts.groups->summaries.count;

	if (count == 0)
		return call_end_rows(&call);
	if (count == 1)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("the texts have only one label"),
				errdetail("A comparison needs 2 to %d.", MAX_COMPARED_GROUPS),
				errhint("Use crown_cloud_agg() for the cloud of one group."));
	favour_zones(&request.options);

	Comparison comparison = compare_groups(texts.groups, &request.options);

	notice_weak_labels(&texts, &comparison);

	Cloud cloud = fulfil_request(&call, &request, &comparison.graph);
	BoxMaker maker = box_maker(&call);

	for (int32_t i = 0; i < cloud.count; i++)
		return_named_box(&call, &maker, texts.names[cloud.words[i].cluster - 1], &cloud,
						 i);
	return call_end_rows(&call);
}

Datum
crown_series(PG_FUNCTION_ARGS)
{
	Call call = call_begin_rows(fcinfo);
	Request request = request_after_rows(fcinfo);
	const Shape *shape =
		request.shape.isnull ? NULL : read_shape(&call, request.shape.value);
	NamedGroups texts = read_text_groups(&call, &request.options, &by_frame);

	if (texts.groups->summaries.count == 0)
		return call_end_rows(&call);

	Series series = analyze_series(texts.groups, &request.options);
	SeriesLayout layout = begin_series_layout(&series, &request.options, shape);
	BoxMaker maker = box_maker(&call);
	int32_t left_out = 0;
	int32_t words = 0;

	if (shape == NULL)
		notice_idle_options(&request.options, false);
	for (int32_t frame = 0; frame < series.count; frame++)
	{
		Scope *scope = host_open_scope();
		Cloud cloud = lay_out_frame(&layout, frame);

		for (int32_t i = 0; i < cloud.count; i++)
			return_named_box(&call, &maker, texts.names[frame], &cloud, i);
		left_out += cloud.left_out;
		words += series.frames[frame].graph->vertex_count;
		host_close_scope(scope);
	}
	notice_left_out(left_out, words);
	return call_end_rows(&call);
}

static void
return_point(void *context, const TrendPoint *point)
{
	const TrendWriter *writer = context;
	Scope *scope = host_open_scope();
	NullableDatum fields[] = {
		text_field(writer->frames[point->frame]), text_field(point->word),
		not_null(Float8GetDatum(point->count)), not_null(Float8GetDatum(point->share)),
		number_field(point->score)};

	call_return_row(writer->call, fields, lengthof(fields));
	host_close_scope(scope);
}

Datum
crown_trends(PG_FUNCTION_ARGS)
{
	Call call = call_begin_rows(fcinfo);
	Options options = options_from_jsonb(call_argument(fcinfo, 1));
	NamedGroups texts = read_text_groups(&call, &options, &by_frame);

	if (texts.groups->summaries.count > 0)
		visit_trends(texts.groups, &options, return_point,
					 &(TrendWriter){&call, texts.names});
	return call_end_rows(&call);
}
