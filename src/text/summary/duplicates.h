/*
 * Sentences that rows repeat: retweets, quoted replies, signatures and disclaimers.
 */
#ifndef CROWN_TEXT_DUPLICATES_H
#define CROWN_TEXT_DUPLICATES_H

#include "text/summary/summary.h"

/*
 * A summary, only to be read, that has each long sentence once.  It stays in the
 * heaviest row that has it, and else in the shortest, which is seldom one that quotes.
 */
extern Summary *without_duplicates(Summary *summary);

#endif
