/*
 * Whether the rows of one summary are among those of another.
 */
#ifndef CROWN_TEXT_INCLUSION_H
#define CROWN_TEXT_INCLUSION_H

#include "text/summary/summary.h"

/* Whether a settled summary still has the words of each row. */
static inline bool
has_all_sentences(const Summary *summary)
{
	return summary->sums.members.count == 0;
}

/* Each as often at least, and with its weight.  Both are of one workspace, and have all
 * their sentences. */
extern bool has_rows_of(const Summary *whole, const Summary *part);

#endif
