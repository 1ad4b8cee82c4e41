/*
 * The distinct geometries of a picture's rows.  A join may repeat a border for each of
 * its words, so one that comes again is known without being read.
 */
#ifndef CROWN_PG_MARK_GEOMETRIES_H
#define CROWN_PG_MARK_GEOMETRIES_H

#include "pg/calls/call.h"
#include "render/marks.h"

typedef struct MarkGeometries MarkGeometries;

extern MarkGeometries *mark_geometries_create(const Call *call, Marks *marks);

/* Its number among those of the marks, or NOT_GIVEN if it is empty. */
extern int32_t mark_geometries_add(MarkGeometries *known, Datum value,
								   bool is_geography);

#endif
