/*
 * Clouds as rows and arrays of crown_box.
 */
#ifndef CROWN_PG_CLOUD_IO_H
#define CROWN_PG_CLOUD_IO_H

#include "layout/cloud.h"
#include "pg/call.h"

/* Both end the call. */
extern Datum return_cloud_rows(const Call *call, const Cloud *cloud);
extern Datum return_cloud_array(const Call *call, const Cloud *cloud);

/* Both check all that a user may have changed. */
extern Cloud cloud_from_array(const Call *call, Datum boxes);
extern Cloud cloud_from_box(const Call *call, Datum box);

#endif
