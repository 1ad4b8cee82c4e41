/*
 * Clouds as rows and arrays of crown_box.
 */
#ifndef CROWN_PG_CLOUD_IO_H
#define CROWN_PG_CLOUD_IO_H

#include "layout/cloud.h"
#include "pg/services/postgis.h"

/* What is looked up once for many values of crown_box. */
typedef struct BoxMaker
{
	PostGis *postgis;
	Oid type;
} BoxMaker;

extern BoxMaker box_maker(const Call *call);
extern Datum make_box(const BoxMaker *maker, const Cloud *cloud, int32_t index);

/* A row of a label or a frame, and a box. */
extern void return_named_box(const Call *call, const BoxMaker *maker, const char *name,
							 const Cloud *cloud, int32_t index);

/* Both end the call. */
extern Datum return_cloud_rows(const Call *call, const Cloud *cloud);
extern Datum return_cloud_array(const Call *call, const Cloud *cloud);

/* Both check all that a user may have changed. */
extern Cloud cloud_from_array(const Call *call, Datum boxes);
extern Cloud cloud_from_box(const Call *call, Datum box);

/* Reads and checks boxes one by one.  The word of an empty box has no text. */
typedef struct BoxReader BoxReader;

extern BoxReader *box_reader_create(const Call *call);
extern PlacedWord read_box(BoxReader *reader, Datum box, int32_t *srid);

#endif
