/*
 * PostGIS's geometry type, reached through its own functions.  So crown links nothing
 * of PostGIS, and finds it in any schema.
 */
#ifndef CROWN_PG_POSTGIS_H
#define CROWN_PG_POSTGIS_H

#include "layout/geometry.h"
#include "pg/call.h"

typedef struct PostGis
{
	Oid type;
	FmgrInfo send;
	FmgrInfo receive;
} PostGis;

extern PostGis *postgis_open(const Call *call);
extern Geometry postgis_read(PostGis *postgis, Datum value);
extern Datum postgis_write(PostGis *postgis, const Geometry *geometry);

#endif
