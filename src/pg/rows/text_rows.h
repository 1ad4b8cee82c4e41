/*
 * Reads rows of texts or of summaries into groups, by the values of one column.
 */
#ifndef CROWN_PG_TEXT_ROWS_H
#define CROWN_PG_TEXT_ROWS_H

#include "groups/groups.h"
#include "pg/calls/call.h"

typedef struct Grouping
{
	const char *column;
	int32_t limit;
	const char *hint; /* for too many values */
} Grouping;

typedef struct NamedGroups
{
	TextGroups *groups; /* those that have a row, in the order of their values */
	const char **names; /* those values */
} NamedGroups;

/* Of the call's first argument.  With no grouping, all rows are one unnamed group. */
extern NamedGroups read_text_groups(const Call *call, const Options *options,
									const Grouping *grouping);

#endif
