/*
 * crown_tag_map().
 */
#include "postgres.h"

#include <math.h>

#include "layout/shape/plane.h"
#include "pg/calls/request.h"
#include "pg/rows/reader_pool.h"
#include "pg/rows/row_weight.h"
#include "pg/values/cloud_io.h"
#include "tags/region.h"
#include "tags/tag_map.h"

PG_FUNCTION_INFO_V1(crown_tag_map);

enum
{
	POST_BODY,
	POST_POINT,
	POST_AUTHOR,
	POST_WEIGHT
};

static const Column post_columns[] = {
	{"body", COLUMN_TEXT, true},
	{"geom", COLUMN_POINT, true},
	{"author", COLUMN_TEXT, false},
	ROW_WEIGHT_COLUMN,
};

typedef struct PostCollector
{
	PostGis *postgis;
	Posts *posts;
	ReaderPool *pool;
	bool has_srid;
	Region *region;      /* NULL if there is no shape */
	int64_t row_count;   /* of those with a body, a point and a weight */
	int64_t stray_count; /* of those that are not on the globe */
	Position first_stray;
} PostCollector;

static void
set_srid(PostCollector *collector, int32_t srid)
{
	collector->has_srid = true;
	collector->posts->srid = srid;
	collector->posts->is_geographic = postgis_is_geographic(collector->postgis, srid);
}

static void
check_srid(const PostCollector *collector, const Geometry *geometry)
{
	if (geometry->srid != collector->posts->srid)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				collector->region ? errmsg("a post has SRID %d, and the shape has %d",
										   geometry->srid, collector->posts->srid)
								  : errmsg("a post has SRID %d, and others have %d",
										   geometry->srid, collector->posts->srid),
				errhint("Give them one SRID, with ST_Transform() or ST_SetSRID()."));
}

/* A few are slips of the pen, but a majority are in another system. */
static void
report_strays(const PostCollector *collector)
{
	long long strays = collector->stray_count;
	long long rows = collector->row_count;
	Position first = collector->first_stray;

	if (strays > rows / 2)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("a post at (%g %g) is not on the globe", first.x, first.y),
				errdetail("That is so for %lld of %lld posts.", strays, rows),
				errhint("Check its SRID, and that longitude comes first."));
	if (strays > 0)
		ereport(
			NOTICE,
			errmsg_plural("%lld of %lld posts is not on the globe, and is skipped",
						  "%lld of %lld posts are not on the globe, and are skipped",
						  (unsigned long) strays, strays, rows),
			errdetail("The first is at (%g %g).", first.x, first.y));
}

/* The shape and the posts may count their longitudes from different meridians. */
static bool
is_in_shape(const PostCollector *collector, Position point)
{
	int turns = collector->posts->is_geographic ? 1 : 0;

	for (int turn = -turns; turn <= turns; turn++)
		if (region_covers(collector->region,
						  (Position){point.x + FULL_TURN * turn, point.y}))
			return true;
	return false;
}

StaticAssertDecl(sizeof(Post) <= MAX_NOTE_BYTES, "a post must fit a ticket");

static void
send_post(const PostCollector *collector, Post post, const char *body)
{
	Ticket ticket = {.summary = collector->posts->summary, .weight = 1};

	memcpy(ticket.note, &post, sizeof(Post));
	pool_add(collector->pool, &ticket, body);
}

static void
receive_post(void *posts, const void *note, bool has_words)
{
	Post post;

	memcpy(&post, note, sizeof(Post));
	post.has_words = has_words;
	posts_add(posts, &post);
}

static void
take_post(void *context, const Field *fields)
{
	PostCollector *collector = context;
	const Geometry *geometry = fields[POST_POINT].geometry;
	double weight = row_weight_of(&fields[POST_WEIGHT]);

	if (geometry == NULL || fields[POST_BODY].text == NULL || weight == 0)
		return;
	if (!collector->has_srid)
		set_srid(collector, geometry->srid);
	check_srid(collector, geometry);
	collector->row_count++;

	Position point = geometry->points.items[0];

	if (collector->posts->is_geographic &&
		(fabs(point.y) > 90 || fabs(point.x) > FULL_TURN))
	{
		if (collector->stray_count++ == 0)
			collector->first_stray = point;
		return;
	}
	if (collector->posts->is_geographic && fabs(point.y) > MAX_LATITUDE)
		return;
	if (collector->region == NULL || is_in_shape(collector, point))
		send_post(collector, make_post(point, fields[POST_AUTHOR].text, weight),
				  fields[POST_BODY].text);
}

Datum
crown_tag_map(PG_FUNCTION_ARGS)
{
	Call call = call_begin_rows(fcinfo);
	Request request = request_after_rows(fcinfo);
	Posts *posts = posts_create(&request.options.counting);
	Recipient recipient = {posts->summary->workspace, posts->reader, receive_post,
						   posts};
	PostCollector collector = {
		.postgis = postgis_open(&call),
		posts,
		pool_create(&call, &request.options.counting, recipient)};

	if (!request.shape.isnull)
	{
		const Shape *shape = read_shape(&call, request.shape.value);

		set_srid(&collector, shape->geometry.srid);
		collector.region = region_create(&shape->geometry);
	}
	pool_read_rows(collector.pool, 0,
				   (RowReader){.argument = "posts",
							   post_columns,
							   lengthof(post_columns),
							   take_post,
							   &collector});
	report_strays(&collector);
	reader_advise(posts->reader, true);

	WordGraph graph = analyze_posts(posts, &request.options);
	Cloud cloud = fulfil_request(&call, &request, &graph);

	return return_cloud_rows(&call, &cloud);
}
