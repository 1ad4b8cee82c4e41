/*
 * crown_contacts(), crown_topics() and crown_metrics().
 */
#include "postgres.h"

#include "geometry/contacts.h"
#include "layout/metrics/metrics.h"
#include "layout/topics.h"
#include "pg/values/cloud_io.h"
#include "pg/values/graph_io.h"
#include "pg/values/jsonb_options.h"

PG_FUNCTION_INFO_V1(crown_contacts);
PG_FUNCTION_INFO_V1(crown_topics);
PG_FUNCTION_INFO_V1(crown_metrics);

Datum
crown_contacts(PG_FUNCTION_ARGS)
{
	static const char *const kinds[] = {[CONTACT_HORIZONTAL] = "horizontal",
										[CONTACT_VERTICAL] = "vertical",
										[CONTACT_POINT] = "point"};
	Call call = call_begin_rows(fcinfo);
	PostGis *postgis = postgis_open(&call);
	Cloud cloud = cloud_from_array(&call, PG_GETARG_DATUM(0));
	ContactScan scan = contact_scan_begin(cloud_rects(&cloud), cloud.count);
	Contact contact;

	while (contact_scan_next(&scan, &contact))
	{
		if (contact.kind == CONTACT_OVERLAP)
			continue;

		Scope *scope = host_open_scope();
		Geometry shared = geometry_of_rect(contact.shared, cloud.srid);
		NullableDatum fields[] = {text_field(cloud.words[contact.a].text),
								  text_field(cloud.words[contact.b].text),
								  text_field(kinds[contact.kind]),
								  not_null(postgis_write(postgis, &shared))};

		call_return_row(&call, fields, lengthof(fields));
		host_close_scope(scope);
	}
	return call_end_rows(&call);
}

Datum
crown_topics(PG_FUNCTION_ARGS)
{
	Call call = call_begin_rows(fcinfo);
	PostGis *postgis = postgis_open(&call);
	Cloud cloud = cloud_from_array(&call, PG_GETARG_DATUM(0));
	Topics topics = topics_of_cloud(&cloud);
	const Geometry *zones = outline_topics(&cloud, &topics);

	for (int32_t i = 0; i < topics.count; i++)
	{
		Scope *scope = host_open_scope();
		const PlacedWord *word = &cloud.words[topics.members[i].items[0]];
		TopicLabel label = label_topic(&cloud, &topics.members[i]);
		NullableDatum fields[] = {{Int32GetDatum(word->cluster), word->lacks_cluster},
								  text_field(label.text),
								  not_null(Int32GetDatum(label.distinct_words)),
								  not_null(postgis_write(postgis, &zones[i]))};

		call_return_row(&call, fields, lengthof(fields));
		host_close_scope(scope);
	}
	return call_end_rows(&call);
}

/* The graph has a vertex for each distinct word.  Writes that of each box. */
static const Graph *
read_profits(const Call *call, const Cloud *cloud, int argument, int32_t *vertices)
{
	WordGraphBuilder builder = {0};
	RowReader reader = profit_reader(&builder);

	for (int32_t i = 0; i < cloud->count; i++)
	{
		const char *text = cloud->words[i].text;

		if (names_find(&builder.names, text, strlen(text)) == NO_NAME)
			builder_add_word(&builder, &(Word){.text = text});
		vertices[i] = names_find(&builder.names, text, strlen(text));
	}
	if (!call_argument(call->fcinfo, argument).isnull)
		read_argument_rows(call, argument, &reader);
	return graph_create(builder.words.count, builder.profits);
}

Datum
crown_metrics(PG_FUNCTION_ARGS)
{
	Call call = call_begin(fcinfo);
	Options options = options_from_jsonb(call_argument(fcinfo, 2));

	if (PG_ARGISNULL(0))
		return call_end_null(&call);

	Cloud cloud = cloud_from_array(&call, PG_GETARG_DATUM(0));

	for (int32_t i = 0; i < cloud.count; i++)
		options.rotate |= cloud.words[i].is_turned;

	Cloud projected = cloud_in_plane(&cloud);
	int32_t *vertices = NEW_ARRAY(int32_t, cloud.count);
	const Graph *graph = read_profits(&call, &cloud, 1, vertices);
	Metrics metrics = measure_layout(cloud_rects(&projected), vertices, cloud.count,
									 graph, options.min_contact, options.rotate);
	NullableDatum fields[] = {
		not_null(Float8GetDatum(metrics.realized_profit)),
		not_null(Float8GetDatum(metrics.total_profit)),
		number_field(metrics.realized_fraction),
		not_null(Float8GetDatum(metrics.upper_bound)),
		not_null(Int32GetDatum((int32) metrics.contacts)),
		not_null(Int32GetDatum((int32) metrics.overlap_count)),
		number_field(metrics.hull_fill),
		number_field(metrics.box_fill),
		number_field(metrics.aspect_ratio),
		number_field(metrics.distortion),
		number_field(metrics.uniformity),
	};

	return call_end_record(&call, fields, lengthof(fields));
}
