/*
 * crown_tag_map().
 */
#include "postgres.h"

#include <math.h>

#include "layout/shape/plane.h"
#include "pg/calls/request.h"
#include "pg/rows/rows.h"
#include "pg/values/cloud_io.h"
#include "tags/tag_map.h"

PG_FUNCTION_INFO_V1(crown_tag_map);

enum
{
	POST_BODY,
	POST_POINT,
	POST_AUTHOR
};

static const Column post_columns[] = {
	{"body", COLUMN_TEXT, true},
	{"geom", COLUMN_POINT, true},
	{"author", COLUMN_TEXT, false},
};

typedef struct PostCollector
{
	PostGis *postgis;
	Posts *posts;
	bool has_srid;
	PointFilter *filter; /* NULL if there is no shape */
} PostCollector;

static void
set_srid(PostCollector *collector, int32_t srid)
{
	collector->has_srid = true;
	collector->posts->srid = srid;
	collector->posts->is_geographic = postgis_is_geographic(collector->postgis, srid);
}

static void
check_point(const PostCollector *collector, const Geometry *geometry)
{
	Position point = geometry->points.items[0];

	if (geometry->srid != collector->posts->srid)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				collector->filter ? errmsg("a post has SRID %d, and the shape has %d",
										   geometry->srid, collector->posts->srid)
								  : errmsg("a post has SRID %d, and others have %d",
										   geometry->srid, collector->posts->srid),
				errhint("Give them one SRID, with ST_Transform() or ST_SetSRID()."));
	if (collector->posts->is_geographic && (fabs(point.y) > 90 || fabs(point.x) > 360))
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("a post at (%g %g) is not on the globe", point.x, point.y),
				errhint("Check its SRID, and that longitude comes first."));
}

static void
take_post(void *context, const Field *fields)
{
	PostCollector *collector = context;
	const Geometry *geometry = fields[POST_POINT].geometry;

	if (geometry == NULL || fields[POST_BODY].text == NULL)
		return;
	if (!collector->has_srid)
		set_srid(collector, geometry->srid);
	check_point(collector, geometry);

	Position point = geometry->points.items[0];

	if (collector->posts->is_geographic && fabs(point.y) > MAX_LATITUDE)
		return;
	if (collector->filter == NULL || point_filter_admits(collector->filter, geometry))
		posts_add(collector->posts, fields[POST_BODY].text, point,
				  fields[POST_AUTHOR].text);
}

Datum
crown_tag_map(PG_FUNCTION_ARGS)
{
	Call call = call_begin_rows(fcinfo);
	Request request = request_after_rows(fcinfo);
	PostCollector collector = {.postgis = postgis_open(&call),
							   posts_create(&request.options.counting)};

	if (!request.shape.isnull)
	{
		const Shape *shape = read_shape(&call, request.shape.value);

		set_srid(&collector, shape->geometry.srid);
		collector.filter = point_filter_create(collector.postgis, &shape->geometry);
	}
	read_argument_rows(&call, 0,
					   &(RowReader){.argument = "posts",
									post_columns,
									lengthof(post_columns),
									take_post,
									&collector});

	WordGraph graph = analyze_posts(collector.posts, &request.options);
	Cloud cloud = fulfil_request(&call, &request, &graph);

	return return_cloud_rows(&call, &cloud);
}
