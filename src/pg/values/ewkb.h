/*
 * Extended well-known binary.  This needs no header of PostgreSQL's, so that it can be
 * fuzzed by itself.
 */
#ifndef CROWN_PG_EWKB_H
#define CROWN_PG_EWKB_H

#include "geometry/geometry.h"

/* Drops Z and M.  Fails on curves, and on coordinates that are not finite. */
extern Geometry ewkb_read(const char *bytes, size_t length);

/* Of a point, a line, a polygon or a multipolygon. */
extern Bytes ewkb_write(const Geometry *geometry);

#endif
