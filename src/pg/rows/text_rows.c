#include "postgres.h"

#include "pg/rows/reader_pool.h"
#include "pg/rows/row_weight.h"
#include "pg/rows/text_rows.h"
#include "pg/values/counts_type.h"
#include "text/summary/counting_options.h"

typedef struct GroupReader
{
	const Options *options;
	const Grouping *grouping; /* or NULL */
	TextGroups *groups;
	ReaderPool *pool;
	const Categories *categories;
	IndexList numbers; /* each value's group, once it has a text */
} GroupReader;

/* A new group has the next number. */
static int32_t
group_of_value(GroupReader *reader, const Field *field)
{
	const Grouping *grouping = reader->grouping;
	int32_t value = field->category;

	reader->categories = field->categories;
	while (reader->numbers.count <= value)
		APPEND(reader->numbers, NO_CATEGORY);
	if (reader->numbers.items[value] == NO_CATEGORY)
		reader->numbers.items[value] = reader->groups->summaries.count;
	if (reader->numbers.items[value] == grouping->limit)
		ereport(ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
				errmsg("the texts cannot have more than %d %ss", grouping->limit,
					   grouping->column),
				errhint("%s", grouping->hint));
	return reader->numbers.items[value];
}

static void
take_summary(GroupReader *reader, int32_t group, Datum counts)
{
	Summary *summary = text_group_for_summaries(reader->groups, group);
	const CountingOptions *checked = summary->options;

	merge_stored_counts(summary, counts);
	if (summary->options != checked)
		check_options_of_summary(summary->options, reader->options);
}

static void
take_row(void *context, const Field *fields)
{
	GroupReader *reader = context;
	const Field *value = reader->grouping ? fields++ : NULL;
	const Field *body = &fields[0];
	double weight = row_weight_of(&fields[1]);

	if (body->counts && fields[1].has_column)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("a summary cannot have a row_weight"),
				errdetail("It holds the weights of the rows that it was made of."),
				errhint("Give the weights to crown_counts_agg(), and leave this column "
						"out."));
	if ((value && value->category == NO_CATEGORY) || weight == 0 ||
		(body->text == NULL && !body->counts))
		return;

	int32_t group = value ? group_of_value(reader, value) : 0;

	if (body->counts)
		take_summary(reader, group, body->counts);
	else
		pool_add(reader->pool,
				 &(Ticket){.summary = text_group_for_texts(reader->groups, group),
						   .weight = weight},
				 body->text);
}

/* Brings the groups into the order of their values, and returns those. */
static const char **
order_groups(const GroupReader *reader)
{
	Summary **summaries = reader->groups->summaries.items;
	Summary **as_read =
		COPY_ARRAY(Summary *, summaries, reader->groups->summaries.count);
	int32_t value_count = categories_count(reader->categories);
	const Category *values = categories_rank(reader->categories);
	int32_t *by_rank = NEW_ARRAY(int32_t, value_count);
	const char **names = NEW_ARRAY(const char *, value_count);

	for (int32_t value = 0; value < value_count; value++)
		by_rank[values[value].rank] = value;
	for (int32_t rank = 0, group = 0; rank < value_count; rank++)
	{
		int32_t value = by_rank[rank];

		if (value >= reader->numbers.count ||
			reader->numbers.items[value] == NO_CATEGORY)
			continue;
		summaries[group] = as_read[reader->numbers.items[value]];
		names[group++] = values[value].text;
	}
	return names;
}

NamedGroups
read_text_groups(const Call *call, const Options *options, const Grouping *grouping)
{
	TextGroups *groups = text_groups_create(&options->counting);
	Recipient recipient = {.workspace = groups->workspace, groups->reader};
	GroupReader reader = {.options = options,
						  grouping,
						  groups,
						  pool_create(call, &options->counting, recipient)};
	Column columns[] = {{grouping ? grouping->column : NULL, COLUMN_CATEGORY, true},
						{"body", COLUMN_TEXT_OR_COUNTS, true},
						ROW_WEIGHT_COLUMN};
	int first = grouping ? 0 : 1;

	pool_read_rows(reader.pool, 0,
				   (RowReader){.argument = "texts",
							   columns + first,
							   (int) lengthof(columns) - first,
							   take_row,
							   &reader});
	if (groups->reader)
		reader_advise(groups->reader, true);
	return (NamedGroups){groups, reader.categories ? order_groups(&reader) : NULL};
}
