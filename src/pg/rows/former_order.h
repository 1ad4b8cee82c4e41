/*
 * crown_series() and crown_compare() return values of any type as text.  This finds the
 * order that such texts had.
 */
#ifndef CROWN_PG_FORMER_ORDER_H
#define CROWN_PG_FORMER_ORDER_H

#include "pg/rows/categories.h"

/*
 * The indexes of some distinct texts in that order, or NULL.  It is known if a call in
 * the log ranked them all, or if all are dates or the like, as this session writes
 * those.
 */
extern int32_t *find_former_order(const RankingLog *log, const char *const *texts,
								  int32_t count);

#endif
