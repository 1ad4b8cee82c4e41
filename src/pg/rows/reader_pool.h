/*
 * Reads texts into summaries, with parallel workers once there are many.
 *
 * The caller's process runs the query, and hands each text to a worker or reads it
 * itself.  So the rows may come from anywhere, and need no sorting by group.
 */
#ifndef CROWN_PG_READER_POOL_H
#define CROWN_PG_READER_POOL_H

#include "pg/rows/rows.h"
#include "text/reading/parcel.h"

typedef struct ReaderPool ReaderPool;

/* It belongs to the current scope.  The options are those of the recipient's reader. */
extern ReaderPool *pool_create(const Call *call, const CountingOptions *options,
							   Recipient recipient);

/* As read_argument_rows().  When it returns, all texts are in their summaries. */
extern void pool_read_rows(ReaderPool *pool, int argument, RowReader reader);

/* For that reader's take_row().  The texts reach their summaries in any order. */
extern void pool_add(ReaderPool *pool, const Ticket *ticket, const char *text);

#endif
