/*
 * The distinct values of a column of any type that sorts.
 *
 * They are numbered 0, 1, ... as they come, and ranked once all have come.  Values that
 * the type's default btree class takes for equal, such as 1.0 and 1.00, are one.
 */
#ifndef CROWN_PG_CATEGORIES_H
#define CROWN_PG_CATEGORIES_H

#include "base/names.h"

#define NO_CATEGORY (-1)

typedef struct Categories Categories;

typedef struct Category
{
	int32_t rank;     /* from 0, in the order of the values */
	const char *text; /* of equal values, the first by its bytes */
} Category;

/* The texts of each ranking of values that are no text, numbered by rank. */
typedef struct RankingLog
{
	MemoryContext owner;
	LIST_OF(Names) rankings;
} RankingLog;

/* From now on, rankings go into this log, or none if it is NULL.  Returns the former.
 */
extern RankingLog *swap_ranking_log(RankingLog *log);

/* NULL if the type does not sort.  They live in the scope that is current now. */
extern Categories *categories_create(Oid type, Oid collation);

/* The value's number.  May leave garbage in the current scope. */
extern int32_t categories_add(Categories *categories, Datum value);

extern int32_t categories_count(const Categories *categories);

/* One for each number. */
extern Category *categories_rank(const Categories *categories);

#endif
