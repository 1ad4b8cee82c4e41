/*
 * Texts in groups, which are analyzed with the terms of all of them together.
 */
#ifndef CROWN_GROUPS_GROUPS_H
#define CROWN_GROUPS_GROUPS_H

#include "text/analysis/applied_terms.h"
#include "text/reading/reader.h"

typedef struct TextGroups
{
	Scope *scope;
	Reader *reader;
	LIST_OF(Summary *) summaries;
} TextGroups;

/* They belong to the current scope. */
extern TextGroups *text_groups_create(const CountingOptions *options);

/* A new group has the next number. */
extern void text_groups_add(TextGroups *groups, int32_t group, const char *text,
							double weight);

/* Of all groups together.  Each is deduplicated by itself, if the options ask. */
extern const Terms *text_groups_terms(TextGroups *groups, const Options *options);

/* Those terms, as one group has them. */
extern const Terms *terms_of_group(const Terms *all, Summary *group,
								   const Options *options);

#endif
