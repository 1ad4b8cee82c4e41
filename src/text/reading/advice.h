/*
 * Tells the user when the options do not suit the rows.
 *
 * The reader only counts.  Whoever knows that the rows have ended asks for the advice,
 * so that it depends neither on their order nor on the process that read them.
 */
#ifndef CROWN_TEXT_ADVICE_H
#define CROWN_TEXT_ADVICE_H

#include "text/languages/language.h"

/* Of the rows that are not blank. */
typedef struct RowTally
{
	int64_t rows;
	int64_t wordless;
	int64_t words;                           /* that could vote on a language */
	int64_t unfit_words;                     /* of those, in rows that fit none */
	int64_t without_negation[MAX_LANGUAGES]; /* the last is for no language */
} RowTally;

extern void add_tally(RowTally *sum, const RowTally *part);

/* While more rows may come, it takes more of them to judge all. */
extern void give_advice(const RowTally *tally, const CountingOptions *options,
						bool has_all_rows);

#endif
