/*
 * crown_keywords(), crown_compare() and crown_series().
 */
#include "postgres.h"

#include "groups/comparison.h"
#include "groups/keywords.h"
#include "groups/series_layout.h"
#include "pg/calls/text_setup.h"
#include "pg/rows/row_weight.h"
#include "pg/values/cloud_io.h"
#include "pg/values/counts_type.h"
#include "pg/values/graph_io.h"
#include "pg/values/strings.h"
#include "text/summary/counting_options.h"

PG_FUNCTION_INFO_V1(crown_keywords);
PG_FUNCTION_INFO_V1(crown_compare);
PG_FUNCTION_INFO_V1(crown_series);

/* The rows of a call, by the values of one column. */
typedef struct GroupReader
{
	const char *column;
	int32_t limit;
	const char *hint; /* for too many values */
	TextGroups *groups;
	const Categories *categories;
	IndexList numbers;  /* each value's group, once it has a text */
	const char **names; /* of the groups, once they are in order */
} GroupReader;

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
take_text(void *context, const Field *fields)
{
	GroupReader *reader = context;
	int32_t value = fields[0].category;
	double weight = row_weight_of(&fields[2]);

	if (value == NO_CATEGORY || fields[1].text == NULL || weight == 0)
		return;
	reader->categories = fields[0].categories;
	while (reader->numbers.count <= value)
		APPEND(reader->numbers, NO_CATEGORY);
	if (reader->numbers.items[value] == NO_CATEGORY)
		reader->numbers.items[value] = reader->groups->summaries.count;
	if (reader->numbers.items[value] == reader->limit)
		ereport(ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
				errmsg("the texts cannot have more than %d %ss", reader->limit,
					   reader->column),
				errhint("%s", reader->hint));
	text_groups_add(reader->groups, reader->numbers.items[value], fields[1].text,
					weight);
}

/* Brings the groups into the order of their values. */
static void
order_groups(GroupReader *reader)
{
	Summary **summaries = reader->groups->summaries.items;
	Summary **as_read =
		COPY_ARRAY(Summary *, summaries, reader->groups->summaries.count);
	int32_t value_count = categories_count(reader->categories);
	const Category *values = categories_rank(reader->categories);
	int32_t *by_rank = NEW_ARRAY(int32_t, value_count);

	reader->names = NEW_ARRAY(const char *, value_count);
	for (int32_t value = 0; value < value_count; value++)
		by_rank[values[value].rank] = value;
	for (int32_t rank = 0, group = 0; rank < value_count; rank++)
	{
		int32_t value = by_rank[rank];

		if (value >= reader->numbers.count ||
			reader->numbers.items[value] == NO_CATEGORY)
			continue;
		summaries[group] = as_read[reader->numbers.items[value]];
		reader->names[group++] = values[value].text;
	}
}

/* Returns how many groups there are. */
static int32_t
read_groups(const Call *call, const Options *options, GroupReader *reader)
{
	Column columns[] = {{reader->column, COLUMN_CATEGORY, true},
						{"body", COLUMN_TEXT, true},
						ROW_WEIGHT_COLUMN};

	reader->groups = text_groups_create(&options->counting);
	read_argument_rows(
		call, 0,
		&(RowReader){
			.argument = "texts", columns, lengthof(columns), take_text, reader});
	if (reader->categories)
		order_groups(reader);
	return reader->groups->summaries.count;
}

static void
notice_weak_labels(const GroupReader *reader, const Comparison *comparison)
{
	bool has_word[MAX_COMPARED_GROUPS] = {0};
	const char *doubtful = NULL;
	int32_t doubts = 0;

	for (int32_t i = 0; i < comparison->graph.graph->vertex_count; i++)
		has_word[comparison->graph.words[i].cluster - 1] = true;
	for (int32_t i = 0; i < reader->groups->summaries.count; i++)
	{
		const char *name = from_utf8(reader->names[i]);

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
	GroupReader reader = {
		.column = "label",
		MAX_COMPARED_GROUPS,
		"Join the rarer labels into one, or call crown_keywords() for each."};
	int32_t count = read_groups(&call, &request.options, &reader);

	if (count == 0)
		return call_end_rows(&call);
	if (count == 1)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("the texts have only one label"),
				errdetail("A comparison needs 2 to %d.", MAX_COMPARED_GROUPS),
				errhint("Use crown_cloud_agg() for the cloud of one group."));
	favour_zones(&request.options);

	Comparison comparison = compare_groups(reader.groups, &request.options);

	notice_weak_labels(&reader, &comparison);

	Cloud cloud = fulfil_request(&call, &request, &comparison.graph);
	BoxMaker maker = box_maker(&call);

	for (int32_t i = 0; i < cloud.count; i++)
		return_named_box(&call, &maker, reader.names[cloud.words[i].cluster - 1],
						 &cloud, i);
	return call_end_rows(&call);
}

Datum
crown_series(PG_FUNCTION_ARGS)
{
	Call call = call_begin_rows(fcinfo);
	Request request = request_after_rows(fcinfo);
	const Shape *shape =
		request.shape.isnull ? NULL : read_shape(&call, request.shape.value);
	GroupReader reader = {.column = "frame",
						  MAX_FRAMES,
						  "Use longer periods, for instance with date_trunc()."};

	if (read_groups(&call, &request.options, &reader) == 0)
		return call_end_rows(&call);

	Series series = analyze_series(reader.groups, &request.options);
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
			return_named_box(&call, &maker, reader.names[frame], &cloud, i);
		left_out += cloud.left_out;
		words += series.frames[frame].graph->vertex_count;
		host_close_scope(scope);
	}
	notice_left_out(left_out, words);
	return call_end_rows(&call);
}
