/*
 * Reads the rows of crown_picture().
 */
#ifndef CROWN_PG_MARKS_IO_H
#define CROWN_PG_MARKS_IO_H

#include "pg/calls/call.h"
#include "render/marks.h"

/* They may still differ in their SRIDs. */
extern Marks read_marks(const Call *call, int argument);

#endif
