/*
 * Whether the rows of one summary are among those of another.
 */
#ifndef CROWN_TEXT_INCLUSION_H
#define CROWN_TEXT_INCLUSION_H

#include "text/summary/summary.h"

typedef enum Inclusion
{
	ROWS_MISSING,
	ROWS_INCLUDED, /* each as often at least, and with its weight */
	ROWS_UNKNOWN   /* a summary lacks the sentences that would tell */
} Inclusion;

/* Both are settled, and of one workspace.  Of a sample, what it covers is compared. */
extern Inclusion find_rows_in(const Summary *whole, const Summary *part);

#endif
