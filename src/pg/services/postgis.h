/*
 * PostGIS's geometry type, reached through its own functions.  So crown links nothing
 * of PostGIS, and finds it in any schema.
 */
#ifndef CROWN_PG_POSTGIS_H
#define CROWN_PG_POSTGIS_H

#include "geometry/geometry.h"
#include "pg/calls/call.h"

typedef struct PostGis
{
	Oid type;
	Oid schema;
	FmgrInfo send;
	FmgrInfo receive;
	Oid geography_type;
	FmgrInfo geography_send;
} PostGis;

extern PostGis *postgis_open(const Call *call);
extern Geometry postgis_read(PostGis *postgis, Datum value);
extern Datum postgis_write(PostGis *postgis, const Geometry *geometry);

/* What crosses the antimeridian goes on past it. */
extern Geometry postgis_read_geography(PostGis *postgis, Datum value);

/* A point on the surface of a geometry or geography, or none if that is empty. */
extern Geometry postgis_read_point(PostGis *postgis, Datum value, bool is_geography);

/* ST_MakeValid(). */
extern Datum postgis_repair(const PostGis *postgis, Datum value);

/* ST_Buffer() by 0, which unites polygons that overlap. */
extern Datum postgis_dissolve(const PostGis *postgis, Datum value);

/* ST_Transform() of at least one point, in place. */
extern void postgis_transform(PostGis *postgis, Position *points, int32_t count,
							  int32_t from, int32_t to);

/* Whether spatial_ref_sys has the SRID for longitude and latitude. */
extern bool postgis_is_geographic(const PostGis *postgis, int32_t srid);

#endif
