/*
 * Gives the words of a row with no clear sign of its language their undecided tags.
 *
 * They are first read like any others, so a word is judged once for both kinds of row.
 */
#ifndef CROWN_TEXT_UNDECIDED_H
#define CROWN_TEXT_UNDECIDED_H

#include "text/summary/workspace.h"

typedef struct Twins
{
	IndexList numbers; /* by spelling: its undecided twin, or 0 until that is needed */
	Bytes name;
} Twins;

/* Changes the tokens that are in one of the languages.  Call it in the workspace's
 * scope. */
extern void mark_undecided(Workspace *workspace, Twins *twins, LanguageSet languages,
						   Token *tokens, int32_t count);

#endif
