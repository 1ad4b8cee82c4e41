#include "postgres.h"

#include "base/elementary.h"
#include "geometry/bands.h"
#include "layout/shape/plane.h"
#include "pg/services/reprojection.h"

/* Any known SRID precedes 0, the unknown one. */
static int32_t
lower_srid(int32_t a, int32_t b)
{
	return a == 0 || b == 0 ? MAX(a, b) : MIN(a, b);
}

/* The words' comes first, as they lose their fit in any other. */
static int32_t
choose_srid(const Marks *marks)
{
	int32_t of_words = 0;
	int32_t of_geometries = 0;

	for (int32_t i = 0; i < marks->list.count; i++)
		of_words = lower_srid(of_words, marks->list.items[i].srid);
	for (int32_t i = 0; i < marks->geometries.count; i++)
		of_geometries = lower_srid(of_geometries, marks->geometries.items[i].srid);
	return of_words != 0 ? of_words : of_geometries;
}

static void
transform(PostGis *postgis, Position *points, int32_t count, int32_t from, int32_t to)
{
	if (from == 0)
		host_fail(ERROR_INVALID_VALUE,
				  format_string("a mark with no SRID cannot be drawn in SRID %d", to),
				  NULL,
				  "Give it one with ST_SetSRID(), or lay its words out in a shape that "
				  "has one.");
	postgis_transform(postgis, points, count, from, to);
}

static double
distance_in_plane(const Plane *plane, Position a, Position b)
{
	return portable_hypot(plane->is_geographic ? longitude_near(a.x - b.x, 0)
											   : a.x - b.x,
						  plane_y(plane, a.y) - plane_y(plane, b.y));
}

/* The word keeps its middle and its proportions, and stays upright. */
static void
transform_word(PostGis *postgis, Mark *mark, int32_t srid, const Plane *target)
{
	PlacedWord *word = &mark->word;
	Plane source = {.is_geographic = postgis_is_geographic(postgis, mark->srid)};
	Rect rect = word->rect;

	move_word_to_plane(word, &source);

	Position middle = {rect_centre(rect).x,
					   y_of_plane(&source, rect_centre(word->rect).y)};
	Position cross[] = {middle,
						{rect.left, middle.y},
						{rect.right, middle.y},
						{middle.x, rect.bottom},
						{middle.x, rect.top}};

	transform(postgis, cross, lengthof(cross), mark->srid, srid);

	double width = rect_width(word->rect);
	double height = rect_height(word->rect);
	double scale = MIN(distance_in_plane(target, cross[1], cross[2]) / width,
					   distance_in_plane(target, cross[3], cross[4]) / height);
	double y = plane_y(target, cross[0].y);

	word->rect =
		rect_of_plane(target, rect_grown((Rect){cross[0].x, y, cross[0].x, y},
										 scale * width / 2, scale * height / 2));
	word->font_size.value *= scale;
	check_placed_word(word, "transformed marks'");
	mark->srid = srid;
}

/*
 * A projection would send what reaches past the antimeridian to the map's other end. So
 * that is moved by the way from one end to the other, which is none if the map is whole
 * there.
 */
static void
transform_longitudes(PostGis *postgis, Geometry *geometry, int32_t srid)
{
	Scope *scope = host_open_scope();
	const double *turns = wrap_points(geometry);
	Position *points = geometry->points.items;
	LIST_OF(Position) ends = {0};

	for (int32_t i = 0; i < geometry->points.count; i++)
	{
		if (turns[i] == 0)
			continue;
		APPEND(ends, (Position){-HALF_TURN, points[i].y});
		APPEND(ends, (Position){HALF_TURN, points[i].y});
	}
	transform(postgis, points, geometry->points.count, geometry->srid, srid);
	if (ends.count > 0)
		transform(postgis, ends.items, ends.count, geometry->srid, srid);
	for (int32_t i = 0, end = 0; end < ends.count; i++)
	{
		if (turns[i] == 0)
			continue;
		points[i].x += turns[i] * (ends.items[end + 1].x - ends.items[end].x);
		points[i].y += turns[i] * (ends.items[end + 1].y - ends.items[end].y);
		end += 2;
	}
	host_close_scope(scope);
}

void
reproject_marks(PostGis *postgis, Marks *marks, int32_t srid)
{
	if (srid == 0)
		srid = choose_srid(marks);
	marks->is_geographic = postgis_is_geographic(postgis, srid);

	Plane plane = {.is_geographic = marks->is_geographic};

	for (int32_t i = 0; i < marks->list.count; i++)
		if (marks->list.items[i].word.text && marks->list.items[i].srid != srid)
			transform_word(postgis, &marks->list.items[i], srid, &plane);
	for (int32_t i = 0; i < marks->geometries.count; i++)
	{
		Geometry *geometry = &marks->geometries.items[i];

		if (geometry->srid != srid && postgis_is_geographic(postgis, geometry->srid))
			transform_longitudes(postgis, geometry, srid);
		else if (geometry->srid != srid)
			transform(postgis, geometry->points.items, geometry->points.count,
					  geometry->srid, srid);
		geometry->srid = srid;
	}
}
