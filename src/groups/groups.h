/*
 * Texts in groups, which are analyzed with the terms of all of them together.
 */
#ifndef CROWN_GROUPS_GROUPS_H
#define CROWN_GROUPS_GROUPS_H

#include "text/analysis/applied_terms.h"
#include "text/reading/reader.h"

typedef struct TextGroups
{
	Workspace *workspace;
	Reader *reader; /* NULL if the groups are made of stored summaries */
	LIST_OF(Summary *) summaries;
} TextGroups;

/* They belong to the current scope. */
extern TextGroups *text_groups_create(const CountingOptions *options);

/*
 * A group's summary, to read texts into or to merge stored summaries into.  All groups
 * are of one kind.  A new group has the next number.
 */
extern Summary *text_group_for_texts(TextGroups *groups, int32_t group);
extern Summary *text_group_for_summaries(TextGroups *groups, int32_t group);

/* Of one group or more.  Each is deduplicated by itself, if the options ask. */
extern const Terms *text_groups_terms(TextGroups *groups, const Options *options);

/* Those terms, as one group has them. */
extern Terms *apply_terms_to_group(const Terms *all, Summary *group);

/* The same, with those hidden that too few of its rows have. */
extern const Terms *terms_of_group(const Terms *all, Summary *group,
								   const Options *options);

#endif
