/*
 * Sums up the rows of a log.
 */
#ifndef CROWN_TEXT_TALLY_FOLD_H
#define CROWN_TEXT_TALLY_FOLD_H

#include "text/summary/tally.h"
#include "text/summary/workspace.h"

/* The tally's bytes go to the given scope, and all else to the current one. */
extern Tally tally_log(Workspace *workspace, const CountingOptions *options,
					   const SentenceLog *log, const Census *census, Scope *scope);

#endif
