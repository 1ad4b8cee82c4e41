/*
 * Brings the marks of a picture into one SRID.
 */
#ifndef CROWN_PG_REPROJECTION_H
#define CROWN_PG_REPROJECTION_H

#include "pg/services/postgis.h"
#include "render/marks.h"

/* For an SRID of 0, the lowest of the words, or else of the geometries. */
extern void reproject_marks(PostGis *postgis, Marks *marks, int32_t srid);

#endif
